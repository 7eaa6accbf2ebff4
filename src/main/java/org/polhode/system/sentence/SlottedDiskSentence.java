package org.polhode.system.sentence;

import org.polhode.claim.Claim;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;

/**
 * What a disk does as a sprung mass slides in its slot.
 *
 * @param natural √(k/m), the rate of turning at which the spring just holds the mass, in rad/s
 */
public record SlottedDiskSentence(double natural, boolean damped, boolean driven) {
  /** A mass within this of the axle, in m, is at it. */
  private static final double AT_AXLE = 1e-6;

  public Statement tell(Watch run) {
    Signal momentum = run.column("Lz");
    Signal rate = run.column("rate");
    Signal distance = run.column("r").abs().withFloor(AT_AXLE);
    Claim far = run.most(distance);
    Claim near = run.least(distance);
    Statement law =
        driven
            ? Statement.of(
                "The torque takes (I + mr²)·ω steadily from %s to %s",
                run.first(momentum), run.last(momentum))
            : Statement.of("With no torque, (I + mr²)·ω stays at %s", run.most(momentum))
                .because(run.least(momentum));
    Claim fastest = run.most(rate.abs());
    if (far.isNil()) {
      return Statement.of(
              "%s. The mass stays at the axle%s.",
              law,
              fastest.value() > natural
                  ? ", though the disk turns too fast for that to be stable"
                  : "")
          .because(far, fastest);
    }
    if (near.text().equals(far.text())) {
      return Statement.of(
              "%s. The mass stays %s, and the disk ends at %s.", law, place(far), run.last(rate))
          .because(near);
    }
    Statement motion;
    if (driven || fastest.isNil()) {
      motion =
          Statement.of(
                  "%s. %s mass slides between %s and %s from the axle.",
                  law, driven ? "The" : "The disk stays still, and the", near, far)
              .because(fastest);
    } else {
      motion =
          Statement.of(
              "%s: the disk turns at %s with the mass %s, and at %s with it %s.",
              law, run.at(rate, far.when()), place(far), run.at(rate, near.when()), place(near));
    }
    return damped ? motion.then("Friction takes %s.", run.last(run.column("lost"))) : motion;
  }

  private static Statement place(Claim distance) {
    return distance.isNil()
        ? Statement.of("at the axle").because(distance)
        : Statement.of("%s out", distance);
  }
}
