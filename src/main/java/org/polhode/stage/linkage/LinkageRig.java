package org.polhode.stage.linkage;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;
import org.polhode.body.Finish;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.SpaceAxes;
import org.polhode.stage.kit.Trail;
import org.polhode.system.kit.UsualLayers;
import org.polhode.system.linkage.Layout;
import org.polhode.system.linkage.Link;
import org.polhode.system.linkage.Linkage;
import org.polhode.system.linkage.LinkageKeys;
import org.polhode.system.linkage.Pose;

/** A linkage before its ruled plane, at a size that shows its whole run. */
final class LinkageRig implements Rig {
  /** Half the width of a bar as drawn, unless the bodies are small in the view. */
  private static final double GAUGE = 0.042;

  /** The most of a run that is looked through to frame it, in radians of its fastest motion. */
  private static final double FRAMED = 150;

  private final MechanismMotion motion;
  private final Linkage linkage;
  private final Layout layout;
  private @Nullable Framing framing;
  private @Nullable Centrodes centrodes;

  private record Framing(double until, Extent extent, Trail trail) {}

  LinkageRig(MechanismMotion motion) {
    this.motion = motion;
    linkage = (Linkage) motion.mechanism();
    layout = linkage.layout();
  }

  private static Pose pose(State state) {
    return MechanismState.pose(state, Pose.class);
  }

  private Framing framing(Scenario scenario) {
    Mechanism.Scales scales = linkage.scales();
    double until = Math.min(scenario.duration(), FRAMED / scales.fastRate());
    if (framing == null || framing.until != until) {
      boolean swings = layout.pins().stream().anyMatch(pin -> pin.ground().isPresent());
      Trail trail =
          new Trail(
              time -> traced(pose(motion.at(time)), swings),
              scales.slowRate(),
              swings ? 20 / scales.slowRate() : until);
      framing = new Framing(until, Extent.of(layout, motion, until), trail);
      centrodes = null;
    }
    return framing;
  }

  /** The head of a body that swings, and otherwise its centre. */
  private Vector3D traced(Pose pose, boolean swings) {
    Link link = layout.links().get(pose.bodies().indexOf(pose.chosen()));
    return Parts.flat(pose.chosen().at(swings && !link.isRound() ? link.length() / 2 : 0));
  }

  @Override
  public boolean hasGround() {
    return true;
  }

  /** L is only ever square to the plane, unless a disk rolls, and is often nothing. */
  @Override
  public double momentumReach(Shot shot) {
    double typical = linkage.scales().energy() / linkage.scales().slowRate();
    return reach(shot) * Math.min(1, 4 * shot.state().momentumInSpace().getNorm() / typical);
  }

  @Override
  public Vector3D followed(State state) {
    return framing == null
        ? Vector3D.ZERO
        : linkage
            .plane()
            .toSpace(Parts.flat(framing.extent.excess(pose(state).chosen().centre())))
            .scalarMultiply(framing.extent.scale());
  }

  @Override
  public Vector3D draw(Shot shot) {
    Framing view = framing(shot.scenario());
    Pose pose = pose(shot.state());
    double scale = view.extent.scale();
    double gauge = Math.min(GAUGE / scale, layout.size() / 22);
    Vector2D middle = view.extent.middle().add(view.extent.excess(pose.chosen().centre()));
    Placement tilt = Placement.of(linkage.plane());
    Placement metres = tilt.scaled(scale).times(Placement.IDENTITY.at(Parts.flat(middle).negate()));
    Sketch plane = shot.space().in(metres);
    Parts parts = new Parts(new Hardware(plane), gauge);
    for (Link link : layout.links()) {
      Pose.Placed body = pose.bodies().get(link.index());
      parts.body(link, body, body.equals(pose.chosen()) ? Finish.BRASS : Finish.PAINT);
      if (layout.links().size() > 1) {
        plane.tag(
            Integer.toString(link.index() + 1),
            Parts.flat(body.centre())
                .add(Parts.axes(body).vector(new Vector3D(0, 4 * gauge, 2 * gauge))),
            plane.theme().muted(),
            0,
            0,
            14);
      }
    }
    layout.pins().forEach(pin -> parts.pin(pose.place(pin.anchor()), pin.ground().isPresent()));
    layout
        .wheels()
        .forEach(wheel -> parts.wheel(pose.bodies().get(wheel.body()), pose.place(wheel)));
    if (shot.shows(UsualLayers.SPACE)) {
      boolean rolls = layout.links().stream().anyMatch(link -> link.shape() == Link.Shape.DISK);
      Placement behind = tilt.at(tilt.z().scalarMultiply(rolls ? 0 : -2.4 * gauge * scale));
      SpaceAxes.grid(shot.space().in(behind), Parts.flat(middle).scalarMultiply(scale));
    }
    // After the grid, so that the guides cast no shadow on it.
    layout.tracks().forEach(track -> parts.track(track, pose, view.extent, middle));
    if (shot.shows(UsualLayers.PATH)) {
      view.trail.drawBehind(plane, shot.time(), shot.colour(Meaning.ENERGY), 2.2);
      plane.key("Path", shot.colour(Meaning.ENERGY));
    }
    if (shot.foretells(LinkageKeys.CENTRODES)) {
      centrodes = centrodes == null ? new Centrodes(motion, view.until, 3 / scale) : centrodes;
      centrodes.draw(shot, plane, pose, 0.05 / scale);
    }
    loads(shot, pose, metres, tilt);
    return metres.point(Parts.flat(pose.chosen().centre()));
  }

  private void loads(Shot shot, Pose pose, Placement metres, Placement tilt) {
    Hardware space = new Hardware(shot.space());
    Vector3D front = tilt.z().scalarMultiply(2 * GAUGE);
    for (Pose.Reaction reaction : pose.reactions()) {
      Vector3D force =
          tilt.vector(Parts.flat(reaction.force())).scalarMultiply(0.75 / linkage.typicalForce());
      Vector3D at = metres.point(Parts.flat(pose.place(reaction.anchor()))).add(front);
      space.load(
          shot,
          "reaction",
          at,
          force.scalarMultiply(Math.min(1, 0.8 / force.getNorm())),
          Meaning.FORCE);
    }
    for (Layout.Blow blow : layout.blows()) {
      if (Math.abs(shot.time() - blow.time()) < 2 * shot.scenario().speed()) {
        Vector3D at = metres.point(Parts.flat(pose.place(blow.anchor()))).add(front);
        Vector3D along = Vectors.direction(tilt.vector(Parts.flat(blow.impulse())));
        space.load(shot, "blow", at, along.scalarMultiply(0.55), Meaning.FORCE);
      }
    }
  }
}
