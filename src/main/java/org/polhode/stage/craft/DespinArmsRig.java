package org.polhode.stage.craft;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.parameter.Meaning;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.system.DespinArms;

/** A drum with four weighted arms, which hang from its top until they swing out. */
final class DespinArmsRig implements Rig {
  private static final double REACH = 1.5;
  private static final double TOP = 0.4;

  private final double hinge;

  DespinArmsRig(MechanismMotion motion) {
    hinge = REACH * ((DespinArms) motion.mechanism()).hinge();
  }

  @Override
  public Vector3D draw(Shot shot) {
    DespinArms.Pose pose = MechanismState.pose(shot.state(), DespinArms.Pose.class);
    Hardware body = new Hardware(shot.body());
    new Hull(0.85 * hinge, TOP + 0.08).satellite(body, 0.95);
    Vector3D root = new Vector3D(hinge, 0, TOP);
    Vector3D along = new Vector3D(0, pose.opening() - Math.PI / 2);
    Vector3D tip = root.add(REACH - hinge, along);
    for (int i = 0; i < 4; i++) {
      Hardware arm = body.turned(Vector3D.PLUS_K, Math.PI * (i + 0.5) / 2);
      arm.ball(root, 0.06, Finish.RUBBER);
      arm.rod(root, tip, 0.02, Finish.STEEL);
      arm.ball(tip, 0.1, Finish.BRASS);
      if (i == 0) {
        arm.load(
            shot,
            "pull",
            tip.add(0.16, Vector3D.PLUS_J),
            along.scalarMultiply(-1.5 * pose.pull()),
            Meaning.FORCE);
      }
    }
    return Vector3D.ZERO;
  }
}
