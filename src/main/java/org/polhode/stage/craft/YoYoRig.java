package org.polhode.stage.craft;

import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.parameter.Meaning;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Trail;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.YoYo;

/** A conical probe with two cords, to scale, and the paths of their weights. */
final class YoYoRig implements Rig {
  /** A weight further away than this has left the picture. */
  private static final double GONE = 3.5;

  private final double radius;
  private final double cord;
  private final double greatestTension;
  private final Trail path;

  YoYoRig(MechanismMotion motion) {
    cord = ((YoYo) motion.mechanism()).cord();
    radius = Math.min(0.3, 1.9 / Math.hypot(1, cord));
    double spin = motion.at(0).omega().getZ();
    greatestTension =
        IntStream.rangeClosed(1, 9)
            .mapToDouble(i -> pose(motion.at(i * Math.min(cord, 50) / spin / 10)).tension())
            .max()
            .orElseThrow();
    path = new Trail(t -> inView(pose(motion.at(t)).weight()), 1.5 * spin, 6 / spin);
  }

  private static YoYo.Pose pose(State state) {
    return MechanismState.pose(state, YoYo.Pose.class);
  }

  private Vector3D inView(Vector3D inRadii) {
    return inRadii.scalarMultiply(Math.min(radius, GONE / inRadii.getNorm()));
  }

  @Override
  public Vector3D draw(Shot shot) {
    YoYo.Pose pose = pose(shot.state());
    Hardware body = new Hardware(shot.body());
    body.wheel(radius, 0.6 * radius, shot.spinOnScreen());
    body.cone(0.3 * radius, 3.4 * radius, 0.82 * radius, Finish.PAPER);
    body.drum(0, 4.2 * radius, 0.05 * radius, Finish.STEEL);
    body.block(
        new Vector3D(0.5 * radius, 0.12 * radius, 1.2 * radius),
        new Vector3D(0.55 * radius, 0, 0.9 * radius),
        Finish.PAINT);
    if (radius * pose.weight().getNorm() < GONE) {
      drawCord(shot, pose, new Hardware(shot.space()));
      drawCord(shot, pose, new Hardware(shot.space()).turned(Vector3D.PLUS_K, Math.PI));
    }
    return Vector3D.ZERO;
  }

  private void drawCord(Shot shot, YoYo.Pose pose, Hardware side) {
    Vector3D weight = pose.weight().scalarMultiply(radius);
    Vector3D inward = Vector3D.PLUS_K.crossProduct(pose.tangent());
    // Once let go, a cord flies with its weight.
    Vector3D end =
        pose.releasedAt() > 0
            ? weight.add(radius * cord, inward)
            : pose.tangent().scalarMultiply(radius);
    side.sketch().line(end, weight, side.sketch().theme().ink(), 1.6);
    side.ball(weight, 0.055, Finish.BRASS);
    side.load(
        shot,
        "tension",
        weight,
        inward.scalarMultiply(0.4 * pose.tension() / greatestTension),
        Meaning.FORCE);
    if (shot.shows(ApparatusLayers.PATH)) {
      path.drawBehind(side.sketch(), shot.time(), shot.colour(Meaning.POLHODE), 1.5);
      side.sketch().key("Paths of the weights", shot.colour(Meaning.POLHODE));
    }
  }

  @Override
  public double reach(Shot shot) {
    return Math.min(1.5, 4.2 * radius + 0.5);
  }
}
