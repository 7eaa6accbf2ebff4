package org.polhode.stage.gyro;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismState;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.Gyrocompass;

/** The compass over its card. Its tilt is a fraction of a degree, so it is drawn enlarged. */
final class GyrocompassRig implements Rig {
  private static final double ENLARGEMENT = 10;

  @Override
  public boolean showsFloorAxes() {
    return false;
  }

  /** Its axes are north, west and up, so they are not fixed in space. */
  @Override
  public Pane pane(Shot shot, String note) {
    if (shot.inBody()) {
      return Rig.super.pane(shot, note);
    }
    String seen = note.equals(shot.frameNote()) ? "As seen turning with it" : note;
    return shot.space().pane("On the Earth", seen, Optional.empty());
  }

  @Override
  public Vector3D draw(Shot shot) {
    Gyrocompass.Pose pose = MechanismState.pose(shot.state(), Gyrocompass.Pose.class);
    Sketch sketch = shot.space();
    Hardware space = new Hardware(sketch);
    Hardware outer = space.turned(Vector3D.PLUS_K, pose.heading());
    Hardware housing = outer.turned(Vector3D.MINUS_J, Math.atan(ENLARGEMENT * pose.tilt()));
    space.stand(-0.98);
    outer.ring(Vector3D.PLUS_I, 1.02, Finish.STEEL);
    outer.rod(new Vector3D(0, 0, -1.19), new Vector3D(1.15, 0, -1.19), 0.016, Finish.PAINT);
    housing.ring(Vector3D.PLUS_K, 0.8, Finish.SCREEN);
    housing.rod(new Vector3D(-0.78, 0, 0), new Vector3D(0.78, 0, 0), 0.03, Finish.STEEL);
    housing.in(Placement.facing(Vector3D.PLUS_I)).wheel(0.5, 0.14, Double.MAX_VALUE);
    Vector3D bob = new Vector3D(0, 0, -0.72);
    for (int side : new int[] {1, -1}) {
      outer.rod(
          new Vector3D(0, 0.74 * side, 0), new Vector3D(0, 1.08 * side, 0), 0.035, Finish.RUBBER);
      housing.rod(new Vector3D(0.76 * side, 0, 0), bob, 0.016, Finish.STEEL);
    }
    housing.ball(bob, 0.12, Finish.RUBBER);
    for (int point = 0; point < 4; point++) {
      sketch.tag(
          "NWSE".substring(point, point + 1),
          new Vector3D(point * Math.PI / 2, 0)
              .scalarMultiply(1.14)
              .add(new Vector3D(0, 0, Hardware.FLOOR)),
          sketch.theme().ink(),
          0,
          -12,
          16);
    }
    sketch.key("Tilt drawn 10 times too large", sketch.theme().muted());
    if (shot.shows(ApparatusLayers.PATH)) {
      sketch.labelledArrow(
          "Earth's axis",
          new Vector3D(0, pose.latitude()).scalarMultiply(1.6),
          0.01,
          shot.colour(Meaning.HERPOLHODE));
    }
    if (pose.sailing().getNorm() > 0) {
      ship(shot, pose);
    }
    space.load(shot, "torque", Vector3D.ZERO, pose.torque(), Meaning.TORQUE);
    housing.load(shot, "weight", bob, new Vector3D(0, 0, -0.4), Meaning.FORCE);
    return Vector3D.ZERO;
  }

  /** A boat under the stand, on its course, and the false north that its motion makes. */
  private static void ship(Shot shot, Gyrocompass.Pose pose) {
    Sketch sea = shot.space().in(Placement.IDENTITY.at(new Vector3D(0, 0, Hardware.FLOOR)));
    Hardware boat = new Hardware(sea).turned(Vector3D.PLUS_K, pose.sailing().getAlpha());
    boat.block(new Vector3D(1.3, 0.62, 0.1), new Vector3D(-0.3, 0, 0.01), Finish.PAPER);
    boat.block(new Vector3D(0.22, 0.4, 0.14), new Vector3D(-0.72, 0, 0.12), Finish.SCREEN);
    boat.in(Placement.IDENTITY.stretched(new Vector3D(2, 1, 1)).at(new Vector3D(0.35, 0, 0.01)))
        .turned(Vector3D.PLUS_K, Math.PI / 4)
        .block(new Vector3D(0.438, 0.438, 0.098), Vector3D.ZERO, Finish.PAPER);
    boat.sketch()
        .in(Placement.IDENTITY.at(new Vector3D(0.95, 0, 0.02)))
        .labelledArrow("course", new Vector3D(0.55, 0, 0), 0.016, sea.theme().ink());
    Vector3D above = new Vector3D(0, 0, 0.07);
    sea.line(
        above, above.add(1.5, new Vector3D(pose.speedError(), 0)), shot.colour(Meaning.POLHODE), 2);
    sea.key("North, as it seems under way", shot.colour(Meaning.POLHODE));
  }
}
