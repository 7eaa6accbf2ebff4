package org.polhode.system;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.Fact;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;

/** What a torque-free motion is and will do, worked out from its start alone. */
public final class SpinAnalysis {
  /** The kinds of torque-free motion. */
  public enum Regime {
    REST,
    /** Steady about the least or greatest axis, or any axis of a sphere. */
    STEADY,
    /** Steady about the middle axis. */
    BALANCED,
    /** Steady about one of the two equal axes of a symmetric body. */
    NEUTRAL,
    /** A symmetric body, whose axis sweeps a cone. */
    PRECESSION,
    WOBBLE,
    /** Passing near both ends of the middle axis in turn. */
    FLIPPING,
    SEPARATRIX
  }

  private final Inertia inertia;
  private final Vector3D omega;
  private final Optional<Polhode> polhode;
  private final double least;
  private final double middle;
  private final double greatest;
  private final Regime regime;

  SpinAnalysis(Inertia inertia, Vector3D omega) {
    this.inertia = inertia;
    this.omega = omega;
    polhode = Polhode.through(inertia, omega);
    least = inertia.moment(inertia.ascending().get(0));
    middle = inertia.moment(inertia.ascending().get(1));
    greatest = inertia.moment(inertia.ascending().get(2));
    regime = polhode.isPresent() ? moving(polhode.get()) : steady();
  }

  private Regime steady() {
    if (omega.getNormInf() == 0) {
      return Regime.REST;
    }
    if (least == greatest || inertia.isLine() || inertia.moment(dominantAxis()) != middle) {
      return Regime.STEADY;
    }
    return isSymmetric() ? Regime.NEUTRAL : Regime.BALANCED;
  }

  /** A flip is a path with m above ½ that takes L within 45° of the middle axis. */
  private Regime moving(Polhode path) {
    if (isSymmetric()) {
      return Regime.PRECESSION;
    }
    if (path.isSeparatrix()) {
      return Regime.SEPARATRIX;
    }
    boolean flips =
        Math.pow(path.jacobi().complement(), 2) < 0.5
            && Math.pow(path.momentumAmplitudes().getY(), 2) > 0.5;
    return flips ? Regime.FLIPPING : Regime.WOBBLE;
  }

  private int dominantAxis() {
    return Vectors.dominant(inertia.toPrincipal(omega));
  }

  public Regime regime() {
    return regime;
  }

  /** The path of ω, absent for rest and steady spin. */
  public Optional<Polhode> polhode() {
    return polhode;
  }

  public boolean isSymmetric() {
    return least == middle || middle == greatest;
  }

  /** Whether the spin axis stays put in the body when nudged. */
  public boolean isStable() {
    return switch (regime) {
      case REST, STEADY, PRECESSION, WOBBLE -> true;
      case BALANCED, NEUTRAL, FLIPPING, SEPARATRIX -> false;
    };
  }

  /** The index of the principal axis that ω circles or stays on, if one stands out. */
  public OptionalInt circledAxis() {
    return switch (regime) {
      case PRECESSION, WOBBLE, FLIPPING -> OptionalInt.of(polhode.orElseThrow().circledAxis());
      case STEADY, BALANCED ->
          least == greatest || inertia.isLine()
              ? OptionalInt.empty()
              : OptionalInt.of(dominantAxis());
      case REST, NEUTRAL, SEPARATRIX -> OptionalInt.empty();
    };
  }

  /** "least", "middle" or "greatest": how the moment about an axis ranks. */
  public String rank(int axis) {
    return List.of("least", "middle", "greatest").get(inertia.ascending().indexOf(axis));
  }

  /** The period of ω in seconds, if it has one. */
  public OptionalDouble period() {
    return polhode.stream().mapToDouble(Polhode::period).filter(Double::isFinite).findFirst();
  }

  /** The rate σ, in 1/s, at which a small tilt off the middle axis grows as e^σt. */
  public OptionalDouble growthRate() {
    if (isStable()) {
      return OptionalDouble.empty();
    }
    double asymmetry = (greatest - middle) / greatest * ((middle - least) / least);
    return OptionalDouble.of(precessionRate() * Math.sqrt(asymmetry));
  }

  /** |L| over the middle moment, in rad/s: exactly the precession rate if the body is symmetric. */
  public double precessionRate() {
    Vector3D spin = inertia.toPrincipal(omega);
    return Vectors.length(Vectors.of(i -> inertia.moment(i) / middle * Vectors.get(spin, i)));
  }

  /** The zeros of ω along the middle axis; none if no axis is the middle one. */
  DoubleStream middleAxisZerosAfter(double time) {
    return polhode.isPresent() && !isSymmetric()
        ? polhode.get().middleAxisZerosAfter(time)
        : DoubleStream.empty();
  }

  /** Those after the start, less one that is the start itself but for rounding. */
  DoubleStream middleAxisZeros() {
    return middleAxisZerosAfter(polhode.map(path -> 1e-9 / path.frequency()).orElse(0.0));
  }

  /**
   * The logarithmic law for the first flip, for a start within 30° of the middle axis. Across that
   * axis ω leaves along the separatrix as sech σ(t − T), which is 2e^σ(t − T) at first. So T =
   * ln(2/u)/σ, where u is the growing part of the start, as a share of the separatrix's amplitude.
   */
  private OptionalDouble predictedFlip() {
    Vector3D a = inertia.axis(inertia.ascending().get(0));
    Vector3D b = inertia.axis(inertia.ascending().get(1));
    double along = Vectors.dot(omega, b);
    if (isStable() || Math.abs(along) < Math.cos(Math.PI / 6) * Vectors.length(omega)) {
      return OptionalDouble.empty();
    }
    double spread = greatest - least;
    double x = Vectors.dot(omega, a) / Math.sqrt(middle / least * ((greatest - middle) / spread));
    double z =
        Vectors.dot(omega, a.crossProduct(b))
            / Math.sqrt(middle / greatest * ((middle - least) / spread));
    double growing = Math.abs(x - Math.signum(along) * z) / 2 / precessionRate();
    return growthRate().stream()
        .map(sigma -> Math.log(2 / growing) / sigma)
        .filter(time -> time > 0 && Double.isFinite(time))
        .findFirst();
  }

  /** Of a motion that is left alone until a time. */
  List<Fact> facts(double until) {
    OptionalInt axis = circledAxis();
    List<Double> zeros = middleAxisZeros().limit(10).filter(t -> t < until).boxed().toList();
    return List.of(
        new Fact("motion", "Motion", regime.name().toLowerCase(Locale.ROOT), Unit.NONE),
        new Fact(
            "circled_axis",
            "Axis circled",
            axis.isPresent() ? rank(axis.getAsInt()) : null,
            Unit.NONE),
        new Fact("stable", "Stable", isStable(), Unit.NONE),
        Fact.of("growth_rate", "Growth rate", growthRate(), Unit.PER_SECOND),
        Fact.of("period", "Period of ω", period(), Unit.SECOND),
        new Fact(
            "flip_times",
            isStable() ? "Middle-axis zeros" : "Flip times",
            zeros.isEmpty() ? null : zeros,
            Unit.SECOND),
        Fact.of(
            "predicted_first_flip",
            "Flip by the log law",
            zeros.isEmpty() ? OptionalDouble.empty() : predictedFlip(),
            Unit.SECOND));
  }
}
