package org.polhode.stage.craft;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.parameter.Meaning;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Trail;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.TwoKicks;

/** A spinning satellite, with each impulse as an arrow that lingers for a moment. */
final class TwoKicksRig implements Rig {
  private static final double MAST = 1.4;

  private final Hull hull;
  private final Trail path;

  TwoKicksRig(MechanismMotion motion) {
    hull = Hull.of(motion.body().inertia(), 0.85);
    path =
        new Trail(
            t -> motion.at(t).attitude().toSpace(Vector3D.PLUS_K),
            ((TwoKicks) motion.mechanism()).precession(),
            Double.MAX_VALUE);
  }

  @Override
  public Vector3D draw(Shot shot) {
    hull.satellite(new Hardware(shot.body()), MAST);
    Vector3D kick = MechanismState.pose(shot.state(), TwoKicks.Pose.class).lastKick();
    new Hardware(shot.space())
        .load(shot, "impulse", Vector3D.ZERO, kick.scalarMultiply(1.3), Meaning.TORQUE);
    if (shot.shows(ApparatusLayers.PATH)) {
      path.drawBehind(shot.scaled(MAST).space(), shot.time(), shot.colour(Meaning.POLHODE), 2.2);
      shot.space().key("Path of the axis", shot.colour(Meaning.POLHODE));
    }
    return Vector3D.ZERO;
  }
}
