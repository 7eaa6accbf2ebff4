package org.polhode.stage.craft;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.parameter.Meaning;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.Trail;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.Missile;

/** A rocket or a satellite, with the path of its nose beside the one that linear theory gives. */
final class MissileRig implements Rig {
  private static final double NOSE = 1.4;

  private final double torque;
  private final Vector3D principalAxis;
  private final Hull hull;
  private final Trail path;
  private final Trail predicted;

  MissileRig(MechanismMotion motion) {
    torque = ((Missile) motion.mechanism()).torque();
    principalAxis = motion.body().inertia().axis(2);
    hull = Hull.of(motion.body().inertia(), 0.75);
    double rate = motion.mechanism().scales().slowRate() / 1.5;
    path =
        new Trail(
            t -> MechanismState.pose(motion.at(t), Missile.Pose.class).nose(), rate, 45 / rate);
    predicted =
        new Trail(
            t -> MechanismState.pose(motion.at(t), Missile.Pose.class).predictedNose(),
            rate,
            45 / rate);
  }

  @Override
  public Vector3D draw(Shot shot) {
    Hardware body = new Hardware(shot.body());
    if (hull.half() > hull.radius()) {
      hull.rocket(body, hull.half() + 0.4);
      body.drum(0, NOSE, 0.01, Finish.STEEL);
    } else {
      hull.satellite(body, NOSE);
    }
    if (torque != 0) {
      hull.flame(shot.body(), Math.signum(torque) * 0.2 * hull.radius());
      body.load(
          shot,
          "torque",
          Vector3D.ZERO,
          new Vector3D(Math.signum(torque) * (hull.radius() + 0.6), 0, 0),
          Meaning.TORQUE);
    }
    if (principalAxis.getY() != 0) {
      shot.body()
          .line(Vector3D.ZERO, principalAxis.scalarMultiply(NOSE), shot.colour(Meaning.AXIS_3), 2);
      shot.body().key("Principal axis", shot.colour(Meaning.AXIS_3));
    }
    if (shot.shows(ApparatusLayers.PATH)) {
      Sketch sky = shot.scaled(NOSE).space();
      predicted.drawBehind(sky, shot.time(), sky.theme().muted().faded(0.7), 1);
      path.drawBehind(sky, shot.time(), shot.colour(Meaning.POLHODE), 1.8);
      sky.key("Path of the nose", shot.colour(Meaning.POLHODE));
      sky.key("Linear theory, for small angles", sky.theme().muted());
    }
    return Vector3D.ZERO;
  }
}
