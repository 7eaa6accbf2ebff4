package org.polhode.app.view.kit;

import java.util.List;
import java.util.function.Supplier;

/** Keeps a list of reusable nodes at the length that a frame needs. */
public final class Pools {
  private Pools() {}

  public static <T> void resize(List<T> pool, int size, Supplier<? extends T> create) {
    while (pool.size() > size) {
      pool.remove(pool.size() - 1);
    }
    while (pool.size() < size) {
      pool.add(create.get());
    }
  }
}
