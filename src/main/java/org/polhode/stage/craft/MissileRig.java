package org.polhode.stage.craft;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.Trail;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.Missile;
import org.polhode.system.craft.Boost;

/** A rocket or a satellite, with the path of its nose beside the one that linear theory gives. */
final class MissileRig implements Rig {
  private static final double NOSE = 1.4;

  /** The height at which a whole run's flight is drawn. */
  private static final double MAP = 1.9;

  private final double torque;
  private final Vector3D principalAxis;
  private final Hull hull;
  private final Trail path;
  private final Trail predicted;
  private final Missile missile;
  private final Trail flown;

  MissileRig(MechanismMotion motion) {
    missile = (Missile) motion.mechanism();
    torque = missile.torque();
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
    flown =
        new Trail(
            t -> MechanismState.pose(motion.at(t), Missile.Pose.class).flight().position(),
            rate / 8,
            Double.MAX_VALUE);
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
      if (missile.reach(1) > 0 && !shot.inBody()) {
        flight(shot);
      }
    }
    return Vector3D.ZERO;
  }

  /** The whole flight in miniature, at the edge of the floor, beside the line that was aimed at. */
  private void flight(Shot shot) {
    Boost.Flight now = MechanismState.pose(shot.state(), Missile.Pose.class).flight();
    Vector3D pad = new Vector3D(0, 0, Hardware.FLOOR).subtract(1.25, shot.space().leftOfCircle());
    Sketch map = shot.space().in(Placement.IDENTITY.at(pad));
    Colour colour = shot.colour(Meaning.HERPOLHODE);
    double scale = MAP / missile.reach(Math.max(shot.time(), shot.scenario().duration()));
    Vector3D aim = new Vector3D(0, 0, MAP);
    Vector3D place = now.position().scalarMultiply(scale);
    new Hardware(map).drum(0, 0.02, 0.1, Finish.STEEL);
    map.line(Vector3D.ZERO, aim, map.theme().muted(), 1);
    map.tag("aim", aim, map.theme().muted(), 0, -10, 13);
    flown.drawBehind(map.in(Placement.IDENTITY.scaled(scale)), shot.time(), colour, 2.4);
    map.bead(place, 0.035, colour);
    if (now.velocity().getNorm() > 0) {
      map.in(Placement.IDENTITY.at(place))
          .labelledArrow("v", Vectors.direction(now.velocity()).scalarMultiply(0.3), 0.01, colour);
    }
    map.key("Flight, in miniature", colour);
  }
}
