package org.polhode.stage.craft;

import java.util.function.IntFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Trail;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.RingDamper;

/** A rotor on a pivot, inside a ring that holds an arc of mercury. */
final class RingDamperRig implements Rig {
  private static final double RING = 0.95;
  private static final double MAST = 1.4;

  /** The mercury is drawn in pieces of about this angle. */
  private static final double PIECE = 0.13;

  private final RingDamper.Shape shape;
  private final Trail path;

  RingDamperRig(MechanismMotion motion) {
    shape = ((RingDamper) motion.mechanism()).shape();
    double rate = motion.mechanism().scales().fastRate();
    path = new Trail(t -> motion.at(t).attitude().toSpace(Vector3D.PLUS_K), rate / 1.5, 60 / rate);
  }

  @Override
  public Vector3D draw(Shot shot) {
    RingDamper.Pose pose = MechanismState.pose(shot.state(), RingDamper.Pose.class);
    Hardware body = new Hardware(shot.body());
    double height = RING * Math.min(1.2, shape.offset());
    new Hardware(shot.space()).stand(-0.1);
    body.wheel(0.7, 0.2, shot.spinOnScreen());
    body.drum(0, MAST, 0.022, Finish.STEEL);
    Hardware ring = body.in(Placement.IDENTITY.at(new Vector3D(0, 0, height)));
    ring.ring(Vector3D.PLUS_K, RING, Finish.SCREEN);
    for (int spoke = 0; spoke < 3; spoke++) {
      ring.rod(
          Vector3D.ZERO,
          new Vector3D(2 * Math.PI * spoke / 3, 0).scalarMultiply(0.92 * RING),
          0.016,
          Finish.STEEL);
    }
    Hardware mercury = ring.turned(Vector3D.PLUS_K, pose.beta());
    int pieces = (int) Math.ceil(shape.arc() / PIECE);
    IntFunction<Vector3D> point =
        i -> new Vector3D(shape.arc() * ((double) i / pieces - 0.5), 0).scalarMultiply(0.95 * RING);
    for (int i = 0; i <= pieces; i++) {
      mercury.ball(point.apply(i), 0.085, Finish.PAPER);
      if (i > 0) {
        mercury.rod(point.apply(i - 1), point.apply(i), 0.085, Finish.PAPER);
      }
    }
    shot.space().key("Pale arc: mercury", shot.space().theme().muted());
    mercury.load(
        shot,
        "drag",
        new Vector3D(1.12 * RING, 0, 0),
        new Vector3D(0, pose.drag(), 0),
        Meaning.TORQUE);
    if (shape.heavy()) {
      Vector3D middle =
          shot.state()
              .attitude()
              .toSpace(
                  new Vector3D(RING * Math.cos(pose.beta()), RING * Math.sin(pose.beta()), height));
      new Hardware(shot.space())
          .load(shot, "weight", middle, new Vector3D(0, 0, -0.6), Meaning.FORCE);
    }
    if (shot.shows(ApparatusLayers.PATH)) {
      path.drawBehind(shot.scaled(MAST).space(), shot.time(), shot.colour(Meaning.POLHODE), 1.8);
      shot.space().key("Path of the axis", shot.colour(Meaning.POLHODE));
    }
    return Vector3D.ZERO;
  }
}
