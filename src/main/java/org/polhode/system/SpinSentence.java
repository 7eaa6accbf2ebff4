package org.polhode.system;

import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.claim.Claim;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.dynamics.State;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;

/**
 * Puts an exact free rotation into one plain sentence, whose claims come from its theory.
 *
 * @param start when the rotation begins, on the run's clock
 * @param end when the run ends
 * @param kick when a kick after that would end the rotation; infinite if there is none
 */
record SpinSentence(FreeRotation rotation, double start, double end, double kick) {
  Statement tell() {
    if (rotation.inertia().isLine()) {
      return steady(
          rotation.omegaAt(0).getNormInf() == 0
              ? "At rest: all its mass lies on one line, and spin along that line moves nothing."
              : "All its mass lies on one line, so it spins steadily across it, and not about it.");
    }
    return switch (analysis().regime()) {
      case REST -> steady("At rest: with no torque, it stays that way.");
      case STEADY ->
          steady(
              analysis().circledAxis().isEmpty()
                  ? "All three moments are equal, so it spins steadily about any axis."
                  : "Steady spin about " + axis() + ": stable, so a nudge only makes it wobble.");
      case BALANCED ->
          steady("Balanced exactly on the middle axis: unstable, so the least tilt would flip it.");
      case NEUTRAL ->
          steady(
              "Steady spin about one of two equal axes: a nudge would make it roll slowly round.");
      case PRECESSION -> precession().because(rateAtEnd());
      case WOBBLE ->
          Statement.of("Circling %s: stable, with a wobble every %s.", axis(), cycle(1))
              .because(rateAtEnd());
      case FLIPPING -> flipping().because(rateAtEnd());
      case SEPARATRIX -> separatrix().because(rateAtEnd());
    };
  }

  private SpinAnalysis analysis() {
    return rotation.analysis();
  }

  private String axis() {
    int axis = analysis().circledAxis().orElseThrow();
    return "axis " + (axis + 1) + ", of " + analysis().rank(axis) + " moment";
  }

  private Statement steady(String words) {
    Vector3D omega = rotation.omegaAt(0);
    Signal change =
        Signal.of("change of ω", Unit.RATE, state -> Vectors.length(state.omega().subtract(omega)));
    return Statement.of("%s", words).because(Claim.bound(change, start, end, 0));
  }

  /** Ties the sentence to this rotation, whatever of it lies beyond the run. */
  private Claim rateAtEnd() {
    return Claim.value(
        Signal.of("|ω|", Unit.RATE, state -> Vectors.length(state.omega())),
        end,
        Vectors.length(rotation.omegaAt(end - start)));
  }

  private Statement precession() {
    int index = analysis().circledAxis().orElseThrow();
    Vector3D axis = rotation.inertia().axis(index);
    State first = rotation.at(0);
    // The axis, ω and L start in one plane. The axis leaves it in space, and ω in the body.
    Vector3D across = Vectors.direction(Vectors.cross(axis, first.omega()));
    Signal cone =
        along(
            first.attitude().toSpace(across),
            state -> state.attitude().toSpace(axis).subtract(first.attitude().toSpace(axis)));
    return Statement.of(
        "%s precession: the axis circles L in %s, and ω the axis in %s.",
        analysis().rank(index).equals("least") ? "Direct" : "Retrograde",
        repeating(cone, start, 2 * Math.PI / analysis().precessionRate(), 1),
        repeating(
            along(across, state -> state.omega().subtract(first.omega())), start, period(), 1));
  }

  private Statement flipping() {
    String opening = "Unstable, passing near the middle axis";
    if (firstZero() > end) {
      return Statement.of("%s: %s.", opening, lateFlip());
    }
    double second = firstZero() + period() / 2;
    if (second >= kick) {
      return Statement.of(
          "%s: first flip at %s, and no other before the run ends.", opening, flip());
    }
    return Statement.of(
        second > end
            ? "%s: first flip at %s. The next would come %s later, after the run ends."
            : "%s: first flip at %s, then every %s.",
        opening,
        flip(),
        cycle(0.5));
  }

  private Statement separatrix() {
    if (analysis().middleAxisZeros().findAny().isEmpty()) {
      return Statement.of("On the separatrix: it nears the middle axis for ever, and never flips.");
    }
    return firstZero() > end
        ? Statement.of("On the separatrix, where it can flip only once: %s.", lateFlip())
        : Statement.of(
            "On the separatrix: it flips once, at %s, then nears the middle axis for ever.",
            flip());
  }

  private Statement lateFlip() {
    return firstZero() < kick
        ? Statement.of("it would flip at %s, after the run ends", flip())
        : Statement.of("the run ends before it flips");
  }

  private Claim flip() {
    return Claim.zero(middle(), start, firstZero());
  }

  private double firstZero() {
    return start + analysis().middleAxisZeros().findFirst().orElse(Double.POSITIVE_INFINITY);
  }

  private double period() {
    return analysis().period().orElse(Double.POSITIVE_INFINITY);
  }

  /** A share of the period of ω. */
  private Statement cycle(double share) {
    return repeating(middle(), firstZero(), period(), share);
  }

  /** A share of a period, which is claimed of the motion unless a kick would cut it short. */
  private Statement repeating(Signal signal, double zero, double period, double share) {
    Statement figure = Statement.of("%s", Unit.time(share * period));
    return zero + period < kick
        ? figure.because(Claim.period(signal, zero, zero + period, period))
        : figure;
  }

  private Signal middle() {
    Inertia inertia = rotation.inertia();
    return along(inertia.axis(inertia.ascending().get(1)), State::omega);
  }

  /** Only its sign is claimed, and exact theory leaves that no floor. */
  private static Signal along(Vector3D direction, Function<State, Vector3D> vector) {
    return new Signal(
        "component", Unit.NONE, 0, state -> Vectors.dot(vector.apply(state), direction));
  }
}
