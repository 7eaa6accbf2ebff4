package org.polhode.stage.gyro;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.parameter.Meaning;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Trail;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.SlottedDisk;

/** The disk with its slot, the sliding mass between two springs, and that mass's path in space. */
final class SlottedDiskRig implements Rig {
  private static final double SLOT = 1.15;
  private static final double HEIGHT = 0.14;

  private final Trail path;

  SlottedDiskRig(MechanismMotion motion) {
    double rate = motion.mechanism().scales().slowRate();
    path = new Trail(t -> motion.at(t).attitude().toSpace(place(motion.at(t))), rate, 60 / rate);
  }

  private static Vector3D place(State state) {
    return new Vector3D(
        SLOT * MechanismState.pose(state, SlottedDisk.Pose.class).along(), 0, HEIGHT);
  }

  @Override
  public Vector3D draw(Shot shot) {
    SlottedDisk.Pose pose = MechanismState.pose(shot.state(), SlottedDisk.Pose.class);
    Hardware body = new Hardware(shot.body());
    Vector3D mass = place(shot.state());
    new Hardware(shot.space()).stand(0);
    // The path and the forces lie over the disk, and a light theme draws them dark.
    body.drum(-0.05, 0.05, 1.36, shot.space().theme().isDark() ? Finish.SCREEN : Finish.PAPER);
    body.block(new Vector3D(2 * SLOT + 0.3, 0.24, 0.11), Vector3D.ZERO, Finish.RUBBER);
    body.block(new Vector3D(0.24, 0.2, 0.2), mass, Finish.PAINT);
    for (int side : new int[] {1, -1}) {
      body.spring(new Vector3D((SLOT + 0.14) * side, 0, HEIGHT), mass, 0.06, 12);
    }
    if (shot.shows(ApparatusLayers.PATH) && !shot.inBody()) {
      path.drawBehind(shot.space(), shot.time(), shot.colour(Meaning.POLHODE), 2);
      shot.space().key("Path of the mass", shot.colour(Meaning.POLHODE));
    }
    Vector3D above = mass.add(new Vector3D(0, 0, 0.16));
    body.load(shot, "spring", above, new Vector3D(pose.spring(), 0, 0), Meaning.FORCE);
    body.load(shot, "slot", above, new Vector3D(0, pose.wall(), 0), Meaning.FORCE);
    return Vector3D.ZERO;
  }
}
