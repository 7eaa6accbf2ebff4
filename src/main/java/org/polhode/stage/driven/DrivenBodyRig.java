package org.polhode.stage.driven;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.BodyModel;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.Trail;
import org.polhode.stage.kit.WheelModel;
import org.polhode.system.driven.DrivenBody;
import org.polhode.system.kit.UsualLayers;

/** The body with its axes, wheels and torques, and those axes dashed at any target. */
final class DrivenBodyRig implements Rig {
  private static final double RADIUS = 1.05;
  private static final double AXIS = 1.3;

  private final DrivenBody driven;
  private final BodyModel model;
  private final WheelModel wheels;
  private final Trail trail;
  private final List<Vector3D> tips;
  private final Mechanism.Scales scales;

  /** The principal axis whose tip leaves the trail: the nearest to the starting spin, or else 3. */
  private final int traced;

  private final boolean spun;

  DrivenBodyRig(MechanismMotion motion) {
    driven = (DrivenBody) motion.mechanism();
    scales = driven.scales();
    model = BodyModel.growing(driven.body(), driven.solid());
    State start = motion.at(0);
    wheels =
        new WheelModel(pose(start).rotors(), along -> RADIUS * model.greatest(along::dotProduct));
    Inertia inertia = driven.body().inertia();
    spun = start.omega().getNorm() >= 1e-9 * scales.slowRate();
    traced = spun ? Vectors.dominant(inertia.toPrincipal(start.omega())) : 2;
    tips =
        inertia.axes().stream()
            .map(axis -> axis.scalarMultiply(Math.max(AXIS, wheels.reach(axis) + 0.14)))
            .toList();
    Vector3D tip = tips.get(traced);
    trail =
        new Trail(
            time -> motion.at(time).attitude().toSpace(tip),
            2 * scales.slowRate(),
            25 / scales.slowRate());
  }

  private static DrivenBody.Pose pose(State state) {
    return MechanismState.pose(state, DrivenBody.Pose.class);
  }

  /** Round-off leaves a trace of L where there should be none, and it points anywhere. */
  @Override
  public double reach(Shot shot) {
    return shot.state().momentumInSpace().getNorm() < 1e-9 * scales.variables().get(0)
        ? 0
        : Rig.super.reach(shot);
  }

  @Override
  public Vector3D draw(Shot shot) {
    DrivenBody.Pose pose = pose(shot.state());
    model.draw(shot.body(), RADIUS);
    wheels.draw(shot, pose.rotors(), scales.variables().get(0));
    for (int i = 0; i < 3; i++) {
      axis(shot, i);
    }
    driven.target().ifPresent(target -> target(shot, target));
    if (shot.shows(UsualLayers.PATH)) {
      Colour colour = shot.colour(Meaning.axis(traced));
      trail.drawBehind(shot.space(), shot.time(), colour, 2);
      shot.space().key("Path of axis " + (traced + 1), colour);
    }
    boolean both = pose.bodyTorque().getNorm() > 0 && pose.spaceTorque().getNorm() > 0;
    torque(shot, both ? "body torque" : "torque", pose.bodyTorque());
    torque(shot, both ? "space torque" : "torque", pose.spaceTorque());
    return Vector3D.ZERO;
  }

  /** L lies along the axis of a steady spin, so that axis has its number at its side. */
  private void axis(Shot shot, int index) {
    Vector3D tip = tips.get(index);
    if (index == traced && spun) {
      Colour colour = shot.colour(Meaning.axis(index));
      shot.body().arrow(tip, 0.009, colour);
      shot.body().letterBeside(Integer.toString(index + 1), tip, colour, -1);
    } else {
      shot.body().axis(index, tip.normalize(), tip.getNorm());
    }
  }

  private void target(Shot shot, Attitude target) {
    Sketch aimed = shot.space().in(Placement.of(target));

    for (int i = 0; i < 3; i++) {
      Vector3D tip = tips.get(i);
      Colour own = shot.colour(Meaning.axis(i));
      aimed.curve(Points.of(41, step -> tip.scalarMultiply(step / 40.0)), own, 1.6, Sketch.DASHED);
      // The ring is short of the tip, clear of the number of an axis that has arrived.
      Placement ring = Placement.facing(tip).scaled(0.06).at(tip.scalarMultiply(0.94));
      aimed.guide(Sketch.CIRCLE, ring, own, 2);
    }
    aimed.key("Dashed: the axes at the target", aimed.theme().muted());
  }

  /** The arrow starts at the body's surface, so that a small one shows. */
  private void torque(Shot shot, String name, Vector3D torque) {
    double usual =
        driven.usualTorque() > 0
            ? driven.usualTorque()
            : scales.variables().get(0) * scales.slowRate() / 10;
    Vector3D along = Vectors.direction(torque);
    new Hardware(shot.body())
        .load(
            shot,
            name,
            along.scalarMultiply(0.8 * RADIUS),
            along.scalarMultiply(0.8 * Math.tanh(1.5 * torque.getNorm() / usual)),
            Meaning.TORQUE);
    if (shot.unfolds(UsualLayers.FORCES) && torque.getNorm() > 0.03 * usual) {
      shot.body()
          .line(Vector3D.ZERO, along.scalarMultiply(0.8 * RADIUS), shot.colour(Meaning.TORQUE), 3);
    }
  }
}
