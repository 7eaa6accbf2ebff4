package org.polhode.stage.gyro;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Ground;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.system.TableGyro;

/**
 * A rotor in one gimbal on a turntable, with the spring, damper or motor that makes the instrument.
 */
final class TableGyroRig implements Rig {
  private static final double TOP = -0.85;

  private final TableGyro.Use use;

  TableGyroRig(MechanismMotion motion) {
    use = ((TableGyro) motion.mechanism()).use();
  }

  @Override
  public Vector3D draw(Shot shot) {
    TableGyro.Pose pose = MechanismState.pose(shot.state(), TableGyro.Pose.class);
    Hardware space = new Hardware(shot.space());
    Hardware table = space.turned(Vector3D.PLUS_K, pose.psi());
    Hardware gimbal = table.turned(Vector3D.PLUS_I, Math.PI / 2 - pose.theta());
    space.stand(TOP - 0.05);
    table.drum(TOP - 0.08, TOP, 1.12, Finish.RUBBER);
    for (int side : new int[] {1, -1}) {
      table.block(
          new Vector3D(0.09, 0.2, 0.12 - TOP),
          new Vector3D(0.9 * side, 0, (TOP + 0.12) / 2),
          Finish.STEEL);
      table.rod(
          new Vector3D(0.68 * side, 0, 0), new Vector3D(1.02 * side, 0, 0), 0.035, Finish.PAPER);
    }
    gimbal.ring(Vector3D.PLUS_J, 0.74, Finish.SCREEN);
    gimbal.drum(-0.72, 0.72, 0.03, Finish.STEEL);
    gimbal.rod(new Vector3D(1, 0, 0), new Vector3D(1, 0.5, 0), 0.016, Finish.PAINT);
    new Hardware(shot.body()).wheel(0.52, 0.14, shot.spinOnScreen());
    Vector3D end = new Vector3D(0, -0.72 * Math.cos(pose.theta()), 0.72 * Math.sin(pose.theta()));
    Vector3D foot = new Vector3D(0, -0.72, TOP);
    if (use == TableGyro.Use.RATE) {
      table.spring(foot, end, 0.07, 9);
    } else {
      table.rod(foot, foot.add(0.42, end.subtract(foot).normalize()), 0.07, Finish.STEEL);
      table.rod(foot, end, 0.018, Finish.PAPER);
    }
    table
        .in(Placement.IDENTITY.at(new Vector3D(0, 0, TOP + 0.008)))
        .sketch()
        .ground(Ground.TABLE, 1.1);
    if (use == TableGyro.Use.PLATFORM) {
      space.drum(Hardware.FLOOR, TOP - 0.12, 0.27, Finish.PAINT);
      space.loadOnPoint(
          shot,
          "disturbance",
          new Vector3D(0.6, 1.4, -0.1),
          new Vector3D(0, 0, 0.7 * pose.applied()),
          Meaning.TORQUE);
      space.loadOnPoint(
          shot,
          "servo",
          new Vector3D(0.6, 1.4, -0.1),
          new Vector3D(0, 0, 0.7 * pose.servo()),
          Meaning.TORQUE);
    } else {
      table.load(
          shot,
          "gyroscopic torque",
          Vector3D.ZERO,
          new Vector3D(-1.3 * pose.gyroscopic(), 0, 0),
          Meaning.TORQUE);
    }
    return Vector3D.ZERO;
  }
}
