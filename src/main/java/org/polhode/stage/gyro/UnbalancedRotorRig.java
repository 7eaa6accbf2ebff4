package org.polhode.stage.gyro;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismState;
import org.polhode.parameter.Meaning;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.system.UnbalancedRotor;

/** The skewed disk on its shaft, with the force of each bearing. */
final class UnbalancedRotorRig implements Rig {
  private static final double BEARING = 1.1;

  @Override
  public Vector3D draw(Shot shot) {
    UnbalancedRotor.Pose pose = MechanismState.pose(shot.state(), UnbalancedRotor.Pose.class);
    Hardware space = new Hardware(shot.space());
    Hardware body = new Hardware(shot.body());
    body.wheel(0.78, 0.08, shot.spinOnScreen());
    body.rod(
        pose.shaft().scalarMultiply(-1.28), pose.shaft().scalarMultiply(1.28), 0.04, Finish.STEEL);
    for (int side : new int[] {1, -1}) {
      Vector3D bearing = new Vector3D(0, BEARING * side, 0);
      space.rod(bearing.scalarMultiply(0.93), bearing.scalarMultiply(1.07), 0.12, Finish.SCREEN);
      space.block(
          new Vector3D(0.12, 0.1, 1.22), bearing.add(new Vector3D(0, 0, -0.69)), Finish.RUBBER);
      space.load(
          shot,
          "bearing",
          bearing.scalarMultiply(1.13),
          pose.force().scalarMultiply(1.1 * side / pose.usualForce()),
          Meaning.FORCE);
    }
    return Vector3D.ZERO;
  }

  /** A still shaft's ω and L are only the solver's error, and have no direction. */
  @Override
  public double reach(Shot shot) {
    return shot.state().omega().getNorm() < 1e-6 ? 0 : Rig.super.reach(shot);
  }
}
