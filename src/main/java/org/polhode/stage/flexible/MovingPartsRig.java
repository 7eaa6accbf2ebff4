package org.polhode.stage.flexible;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.Trail;
import org.polhode.stage.kit.WheelModel;
import org.polhode.system.flexible.MovingParts;
import org.polhode.system.flexible.Slider;
import org.polhode.system.kit.UsualLayers;

/** A satellite with its wheels, and its sliders on their tracks or as the tips of whips. */
final class MovingPartsRig implements Rig {
  /** How far from the centre the furthest part is drawn. */
  private static final double REACH = 1.55;

  private static final double MAST = 1.3;
  private static final int WHIP_PIECES = 10;

  private final MovingParts craft;

  /** The drawn length of a metre. */
  private final double scale;

  private final double radius;
  private final double half;
  private final WheelModel wheels;
  private final Trail trail;
  private final double usualMomentum;

  MovingPartsRig(MechanismMotion motion) {
    craft = (MovingParts) motion.mechanism();
    double travel = craft.travel();
    scale =
        REACH
            / craft.sliders().stream()
                .mapToDouble(
                    one ->
                        craft.hasWhips()
                            ? Math.max(travel, one.position().getNorm())
                            : Math.max(one.at(travel).getNorm(), one.at(-travel).getNorm()))
                .max()
                .orElse(1);
    // The hub has the proportions of the solid cylinder with its moments, but leaves the sliders
    // clear.
    Vector3D moments = craft.hub().moments();
    double slender =
        Math.sqrt(Math.max(0.15, 0.75 * ((moments.getX() + moments.getY()) / moments.getZ() - 1)));
    double nearest =
        craft.sliders().stream()
            .mapToDouble(one -> Math.hypot(one.position().getX(), one.position().getY()))
            .min()
            .orElse(2);
    radius =
        Math.min(
            0.95 / Math.hypot(1, slender),
            Math.max(0.25, (craft.hasWhips() ? 0.35 : 0.72) * scale * nearest));
    half = radius * slender;
    wheels =
        new WheelModel(
            pose(motion.at(0)).rotors(),
            along ->
                Math.min(
                        half / Math.abs(along.getZ()),
                        radius / Math.hypot(along.getX(), along.getY()))
                    + 0.1);
    Mechanism.Scales scales = craft.scales();
    usualMomentum = scales.variables().get(0);
    trail =
        new Trail(
            time -> motion.at(time).attitude().toSpace(new Vector3D(0, 0, MAST)),
            5 * scales.slowRate(),
            8 / scales.slowRate());
  }

  private static MovingParts.Pose pose(State state) {
    return MechanismState.pose(state, MovingParts.Pose.class);
  }

  @Override
  public double momentumReach(Shot shot) {
    return shot.state().momentumInSpace().getNorm() < 1e-9 * usualMomentum ? 0 : reach(shot);
  }

  @Override
  public Vector3D draw(Shot shot) {
    MovingParts.Pose pose = pose(shot.state());
    Sketch hub = shot.body().in(Placement.IDENTITY.at(pose.centre().scalarMultiply(-scale)));
    hull(new Hardware(hub));
    wheels.draw(
        new Shot(shot.scenario(), shot.state(), shot.space(), hub, shot.inBody()),
        pose.rotors(),
        usualMomentum);
    Colour axis = shot.colour(Meaning.AXIS_3);
    shot.body().arrow(new Vector3D(0, 0, MAST), 0.009, axis);
    shot.body().letterBeside("3", new Vector3D(0, 0, MAST - 0.2), axis, -1);
    Colour colour = shot.colour(Meaning.HERPOLHODE);
    for (int j = 0; j < craft.sliders().size(); j++) {
      Slider one = craft.sliders().get(j);
      Vector3D place = one.at(pose.offsets().get(j)).scalarMultiply(scale);
      if (craft.hasWhips()) {
        whip(new Hardware(hub), one, place);
      } else {
        track(new Hardware(hub), one, place);
      }
      hub.bead(place, craft.hasWhips() ? 0.055 : 0.105, colour);
      hub.key(craft.hasWhips() ? "The mass of a whip, at its tip" : "Sliding mass", colour);
      if (craft.sliders().size() == 1) {
        Vector3D beside = place.add(0.17, Vectors.direction(one.position()));
        new Hardware(hub)
            .load(
                shot,
                "force",
                beside,
                one.direction().scalarMultiply(0.6 * Math.tanh(pose.forces().get(j) / one.mass())),
                Meaning.FORCE);
      }
    }
    if (shot.shows(UsualLayers.PATH)) {
      trail.drawBehind(shot.space(), shot.time(), axis, 1.8);
      shot.space().key("Path of axis 3", axis);
    }
    return Vector3D.ZERO;
  }

  private void hull(Hardware hub) {
    hub.drum(-half, half, radius, Finish.BRASS);
    hub.drum(-0.72 * half, 0.72 * half, radius + 0.008, Finish.SCREEN);
    for (int rib = 0; rib < 8; rib++) {
      hub.turned(Vector3D.PLUS_K, rib * Math.PI / 4)
          .block(
              new Vector3D(0.03, (rib == 0 ? 0.2 : 0.04) * radius, 2 * half + 0.01),
              new Vector3D(radius, 0, 0),
              rib == 0 ? Finish.PAINT : Finish.STEEL);
    }
    hub.cone(half + 0.12, half - 0.03, 0.42 * radius, Finish.PAPER);
    hub.cone(-half - 0.16, -half + 0.15, 0.35 * radius, Finish.STEEL);
  }

  /** The point on the hub's axis that a slider's mount grows from. */
  private Vector3D root(Slider one) {
    return new Vector3D(0, 0, Math.max(-half, Math.min(half, scale * one.position().getZ())));
  }

  /** A rail between two stops, held by struts, with a spring from each stop. */
  private void track(Hardware hub, Slider one, Vector3D place) {
    for (int side : new int[] {-1, 1}) {
      Vector3D end =
          one.at(side * craft.travel()).scalarMultiply(scale).add(0.11 * side, one.direction());
      hub.rod(place, end, 0.012, Finish.STEEL);
      hub.rod(end, end.add(0.035 * side, one.direction()), 0.085, Finish.BRASS);
      hub.rod(root(one), end, 0.014, Finish.STEEL);
      hub.spring(end, place, 0.06, 11);
    }
  }

  /** A cantilever, in the curve that a load at its tip gives it. */
  private void whip(Hardware hub, Slider one, Vector3D tip) {
    Vector3D root = root(one);
    Vector3D slack = one.position().scalarMultiply(scale);
    Vector3D last = root;
    for (int i = 1; i <= WHIP_PIECES; i++) {
      double s = (double) i / WHIP_PIECES;
      Vector3D next = new Vector3D(1 - s, root, s, slack, s * s * (3 - s) / 2, tip.subtract(slack));
      if (next.distance(last) > 1e-9) {
        hub.rod(last, next, 0.024 - 0.014 * s, Finish.STEEL);
      }
      last = next;
    }
  }
}
