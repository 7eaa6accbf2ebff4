package org.polhode.stage.gyro;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismState;
import org.polhode.parameter.Meaning;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.system.GimbalGyro;

/** A rotor in two gimbals, with a pointer that shows the outer one's walk over a scale. */
final class GimbalGyroRig implements Rig {
  @Override
  public Vector3D draw(Shot shot) {
    GimbalGyro.Pose pose = MechanismState.pose(shot.state(), GimbalGyro.Pose.class);
    Hardware space = new Hardware(shot.space());
    Hardware outer = space.turned(Vector3D.PLUS_K, pose.psi());
    Hardware inner = outer.turned(Vector3D.PLUS_I, pose.theta());
    space.stand(-1.02);
    outer.ring(Vector3D.PLUS_J, 1.08, Finish.STEEL);
    outer.rod(new Vector3D(0, 0, -1.19), new Vector3D(1.1, 0, -1.19), 0.014, Finish.PAINT);
    for (int side : new int[] {1, -1}) {
      outer.rod(
          new Vector3D(0.8 * side, 0, 0), new Vector3D(1.14 * side, 0, 0), 0.035, Finish.RUBBER);
    }
    inner.ring(Vector3D.PLUS_J, 0.86, Finish.SCREEN);
    inner.drum(-0.84, 0.84, 0.03, Finish.STEEL);
    new Hardware(shot.body()).wheel(0.62, 0.14, shot.spinOnScreen());
    for (int degrees = -20; degrees <= 20; degrees += 2) {
      Vector3D outward = new Vector3D(Math.toRadians(degrees), 0);
      Vector3D up = new Vector3D(0, 0, -1.19);
      shot.space()
          .line(
              up.add(1.12, outward),
              up.add(degrees % 10 == 0 ? 1.26 : 1.19, outward),
              shot.space().theme().ink(),
              1.2);
    }
    space.load(shot, "torque", Vector3D.ZERO, pose.torque().scalarMultiply(1.2), Meaning.TORQUE);
    return Vector3D.ZERO;
  }
}
