package org.polhode.system.driven;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.claim.Claim;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Mechanism;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;

/**
 * What torques and wheels do to a body.
 *
 * @param leftAlone whether no torque acts from outside
 * @param aimed whether it has a target
 * @param omega at the start, as is {@code attitude}
 */
record DrivenSentence(
    boolean leftAlone,
    boolean aimed,
    Vector3D omega,
    Attitude attitude,
    Optional<DualSpin> theory,
    Mechanism.Scales scales) {
  private static final double ON_TARGET = Math.toRadians(1);

  /** The solver's error, as a share of a quantity's usual size. */
  private static final double ERROR = 1e-9;

  Statement tell(Watch run) {
    Signal momentum =
        Signal.of("momentum", Unit.MOMENTUM, state -> state.momentumInSpace().getNorm())
            .withFloor(ERROR * scales.variables().get(0));
    Signal rate =
        Signal.of("rate", Unit.RATE, state -> state.omega().getNorm())
            .withFloor(ERROR * scales.slowRate());
    Statement whole =
        leftAlone
            ? Statement.of("No torque acts from outside, so L stays at %s.", run.last(momentum))
            : Statement.of(
                "Under the torque, |L| goes from %s to %s, and |ω| from %s to %s.",
                run.first(momentum), run.last(momentum), run.first(rate), run.last(rate));
    if (aimed) {
      return aiming(run).then(whole);
    }
    if (!leftAlone) {
      return whole;
    }
    return omega.getNorm() == 0
        ? fromRest(run, rate).then(whole)
        : spinning(run).then(theory.map(DrivenSentence::verdict).orElse(whole));
  }

  private static Statement aiming(Watch run) {
    Signal error = run.column("error");
    return run.settled(error, ON_TARGET)
        .map(
            since ->
                since.value() == 0
                    ? Statement.of("It is never more than %s from its target.", run.most(error))
                    : Statement.of(
                        "It starts %s from its target, and stays within a degree of it after %s.",
                        run.first(error), since))
        .orElseGet(
            () ->
                Statement.of(
                    "It starts %s from its target, and ends %s from it.",
                    run.first(error), run.last(error)));
  }

  private Statement fromRest(Watch run, Signal rate) {
    Claim fastest = run.most(rate);
    Signal turned = Signal.of("turned", Unit.DEGREE, state -> state.attitude().angleTo(attitude));
    return fastest.isNil()
        ? Statement.of("The body stays at rest.").because(fastest)
        : Statement.of(
            "The wheels turn the body at up to %s, and it ends %s from where it began.",
            fastest, run.last(turned));
  }

  private Statement spinning(Watch run) {
    Vector3D axis = Vectors.direction(omega);
    Vector3D first = attitude.toSpace(axis);
    Signal strayed =
        Signal.of(
            "strayed", Unit.DEGREE, state -> Vector3D.angle(first, state.attitude().toSpace(axis)));
    return Statement.of(
        "The axis that it starts spinning about strays by up to %s.", run.most(strayed));
  }

  private static Statement verdict(DualSpin theory) {
    return Statement.of(
        "Theory has this spin stable if the wheels' momentum is above %s or below %s; it is %s.",
        Statement.given(Unit.MOMENTUM, theory.upper()),
        Statement.given(Unit.MOMENTUM, theory.lower()),
        Statement.given(Unit.MOMENTUM, theory.momentum()));
  }
}
