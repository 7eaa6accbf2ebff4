package org.polhode.stage.top;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.SpaceAxes;
import org.polhode.stage.kit.Trail;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.RollingCoin;

/** The coin, followed by the camera over a ruled floor, with the track of its point of contact. */
final class RollingCoinRig implements Rig {
  private static final double RADIUS = 0.55;
  private static final double GROUND = -0.55;

  private final Trail track;

  RollingCoinRig(MechanismMotion motion) {
    track =
        new Trail(
            t -> pose(motion.at(t)).contact(),
            motion.mechanism().scales().slowRate() / 2,
            Double.MAX_VALUE);
  }

  private static RollingCoin.Pose pose(State state) {
    return MechanismState.pose(state, RollingCoin.Pose.class);
  }

  @Override
  public boolean hasGround() {
    return true;
  }

  @Override
  public Vector3D followed(State state) {
    return Vectors.with(pose(state).centre(), 2, 0).scalarMultiply(RADIUS);
  }

  @Override
  public Vector3D draw(Shot shot) {
    RollingCoin.Pose pose = pose(shot.state());
    Vector3D below = followed(shot.state());
    Vector3D origin = new Vector3D(0, 0, GROUND).subtract(below);
    Vector3D centre = origin.add(RADIUS, pose.centre());
    Hardware space = new Hardware(shot.space());
    space
        .in(Placement.of(shot.state().attitude()).at(centre))
        .wheel(RADIUS, 0.04, shot.spinOnScreen());
    if (shot.shows(ApparatusLayers.SPACE)) {
      SpaceAxes.grid(shot.space().in(Placement.IDENTITY.at(new Vector3D(0, 0, GROUND))), below);
    }
    if (shot.shows(ApparatusLayers.PATH)) {
      track.drawBehind(
          shot.space().in(Placement.IDENTITY.scaled(RADIUS).at(origin)),
          shot.time(),
          shot.colour(Meaning.HERPOLHODE),
          2.4);
      shot.space().key("Path of the contact", shot.colour(Meaning.HERPOLHODE));
    }
    space.load(shot, "weight", centre, new Vector3D(0, 0, -0.95), Meaning.FORCE);
    space.load(
        shot,
        "reaction",
        origin.add(RADIUS, pose.contact()),
        pose.reaction().scalarMultiply(0.95),
        Meaning.FORCE);
    return centre;
  }
}
