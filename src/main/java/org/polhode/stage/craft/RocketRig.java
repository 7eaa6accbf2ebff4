package org.polhode.stage.craft;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.Trail;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.Rocket;
import org.polhode.system.kit.Turning;

/** A rocket, with its flame and a gauge of its fuel until burnout. */
final class RocketRig implements Rig {
  private static final double NOSE = 1.3;
  private static final double ARC = 1.48;

  private final Hull hull;
  private final Trail path;

  RocketRig(MechanismMotion motion) {
    hull = Hull.of(motion.body().inertia(), 0.8);
    State start = motion.at(0);
    double precession = start.momentumInSpace().getNorm() / motion.body().inertia().moment(0);
    path =
        new Trail(
            t -> motion.at(t).attitude().toSpace(Vector3D.PLUS_K),
            precession + 0.5,
            Double.MAX_VALUE);
  }

  @Override
  public Vector3D draw(Shot shot) {
    Rocket.Pose pose = MechanismState.pose(shot.state(), Rocket.Pose.class);
    Hardware body = new Hardware(shot.body());
    hull.rocket(body, NOSE);
    if (pose.fuel() > 0) {
      hull.flame(shot.body(), 0);
      body.drum(
          -0.95 * hull.half(),
          hull.half() * (1.5 * pose.fuel() - 0.949),
          hull.radius() + 0.012,
          Finish.SCREEN);
      shot.body().key("Blue band: fuel left", shot.body().theme().muted());
    }
    body.load(shot, "jet torque", Vector3D.ZERO, pose.torque().scalarMultiply(1.3), Meaning.TORQUE);
    if (shot.shows(ApparatusLayers.PATH)) {
      path.drawBehind(shot.scaled(NOSE).space(), shot.time(), shot.colour(Meaning.POLHODE), 2);
      shot.space().key("Path of the nose", shot.colour(Meaning.POLHODE));
      attack(shot, pose.attack());
    }
    return Vector3D.ZERO;
  }

  /** The line of flight, along Z, and the arc from it to the nose. */
  private static void attack(Shot shot, double angle) {
    Vector3D nose = shot.state().attitude().toSpace(Vector3D.PLUS_K);
    Sketch plane = shot.space().in(Placement.of(Attitude.about(Vector3D.PLUS_K, nose.getAlpha())));
    Colour colour = shot.colour(Meaning.OMEGA);
    plane.line(Vector3D.ZERO, new Vector3D(0, 0, ARC), colour, 1.2);
    plane.line(Vector3D.ZERO, Turning.tilted(angle).scalarMultiply(ARC), colour, 1.2);
    plane.guide(
        Points.of(25, i -> Turning.tilted(angle * i / 24)),
        Placement.IDENTITY.scaled(ARC),
        colour,
        2.4);
    plane.key("Angle of attack, from Z", colour);
  }
}
