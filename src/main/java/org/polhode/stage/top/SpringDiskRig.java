package org.polhode.stage.top;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismState;
import org.polhode.parameter.Meaning;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.system.SpringDisk;

/**
 * The disk on its post, with a spring from its rim to a rail that the spring's far end slides on.
 */
final class SpringDiskRig implements Rig {
  private static final double RADIUS = 0.85;
  private static final double RAIL = -1.45;

  @Override
  public Vector3D draw(Shot shot) {
    SpringDisk.Pose pose = MechanismState.pose(shot.state(), SpringDisk.Pose.class);
    Hardware space = new Hardware(shot.space());
    space.stand(0);
    new Hardware(shot.body()).wheel(RADIUS + 0.08, 0.12, shot.spinOnScreen());
    Vector3D pin = shot.state().attitude().toSpace(new Vector3D(RADIUS, 0, 0.2));
    Vector3D anchor = new Vector3D(pin.getX(), RAIL, pin.getZ());
    space.rod(pin.add(new Vector3D(0, 0, -0.2)), pin, 0.035, Finish.STEEL);
    space.rod(new Vector3D(-0.95, RAIL, 0.2), new Vector3D(0.95, RAIL, 0.2), 0.03, Finish.STEEL);
    for (double x : new double[] {-0.95, 0.95}) {
      space.rod(
          new Vector3D(x, RAIL, Hardware.FLOOR), new Vector3D(x, RAIL, 0.23), 0.03, Finish.RUBBER);
    }
    space.ball(anchor, 0.065, Finish.RUBBER);
    space.spring(anchor, pin, 0.08, 12);
    space.load(
        shot,
        "spring",
        pin.add(new Vector3D(0, 0, 0.14)),
        new Vector3D(0, 1.3 * pose.pull(), 0),
        Meaning.FORCE);
    space.load(
        shot,
        "torque",
        new Vector3D(0, 0, 0.95),
        new Vector3D(0, 0, 1.5 * pose.pull() * Math.cos(pose.angle())),
        Meaning.TORQUE);
    return Vector3D.ZERO;
  }
}
