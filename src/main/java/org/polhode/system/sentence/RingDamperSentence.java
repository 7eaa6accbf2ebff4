package org.polhode.system.sentence;

import java.util.Optional;
import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * What a rotor with a ring of mercury does.
 *
 * @param axisTilt that of the greatest axis of rotor and mercury together, up to a right angle
 * @param full whether the mercury fills the ring
 */
public record RingDamperSentence(double axisTilt, boolean full, boolean damped, boolean heavy) {
  /** The cone has settled once it keeps within this angle of its goal. */
  private static final double NEAR = Math.toRadians(1);

  /** A slip below this is the solver's error, in rad/s. */
  private static final double STILL = 1e-7;

  private static final String AXIS = "the tilt of the greatest axis of rotor and mercury together";

  public Statement tell(Watch run) {
    Signal cone = run.column("coning");
    Claim slip = run.most(run.column("slip").withFloor(STILL).abs());
    if (slip.isNil()) {
      return Statement.of(
              "%s, so it does not slip and takes no energy. The cone %s.",
              full
                  ? "The mercury fills the ring evenly"
                  : "Nothing drives the mercury round its ring",
              Spread.of(run, cone))
          .because(slip);
    }
    if (!damped) {
      return Statement.of(
              "With no drag the mercury slides freely, and takes no energy. The cone %s.",
              Spread.of(run, cone))
          .because(slip);
    }
    if (heavy) {
      return Statement.of(
              "The mercury's weight changes L. The cone %s, and is %s when the run ends.",
              Spread.of(run, cone), run.last(cone))
          .then(new Formula("The theory of where it settles", "no gravity").fails());
    }
    return settling(run, cone);
  }

  private Statement settling(Watch run, Signal cone) {
    Claim first = run.first(cone);
    Claim last = run.last(cone);
    // L can come to lie along either end of the axis.
    double goal = last.value() > Math.PI / 2 ? Math.PI - axisTilt : axisTilt;
    String near = Statement.given(Unit.DEGREE, NEAR);
    Optional<Claim> settled = run.settled(cone.minus(goal), NEAR);
    if (settled.isEmpty()) {
      return Statement.of(
          "The cone starts at %s, and is %s when the run ends. It has yet to settle at %s, %s.",
          first, last, last.text(goal), AXIS);
    }
    if (settled.get().value() == run.start()) {
      return Statement.of("The cone keeps within %s of %s, %s.", near, last.text(goal), AXIS)
          .because(settled.get());
    }
    return Statement.of(
        "The mercury's drag takes the cone from %s to within %s of %s by %s. That is %s.",
        first, near, last.text(goal), settled.get(), AXIS);
  }
}
