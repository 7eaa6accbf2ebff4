package org.polhode.system.sentence;

import org.polhode.claim.Claim;
import org.polhode.claim.Formula;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/**
 * What a stable platform does under a steady torque.
 *
 * @param levelLimit c·Cn/A, the gain above which the servo is unstable with the gimbal level
 * @param stop the gimbal's greatest tilt, in rad
 */
public record PlatformSentence(
    double torque, double gain, double momentum, double levelLimit, double stop) {
  /** The gimbal has settled once it keeps within this share of the tilt that cancels the torque. */
  private static final double SETTLED = 0.02;

  /** Past this tilt, in rad, θ and sin θ differ enough to be the fault of a formula. */
  private static final double SMALL_TILT = 0.3;

  private static final Unit TORQUE = Unit.of("N·m");

  public Statement tell(Watch run) {
    Signal output = run.column("output");
    Claim tilt = run.most(output.abs());
    Claim turn = run.most(run.column("table").abs().shownIn(Unit.DEGREE));
    if (torque == 0) {
      return Statement.of("With no torque to resist, the gimbal stays at %s.", tilt).because(turn);
    }
    if (gain == 0) {
      Claim rate = run.rate(output.shownIn(Unit.RADIAN));
      String needs = tilt.value() > SMALL_TILT ? "a small tilt" : "longer for the gyro to respond";
      return Statement.of(
              "With no servo, the gimbal tilts at a mean %s, and the platform turns by up to %s.",
              rate, turn)
          .then(new Formula("T/Cn", needs).against(rate, torque / momentum));
    }
    Statement reach = run.stop().isPresent() ? Statement.NONE : reach(tilt, run.last(output));
    double balance = torque / gain;
    if (Math.abs(balance) >= stop) {
      return reach.then(
          "The servo is too weak: even at the stop it gives only %s, against %s.",
          Statement.given(TORQUE, gain * stop), Statement.given(TORQUE, Math.abs(torque)));
    }
    String balanced = Statement.given(Unit.DEGREE, balance);
    // Routh's test, about the tilt that cancels the torque, where only Cn·cos θ couples the axes.
    double limit = levelLimit * Math.cos(balance);
    if (gain > limit) {
      return reach.then(
          "The servo is unstable at the tilt that would cancel the torque, since %s.",
          limit == 0
              ? "nothing damps the nutation"
              : "its gain is above c·Cn·cos θ/A, which is " + TORQUE.format(limit, 4));
    }
    if (run.stop().isPresent()) {
      return Statement.of("It overshot the %s at which the servo cancels the torque.", balanced);
    }
    return run.settled(output.minus(balance), SETTLED * Math.abs(balance))
        .map(
            since ->
                Statement.of(
                    "The servo cancels the torque once the gimbal has tilted %s, and it has all but"
                        + " settled there by %s. The platform gives way by %s at most.",
                    balanced, since, turn))
        .orElseGet(
            () ->
                reach.then("The servo would cancel the torque at a steady tilt of %s.", balanced));
  }

  private static Statement reach(Claim widest, Claim last) {
    return widest.text().equals(last.text(Math.abs(last.value())))
        ? Statement.of("The gimbal gets as far as %s.", last).because(widest)
        : Statement.of("The gimbal tilts by up to %s, and ends at %s.", widest, last);
  }
}
