package org.polhode.stage.orbit;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.MechanismState;
import org.polhode.parameter.Meaning;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.system.orbit.Orbit;

/** The planet and the craft. */
final class OrbitRig implements Rig {
  @Override
  public Vector3D draw(Shot shot) {
    Orbit.Pose pose = MechanismState.pose(shot.state(), Orbit.Pose.class);
    shot.space()
        .bead(
            Vector3D.ZERO, 1 - pose.height() / pose.craft().radius(), shot.colour(Meaning.NEUTRAL));
    shot.space().bead(pose.craft().up(), 0.03, shot.colour(Meaning.OMEGA));
    return Vector3D.ZERO;
  }
}
