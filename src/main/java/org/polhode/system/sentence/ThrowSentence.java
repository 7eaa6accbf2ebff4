package org.polhode.system.sentence;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Quantity;
import org.polhode.math.Unit;

/**
 * What a thrown body does. Drag of k takes the same share of every part of L, so the body turns as
 * a free one whose clock reads (1 − e^−kt)/k.
 *
 * @param vacuumFlight how long it would fly with no air, in s
 * @param drag k, in 1/s
 * @param flip present if a free body would flip from this start
 */
public record ThrowSentence(double vacuumFlight, double drag, Optional<Flip> flip) {
  private static final Signal RATE = Signal.of("rate", Unit.RATE, state -> state.omega().getNorm());

  /** When a free body's ω first has no part along its middle axis, which is given in body axes. */
  public record Flip(Vector3D axis, double time) {
    /** When it comes in air with this drag; no finite time if the spin dies first. */
    public double slowedBy(double drag) {
      return drag == 0 ? time : -Math.log1p(-drag * time) / drag;
    }
  }

  public Statement tell(Watch run) {
    Claim top = run.most(run.column("height"));
    Statement flight =
        run.stop()
            .map(caught -> Statement.of("It rises %s and is caught after %s", top, caught))
            .orElseGet(
                () ->
                    Statement.of(
                        "It rises %s and is still in flight after %s",
                        top, run.last(Signal.of(Quantity.TIME))));
    return (drag == 0
            ? Statement.of("%s.", flight)
            : Statement.of(
                "%s; with no air it would fly for %s.",
                flight, Statement.given(Unit.SECOND, vacuumFlight)))
        .then(turning(run));
  }

  private Statement turning(Watch run) {
    if (run.first(RATE).value() == 0) {
      return Statement.of("It has no spin, and gravity gives it none.").because(run.most(RATE));
    }
    Statement torque =
        Statement.of(
            drag == 0
                ? "Gravity has no torque on it, so it turns like a free body"
                : "It turns like a free body that the air is slowing");
    return flip.map(free -> flipping(run, free, torque))
        .orElseGet(() -> Statement.of("%s.", torque));
  }

  private Statement flipping(Watch run, Flip free, Statement torque) {
    Signal along =
        Signal.of("middle", Unit.RATE, state -> state.omega().dotProduct(free.axis))
            .withFloor(1e-13 * run.first(RATE).value());
    // A body that starts in the middle of a flip has not made that one.
    Optional<Claim> seen = run.between(1e-6 * free.time, run.end()).firstZero(along);
    if (seen.isEmpty() && drag * free.time >= 1) {
      return Statement.of("The air takes its spin too fast for it ever to flip.");
    }
    double due = free.slowedBy(drag);
    if (seen.isPresent() && Formula.agrees(seen.get(), due)) {
      return Statement.of("%s, and flips at %s.", torque, seen.get());
    }
    if (seen.isEmpty() && due >= run.end()) {
      return Statement.of(
          "%s, and would not flip until %s%s.",
          torque,
          Statement.given(Unit.SECOND, due),
          run.stop().isPresent() ? ", after the catch" : "");
    }
    return Statement.of(
        "It starts so near the separatrix that the solver's error decides: %s.",
        seen.map(time -> Statement.of("it flips at %s", time))
            .orElse(Statement.of("it does not flip")));
  }
}
