package org.polhode.system;

import java.util.List;
import org.polhode.dynamics.DynamicalSystem;

/** Every system that a scenario can name. */
public final class Systems {
  /** The first is the default. */
  public static final List<DynamicalSystem> ALL = List.of(new FreeBody());

  private Systems() {}
}
