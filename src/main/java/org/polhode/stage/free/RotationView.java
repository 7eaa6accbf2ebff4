package org.polhode.stage.free;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.body.Inertia;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Viewpoint;
import org.polhode.scene.Colour;
import org.polhode.stage.kit.BodyModel;
import org.polhode.stage.kit.PathFamily;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.SpaceAxes;
import org.polhode.stage.kit.Trail;
import org.polhode.system.FreeBodyLayers;
import org.polhode.system.FreeRotation;

/** Draws one rotation's layers into a pane, and sizes them to fit together. */
final class RotationView {
  private static final double MOMENTUM_LENGTH = 1.72;
  private static final double BODY_RADIUS = 1.12;

  private final FreeRotation rotation;
  private final Inertia inertia;
  private final BodyModel model;
  private final PathFamily family;
  private final List<Trail> traces;

  /** These two are absent for a body at rest. */
  private final Optional<Poinsot> poinsot;

  private final Optional<MomentumSphere> sphere;
  private final Sizes alone;
  private @Nullable Sizes withinEllipsoid;
  private @Nullable Forces forces;
  private @Nullable PhaseView phase;

  /**
   * Lengths in the scene.
   *
   * @param omega that of the greatest |ω|
   * @param body the body's radius
   * @param axes those of the three principal axes
   */
  private record Sizes(double omega, double body, Vector3D axes) {}

  /**
   * What others need to draw alongside.
   *
   * @param bodyRadius zero if the body is out of sight
   * @param sphere a shot in which the momentum sphere has radius 1, if it was drawn
   * @param tip that of ω, in body axes, unless the body is at rest
   */
  record Drawn(double bodyRadius, Optional<Shot> sphere, Optional<Vector3D> tip) {}

  RotationView(FreeRotation rotation, BodyModel model) {
    this.rotation = rotation;
    this.model = model;
    inertia = rotation.inertia();
    family = new PathFamily(inertia);
    Optional<FreeRotation> spinning = Optional.of(rotation).filter(r -> r.peakRate() > 0);
    poinsot = spinning.map(Poinsot::new);
    sphere = spinning.map(MomentumSphere::new);
    alone =
        new Sizes(
            1.5,
            BODY_RADIUS,
            Vectors.of(
                i ->
                    Math.max(
                        0.85, 0.26 + BODY_RADIUS * model.greatest(inertia.axis(i)::dotProduct))));
    double span =
        Math.max(
            6 * Math.PI / rotation.analysis().precessionRate(),
            rotation.analysis().period().orElse(0) / 2);
    traces =
        inertia.axes().stream()
            .map(
                axis ->
                    new Trail(
                        t -> rotation.at(t).attitude().toSpace(axis), rotation.peakRate(), span))
            .toList();
  }

  FreeRotation rotation() {
    return rotation;
  }

  Drawn draw(Shot shot) {
    // Beside a body frame, the space frame is kept for the body itself.
    boolean momentumSpace =
        sphere.isPresent()
            && (shot.inBody() || shot.scenario().get(Keys.FRAME) != Viewpoint.BOTH)
            && Stream.of(
                    FreeBodyLayers.SPHERE,
                    FreeBodyLayers.ENERGY,
                    FreeBodyLayers.CLOUD,
                    FreeBodyLayers.PHASE)
                .anyMatch(shot::shows);
    boolean ellipsoid =
        poinsot.isPresent()
            && (shot.shows(FreeBodyLayers.ELLIPSOID) || shot.shows(FreeBodyLayers.FAMILY));
    boolean solidSphere =
        momentumSpace && shot.inBody() && !ellipsoid && !shot.shows(FreeBodyLayers.CONES);
    Sizes sizes = sizes(shot, ellipsoid, momentumSpace);
    boolean lumps =
        (shot.shows(FreeBodyLayers.FORCES) || shot.lights(Meaning.TORQUE))
            && poinsot.isPresent()
            && !solidSphere;
    if (lumps) {
      forces = forces == null ? new Forces(rotation, model) : forces;
      forces.draw(shot, sizes.body, MOMENTUM_LENGTH);
      if (shot.shows(FreeBodyLayers.BODY)) {
        model.drawGhost(shot.body(), sizes.body, shot.body().theme().muted());
      }
    } else if (shot.shows(FreeBodyLayers.BODY) && !solidSphere) {
      drawBody(shot, sizes.body);
    }
    poinsot.ifPresent(construction -> drawSpin(construction, shot, sizes.omega));
    drawAxes(shot, sizes.axes, !lumps && shot.shows(FreeBodyLayers.AXES));
    Optional<Shot> onSphere =
        sphere.filter(s -> momentumSpace).map(s -> s.draw(shot, family, solidSphere));
    if (shot.shows(FreeBodyLayers.EULER)) {
      EulerArcs.draw(shot);
    } else if (shot.shows(FreeBodyLayers.SPACE)) {
      SpaceAxes.draw(shot.space(), !shot.inBody(), 3);
    }
    return new Drawn(
        solidSphere ? 0 : sizes.body,
        onSphere,
        poinsot.map(p -> p.scaled(shot.state().omega()).scalarMultiply(sizes.omega)));
  }

  private void drawBody(Shot shot, double radius) {
    if (shot.shows(FreeBodyLayers.EARTH)) {
      model.drawAsEarth(shot.body(), radius);
    } else {
      model.draw(shot.body(), radius);
    }
    shot.scenario()
        .settings()
        .find(Keys.BUILDING)
        .ifPresent(part -> model.drawWorkings(shot.body(), radius, part));
  }

  /** Adds the geometric phase to what was drawn, if it is shown, and returns its line of text. */
  Optional<String> drawPhase(Shot shot, Drawn drawn) {
    if (!shot.shows(FreeBodyLayers.PHASE)) {
      return Optional.empty();
    }
    phase = phase == null ? new PhaseView(rotation, model) : phase;
    return phase.draw(shot, drawn);
  }

  private Sizes sizes(Shot shot, boolean ellipsoid, boolean momentumSpace) {
    if (ellipsoid) {
      withinEllipsoid = withinEllipsoid == null ? fitted(poinsot.orElseThrow()) : withinEllipsoid;
      return withinEllipsoid;
    }
    if (momentumSpace) {
      return new Sizes(1.6, 0.85, Vectors.of(i -> 1.6));
    }
    if (shot.shows(FreeBodyLayers.PHASE)) {
      return new Sizes(alone.omega, 0.9, alone.axes.scalarMultiply(0.8));
    }
    if (shot.shows(FreeBodyLayers.EULER)) {
      return new Sizes(alone.omega, 0.72, Vectors.of(i -> EulerArcs.AXIS_LENGTH));
    }
    return shot.shows(FreeBodyLayers.CONES)
        ? new Sizes(1.55, 0.8, Vectors.of(i -> i == symmetryAxis() ? 1.65 : 0.95))
        : alone;
  }

  private int symmetryAxis() {
    return rotation.analysis().circledAxis().orElse(-1);
  }

  private Sizes fitted(Poinsot construction) {
    double omega = 1.6 / construction.reach();
    return new Sizes(
        omega,
        0.68 * omega / model.greatest(construction::depth),
        Vectors.of(i -> omega * Vectors.get(construction.semiAxes(), i) + 0.14));
  }

  private void drawAxes(Shot shot, Vector3D lengths, boolean arrows) {
    for (int axis = 0; axis < 3; axis++) {
      Colour colour = shot.colour(Meaning.axis(axis));
      double length = Vectors.get(lengths, axis);
      boolean traced = shot.shows(FreeBodyLayers.TRACES.get(axis));
      if (traced || arrows) {
        shot.body().axis(axis, inertia.axis(axis), length);
      }
      if (traced && !shot.inBody()) {
        traces
            .get(axis)
            .drawBehind(shot.scaled(length).space(), shot.time(), colour.faded(0.9), 1.8);
      }
    }
  }

  private void drawSpin(Poinsot construction, Shot shot, double unit) {
    Sketch space = shot.space();
    Vector3D tip = construction.scaled(shot.state().omegaInSpace()).scalarMultiply(unit);
    if (shot.shows(FreeBodyLayers.OMEGA)) {
      space.arrow(tip, 0.018, shot.colour(Meaning.OMEGA));
      space.letterBeside("ω", tip, shot.colour(Meaning.OMEGA), 1);
    }
    if (shot.shows(FreeBodyLayers.MOMENTUM)) {
      Vector3D momentum = construction.normal().scalarMultiply(MOMENTUM_LENGTH);
      space.arrow(momentum, 0.013, shot.colour(Meaning.MOMENTUM));
      // Level with the arrow's head, since its point is close to the edge of the view.
      space.letterBeside("L", momentum.scalarMultiply(0.96), shot.colour(Meaning.MOMENTUM), -1);
    }
    if (shot.shows(FreeBodyLayers.POLHODE) || shot.shows(FreeBodyLayers.HERPOLHODE)) {
      space.bead(tip, 0.022, shot.colour(Meaning.OMEGA));
    }
    construction.draw(shot.scaled(unit), family);
  }
}
