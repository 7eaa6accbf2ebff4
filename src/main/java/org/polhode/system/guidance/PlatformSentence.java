package org.polhode.system.guidance;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.claim.Claim;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.math.Unit;

/** Whether the {@link Platform} holds still or hunts, and why. */
record PlatformSentence(Platform platform, Vector3D torque) {
  /** The pickoffs have settled once they keep within this share of their steady values. */
  private static final double SETTLED = 0.02;

  private static final Signal TURN =
      Signal.of("turn", Unit.DEGREE, state -> Platform.pose(state).turn().getNorm());

  Statement tell(Watch run) {
    Claim turn = run.most(TURN);
    if (torque.getNorm() == 0) {
      return Statement.of("With no torque to disturb it, the platform stays at %s.", turn);
    }
    ServoLoop last = platform.loopAt(run.end());
    if (last.gain() == 0) {
      return Statement.of(
          "With no servo the gyros give way to the torque, and the platform turns by up to %s.",
          turn);
    }
    if (last.isUnstable()) {
      return cause(run.end()).then("The platform turns by up to %s.", turn);
    }
    Vector3D steady = last.balance(torque);
    if (steady.getNorm() >= Platform.SMALL) {
      return Statement.of(
          "The servo is too weak to cancel the torque at a small angle. The platform turns by up to %s.",
          turn);
    }
    Signal unsettled =
        Signal.of(
            "unsettled", Unit.DEGREE, state -> Platform.pose(state).pickoffs().distance(steady));
    Optional<Claim> settled =
        run.stop().isPresent() || steady.getNorm() < 1e3 * unsettled.floor()
            ? Optional.empty()
            : run.settled(unsettled, SETTLED * steady.getNorm());
    String balanced = Statement.given(Unit.DEGREE, steady.getNorm());
    return settled
        .map(
            since ->
                Statement.of(
                    "The servo is stable, and by %s the pickoffs have all but settled at the %s that cancels the torque.",
                    since, balanced))
        .orElseGet(
            () ->
                Statement.of(
                    "The servo is stable here, and would cancel the torque with the pickoffs at %s.",
                    balanced))
        .then("The platform gives way by %s at most.", turn);
  }

  /** Why a servo is unstable, which is so at the run's end. */
  private Statement cause(double end) {
    ServoLoop last = platform.loopAt(end);
    if (last.through(Resolver.at(0, 0)).isUnstable()) {
      return Statement.of(
          "The servo hunts: its gain is too high even for a vehicle that has not turned.");
    }
    double stable = 0;
    double unstable = Math.min(end, platform.turnTime());
    for (int i = 0; i < 20; i++) {
      double middle = (stable + unstable) / 2;
      if (platform.loopAt(middle).isUnstable()) {
        unstable = middle;
      } else {
        stable = middle;
      }
    }
    Vector3D vehicle = platform.vehicleAt(unstable);
    String when = platform.turnTime() > 0 ? "once the vehicle passes" : "at";
    String yaw = Statement.given(Unit.DEGREE, vehicle.getZ());
    return last.resolved()
        ? Statement.of(
            "The servo is unstable %s %s of yaw: on the way to gimbal lock the resolver multiplies its gain.",
            when, yaw)
        : Statement.of(
            "The servo is unstable %s %s of pitch and %s of yaw: with no resolver the motors push about the wrong axes.",
            when, Statement.given(Unit.DEGREE, vehicle.getY()), yaw);
  }
}
