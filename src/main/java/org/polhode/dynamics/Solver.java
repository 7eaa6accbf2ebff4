package org.polhode.dynamics;

import java.util.List;
import org.polhode.math.Unit;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;

/** The {@code [solver]} table. */
public final class Solver {
  /** How states are found. */
  public enum Method {
    /** Exact where there is a closed form, else adaptive. */
    AUTO,
    EXACT,
    ADAPTIVE
  }

  public static final Parameter<Method> METHOD =
      Parameter.of("solver.method", "Method", Kind.choice(Method.class), Method.AUTO);
  public static final Parameter<Double> TOLERANCE =
      Parameter.of("solver.tolerance", "Tolerance", Kind.number(Unit.NONE, 1e-15, 1e-2), 1e-13);

  public static final List<Parameter<?>> KEYS = List.of(METHOD, TOLERANCE);

  private Solver() {}
}
