package org.polhode.dynamics;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A long computation in numbered steps, either way from step 0, that can go back to any of them in
 * bounded memory. The saved steps thin out as the run grows.
 *
 * @param <T> what is known at a step
 */
public final class Checkpoints<T> {
  private final int most;
  private final NavigableMap<Long, T> saved = new TreeMap<>();
  private long stride;
  private Map.Entry<Long, T> latest;

  /** At first every {@code stride}th step is saved, and never more than {@code most} of them. */
  public Checkpoints(T start, long stride, int most) {
    this.stride = stride;
    this.most = most;
    latest = Map.entry(0L, start);
    saved.put(0L, start);
  }

  /** The step that the computation stands at. */
  public long step() {
    return latest.getKey();
  }

  public T value() {
    return latest.getValue();
  }

  public int size() {
    return saved.size();
  }

  /** Stands at the nearest known step from which a goal lies further out. */
  public void approach(long goal) {
    long sign = Long.signum(goal);
    Map.Entry<Long, T> nearest =
        Objects.requireNonNull(sign < 0 ? saved.ceilingEntry(goal) : saved.floorEntry(goal));
    if (sign == 0 || sign * step() > sign * goal || sign * step() < sign * nearest.getKey()) {
      latest = nearest;
    }
  }

  /**
   * Goes to a step from the nearest known one, or stops short at a value that has {@code ended}.
   *
   * @param patience so many steps are always finished, so that a stream of new requests still gets
   *     answers
   * @param next the value one step further from step 0
   * @throws CancellationException if it is cancelled after those
   */
  public void reach(
      long goal,
      int patience,
      BooleanSupplier cancelled,
      Predicate<T> ended,
      UnaryOperator<T> next) {
    approach(goal);
    for (int done = 0; step() != goal && !ended.test(value()); done++) {
      if (done >= patience && cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      advance(Long.signum(goal), next.apply(value()));
    }
  }

  /** Moves on by one step, forwards (1) or backwards (−1). */
  public void advance(long direction, T value) {
    latest = Map.entry(step() + direction, value);
    if (step() % stride == 0) {
      saved.put(step(), value);
    }
    if (saved.size() > most) {
      stride *= 2;
      saved.keySet().removeIf(kept -> kept % stride != 0);
    }
  }
}
