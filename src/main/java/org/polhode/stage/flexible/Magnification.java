package org.polhode.stage.flexible;

import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.math.Numerals;
import org.polhode.system.flexible.FlexibleMissile;

/** How many times larger than life a missile's bending and its angles are drawn. */
record Magnification(double bending, double angles) {
  /** The most that an end is drawn aside, as a share of the length. */
  private static final double WIDEST = 0.1;

  /** The largest angle that is drawn, in rad. */
  private static final double STEEPEST = 0.5;

  /** The most of a run that is looked through, in radians of its fastest motion. */
  private static final double LONGEST = 2000;

  private static final int SAMPLES = 400;

  /** The most that keeps a run in view. It holds throughout, so that growth and decay both show. */
  static Magnification of(MechanismMotion motion, double duration) {
    FlexibleMissile missile = (FlexibleMissile) motion.mechanism();
    double end = Math.min(duration, LONGEST / missile.scales().fastRate());
    double bend = 0;
    double angle = 0;
    for (int i = 0; i <= SAMPLES; i++) {
      FlexibleMissile.Pose pose =
          MechanismState.pose(
              motion.at(end * Math.pow((double) i / SAMPLES, 2)), FlexibleMissile.Pose.class);
      bend = Math.max(bend, 2 * Math.abs(pose.bend()));
      angle = Math.max(angle, Math.max(Math.abs(pose.pitch()), Math.abs(pose.swivel())));
    }
    return new Magnification(
        round(WIDEST * missile.beam().length() / bend), round(STEEPEST / angle));
  }

  /** The same, or less if a later instant has outgrown it. */
  Magnification fitting(FlexibleMissile.Pose pose, double length) {
    double angle = Math.max(Math.abs(pose.pitch()), Math.abs(pose.swivel()));
    return new Magnification(
        fitted(bending, WIDEST * length / Math.abs(2 * pose.bend())),
        fitted(angles, STEEPEST / angle));
  }

  private static double fitted(double factor, double most) {
    return factor > 1.5 * most ? round(most) : factor;
  }

  /** Down to 1, 2 or 5 times a power of ten, from 1 to 10,000. Mere rounding is left at 1. */
  private static double round(double factor) {
    return factor < 1e12 ? Numerals.roundDown(Math.max(1, Math.min(1e4, factor))) : 1;
  }

  String words() {
    return "Bending drawn ×%d, angles ×%d".formatted(Math.round(bending), Math.round(angles));
  }
}
