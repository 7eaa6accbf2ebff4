package org.polhode.dynamics;

import java.util.List;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;

/** The {@code [solver]} table. */
public final class Solver {
  /** How states are found. */
  public enum Method {
    /** Exact where there is a closed form, else adaptive. */
    AUTO("Automatic", "Auto"),
    EXACT("Exact solution", "Exact"),
    ADAPTIVE("Dormand–Prince", "DP8"),
    EULER("Explicit Euler", "Euler"),
    RK4("Runge–Kutta 4", "RK4"),
    SPLITTING("Splitting", "Split");

    private final String label;
    private final String brief;

    Method(String label, String brief) {
      this.label = label;
      this.brief = brief;
    }

    public String label() {
      return label;
    }

    public String brief() {
      return brief;
    }
  }

  /** The numbers in which the attitude is integrated. */
  public enum Coordinates {
    QUATERNION("Quaternion", "q"),
    EULER_ANGLES("Euler angles", "ψθφ"),
    MATRIX("Matrix", "R"),
    CONJUGATE_VECTORS("Conjugate vectors", "τ ρ");

    private final String label;
    private final String brief;

    Coordinates(String label, String brief) {
      this.label = label;
      this.brief = brief;
    }

    public String label() {
      return label;
    }

    public String brief() {
      return brief;
    }
  }

  public static final Control.Range TOLERANCES = new Control.Range(1e-15, 1e-2);

  public static final Parameter<Method> METHOD =
      Parameter.of("solver.method", "Method", Kind.choice(Method.class), Method.AUTO)
          .means(
              "How the motion is found. \"auto\" is exact where there is a closed form and the coordinates are the default, and otherwise adaptive");
  public static final Parameter<Coordinates> COORDINATES =
      Parameter.of(
              "solver.coordinates",
              "Coordinates",
              Kind.choice(Coordinates.class),
              Coordinates.QUATERNION)
          .means("The numbers in which a free body's attitude is integrated");
  public static final Parameter<Double> TOLERANCE =
      Parameter.of(
              "solver.tolerance",
              "Tolerance",
              Kind.number(Unit.NONE, TOLERANCES.least(), TOLERANCES.most()),
              1e-13)
          .means("The adaptive method's error in each step");
  public static final Parameter<Double> STEP =
      Parameter.of("solver.step", "Step", Kind.number(Unit.SECOND, 1e-100, 1e100))
          .means("The fixed step of explicit Euler, RK4 and splitting, for a free body")
          .byDefault("The time to turn 0.05 rad");
  public static final List<Parameter<?>> KEYS = List.of(METHOD, COORDINATES, TOLERANCE, STEP);

  private Solver() {}
}
