package org.polhode.stage.acrobat;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Numerals;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.Trail;
import org.polhode.system.acrobat.Diver;
import org.polhode.system.kit.UsualLayers;

/** A diver who is seen falling with the camera, in a ring that marks the somersault's plane. */
final class DiverRig implements Rig {
  private static final double RING = 1.22;
  private static final Placement PLANE = Placement.facing(Vector3D.PLUS_J).scaled(RING);

  private final Trail path;

  DiverRig(MechanismMotion motion) {
    double rate = motion.mechanism().scales().slowRate();
    path = new Trail(time -> tip(motion.at(time)), 3 * rate, 5 / rate);
  }

  /** Where the long axis reaches as far out as the ring. */
  private static Vector3D tip(State state) {
    return state.attitude().toSpace(new Vector3D(0, 0, RING));
  }

  @Override
  public Vector3D draw(Shot shot) {
    Diver.Pose pose = MechanismState.pose(shot.state(), Diver.Pose.class);
    Athlete.draw(shot.body().in(Placement.IDENTITY.at(pose.centre().negate())), pose.arm());
    Sketch space = shot.space();
    Colour muted = space.theme().muted();
    space.guide(Sketch.CIRCLE, PLANE, muted.faded(0.7), 1.3);
    space.key("Plane of the somersault", muted);
    Vector3D tip = tip(shot.state());
    if (shot.unfolds(UsualLayers.PATH)) {
      path.drawBehind(space, shot.time(), shot.colour(Meaning.POLHODE), 2);
      space.key("Path of the long axis", shot.colour(Meaning.POLHODE));
    }
    if (pose.arm() > 0 || Math.abs(pose.tilt()) > 1e-3) {
      Colour colour = shot.colour(Meaning.HERPOLHODE);
      Vector3D upright = Vectors.direction(Vectors.with(tip, 1, 0)).scalarMultiply(RING);
      space.guide(
          Points.of(List.of(Vector3D.ZERO, tip, upright, Vector3D.ZERO)),
          Placement.IDENTITY,
          colour,
          1.6);
      String tilt =
          "tilt " + Numerals.brief(Math.round(10 * Math.toDegrees(pose.tilt())) / 10.0, 3);
      space.tag(tilt + "°", tip.scalarMultiply(1.13), colour, 0, 0, 13);
    }
    return Vector3D.ZERO;
  }

  @Override
  public double reach(Shot shot) {
    return 1.5;
  }
}
