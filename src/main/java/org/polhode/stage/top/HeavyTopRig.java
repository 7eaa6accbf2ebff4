package org.polhode.stage.top;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.body.Makeup;
import org.polhode.body.Solid;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.BodyModel;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.Trail;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.HeavyTop;

/** The top on its pivot, with the path of its axis on a sphere between the two bounding circles. */
final class HeavyTopRig implements Rig {
  private static final double SPHERE = 1.5;
  private static final double ARM = 0.9;

  /** The radius of the inner gimbal, and the outer's. */
  private static final double INNER = 1.13;

  private static final double OUTER = 1.22;
  private static final Mesh HOOP = Mesh.tube(0.965);

  private final HeavyTop top;
  private final Optional<BodyModel> model;
  private final Trail path;
  private final boolean hanging;
  private final boolean weighs;

  HeavyTopRig(MechanismMotion motion) {
    top = (HeavyTop) motion.mechanism();
    model =
        Optional.of(top.body())
            .filter(body -> !(body.makeup() instanceof Makeup.Unknown))
            .map(body -> new BodyModel(body, Solid.BOX));
    path =
        new Trail(
            t -> motion.at(t).attitude().toSpace(Vector3D.PLUS_K),
            top.scales().slowRate() / 2 + 1e-9,
            Double.MAX_VALUE);
    weighs = top.weight() > 0;
    hanging = motion.at(0).attitude().toSpace(Vector3D.PLUS_K).getZ() < -0.3;
  }

  @Override
  public Vector3D draw(Shot shot) {
    Hardware space = new Hardware(shot.space());
    Hardware body = new Hardware(shot.body());
    double metre =
        model
            .map(m -> 1.35 / (top.centre().getNorm() + m.radiusInMetres()))
            .orElse(ARM / (top.centre().getNorm() + 1e-12));
    Vector3D centre = top.centre().scalarMultiply(metre);
    // A wheel that lies round the pivot would cut through a post.
    boolean gimballed = model.isEmpty() && Math.abs(centre.getZ()) < 0.1;
    if (gimballed) {
      drawGimbals(space, body, shot.state());
    } else {
      drawPost(space, body);
    }
    Hardware atCentre = body.in(Placement.IDENTITY.at(centre));
    model.ifPresentOrElse(
        m -> m.draw(atCentre.sketch(), metre * m.radiusInMetres()),
        () -> drawWheel(body, centre, shot.spinOnScreen()));
    if (shot.shows(ApparatusLayers.PATH)) {
      drawPath(shot.scaled(gimballed ? INNER : SPHERE));
    }
    Vector3D torque = MechanismState.pose(shot.state(), HeavyTop.Pose.class).torque();
    space.load(
        shot,
        "weight",
        shot.state().attitude().toSpace(centre),
        new Vector3D(0, 0, weighs ? -0.75 : 0),
        Meaning.FORCE);
    space.load(shot, "torque", Vector3D.ZERO, torque.scalarMultiply(2), Meaning.TORQUE);
    return Vector3D.ZERO;
  }

  private void drawPost(Hardware space, Hardware body) {
    if (hanging) {
      space.drum(0, 0.9, 0.035, Finish.STEEL);
      space.drum(0.9, 0.96, 0.35, Finish.RUBBER);
    } else {
      space.stand(-0.02);
    }
    space.ball(Vector3D.ZERO, 0.07, Finish.RUBBER);
    body.drum(0, SPHERE, 0.026, Finish.STEEL);
  }

  /** The hoops have no mass. They are markers, so that a ghost leaves them out. */
  private static void drawGimbals(Hardware space, Hardware body, State state) {
    Vector3D axle = state.attitude().toSpace(Vector3D.PLUS_K);
    // An upright axle is about to lean across the level part of ω.
    Vector3D node =
        Stream.of(Vector3D.PLUS_K.crossProduct(axle), Vectors.with(state.omegaInSpace(), 2, 0))
            .filter(level -> level.getNorm() > 1e-9)
            .findFirst()
            .orElse(Vector3D.PLUS_I)
            .normalize();
    space.stand(-OUTER + 0.03);
    hoop(space.sketch(), node.crossProduct(Vector3D.PLUS_K), OUTER);
    hoop(space.sketch(), node.crossProduct(axle), INNER);
    body.drum(-INNER + 0.02, INNER - 0.02, 0.026, Finish.STEEL);
    for (int side = -1; side <= 1; side += 2) {
      space
          .sketch()
          .bead(
              node.scalarMultiply(side * (INNER + 0.025)),
              0.055,
              space.sketch().theme().of(Finish.BRASS));
      body.ball(
          new Vector3D(0, 0, side * (INNER - 0.02)), 0.055, side > 0 ? Finish.PAINT : Finish.BRASS);
    }
  }

  private static void hoop(Sketch space, Vector3D normal, double radius) {
    space.marker(
        HOOP,
        Placement.facing(normal).stretched(new Vector3D(2 * radius, 2 * radius, 0.06)),
        space.theme().of(Finish.RUBBER).mixed(space.theme().of(Finish.STEEL), 0.4));
  }

  /** A wheel on the axle. A centre of mass that lies off the axle is a bob on an arm. */
  private static void drawWheel(Hardware body, Vector3D centre, double spinOnScreen) {
    Vector3D hub = new Vector3D(0, 0, centre.getZ());
    body.in(Placement.IDENTITY.at(hub)).wheel(0.52, 0.13, spinOnScreen);
    if (hub.distance(centre) > 0.01) {
      body.rod(hub, centre, 0.03, Finish.STEEL);
      body.ball(centre, 0.18, Finish.BRASS);
    }
  }

  private void drawPath(Shot unit) {
    Sketch space = unit.space();
    Colour muted = space.theme().muted();
    space.outline(Placement.IDENTITY, muted);
    space.guideOnSurface(Sketch.CIRCLE, muted.faded(0.5), 1);
    path.drawBehind(space, unit.time(), unit.colour(Meaning.POLHODE), 2.2);
    space.key("Path of the axis", unit.colour(Meaning.POLHODE));
    if (!unit.foretells(ApparatusLayers.PATH)) {
      return;
    }
    for (double u : top.bounds()) {
      Placement circle =
          Placement.IDENTITY.scaled(Math.sqrt(1 - u * u) + 1e-6).at(new Vector3D(0, 0, u));
      space.in(circle).curve(Sketch.CIRCLE, muted, 1.2, Sketch.DASHED);
      space.key("Bounding circles", muted);
    }
  }
}
