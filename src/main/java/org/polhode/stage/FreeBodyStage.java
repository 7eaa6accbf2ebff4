package org.polhode.stage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.State;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Colour;
import org.polhode.scene.Frame;
import org.polhode.scene.Placement;
import org.polhode.scene.Theme;
import org.polhode.system.FreeBodyLayers;
import org.polhode.system.FreeMotion;

/** A torque-free body with its axes, ω, L and Poinsot's construction. */
final class FreeBodyStage implements Stage {
  private static final double MOMENTUM_LENGTH = 1.72;
  private static final double BODY_RADIUS = 1.12;

  private final Inertia inertia;
  private final BodyModel model;

  /** Absent for a body at rest. */
  private final Optional<Poinsot> poinsot;

  private final Sizes alone;
  private final Sizes withinEllipsoid;

  /**
   * Lengths in the scene.
   *
   * @param omega that of the greatest |ω|
   * @param body the body's radius
   * @param axes those of the three principal axes
   */
  private record Sizes(double omega, double body, Vector3D axes) {}

  FreeBodyStage(FreeMotion motion) {
    inertia = motion.body().inertia();
    model = new BodyModel(motion.body());
    poinsot = motion.peakRate() == 0 ? Optional.empty() : Optional.of(new Poinsot(motion));
    alone =
        new Sizes(
            1.5,
            BODY_RADIUS,
            Vectors.of(
                i ->
                    Math.max(
                        0.85, 0.26 + BODY_RADIUS * model.greatest(inertia.axis(i)::dotProduct))));
    withinEllipsoid = poinsot.map(this::fitted).orElse(alone);
  }

  private Sizes fitted(Poinsot construction) {
    double omega = 1.6 / construction.reach();
    return new Sizes(
        omega,
        0.68 * omega / model.greatest(construction::depth),
        Vectors.of(i -> omega * Vectors.get(construction.semiAxes(), i) + 0.14));
  }

  @Override
  public Frame frame(Scenario scenario, State state, Theme theme) {
    Sketch space = new Sketch(theme, Stage.camera(scenario));
    Sketch body = space.in(Placement.of(state.attitude()));
    Sizes sizes = scenario.get(FreeBodyLayers.ELLIPSOID) ? withinEllipsoid : alone;
    if (scenario.get(FreeBodyLayers.BODY)) {
      model.draw(body, sizes.body);
    }
    poinsot.ifPresent(construction -> drawSpin(construction, scenario, state, space, sizes.omega));
    if (scenario.get(FreeBodyLayers.AXES)) {
      drawAxes(body, sizes.axes);
    }
    if (scenario.get(FreeBodyLayers.SPACE)) {
      Floor.draw(space);
    }
    return new Frame(theme, List.of(space.pane("Space frame")), legend(scenario, theme));
  }

  private void drawAxes(Sketch body, Vector3D lengths) {
    for (int axis = 0; axis < 3; axis++) {
      Colour colour = body.theme().of(Meaning.axis(axis));
      double length = Vectors.get(lengths, axis);
      body.arrow(inertia.axis(axis).scalarMultiply(length), 0.009, colour);
      body.tag(
          Integer.toString(axis + 1),
          inertia.axis(axis).scalarMultiply(length + 0.09),
          colour,
          0,
          0,
          16);
    }
  }

  private static void drawSpin(
      Poinsot construction, Scenario scenario, State state, Sketch space, double unit) {
    Theme theme = space.theme();
    Vector3D tip = construction.scaled(state.omegaInSpace()).scalarMultiply(unit);
    if (scenario.get(FreeBodyLayers.OMEGA)) {
      space.arrow(tip, 0.018, theme.of(Meaning.OMEGA));
      space.tag("ω", tip, theme.of(Meaning.OMEGA), 18, -4, 21);
    }
    if (scenario.get(FreeBodyLayers.MOMENTUM)) {
      Vector3D momentum = construction.normal().scalarMultiply(MOMENTUM_LENGTH);
      space.arrow(momentum, 0.013, theme.of(Meaning.MOMENTUM));
      space.tag("L", momentum, theme.of(Meaning.MOMENTUM), -17, 4, 20);
    }
    Sketch rates = space.in(Placement.IDENTITY.scaled(unit));
    Sketch ratesInBody = rates.in(Placement.of(state.attitude()));
    if (scenario.get(FreeBodyLayers.ELLIPSOID)) {
      construction.drawEllipsoid(ratesInBody);
    }
    if (scenario.get(FreeBodyLayers.PLANE)) {
      construction.drawPlane(rates);
    }
    if (scenario.get(FreeBodyLayers.POLHODE)) {
      construction.drawPolhode(ratesInBody, state.time());
    }
    if (scenario.get(FreeBodyLayers.HERPOLHODE)) {
      construction.drawHerpolhode(rates, state.time());
    }
    if (scenario.get(FreeBodyLayers.POLHODE) || scenario.get(FreeBodyLayers.HERPOLHODE)) {
      space.bead(tip, 0.022, theme.of(Meaning.OMEGA));
    }
  }

  private List<Frame.Key> legend(Scenario scenario, Theme theme) {
    return Stream.of(
            Map.entry(FreeBodyLayers.POLHODE, Meaning.POLHODE),
            Map.entry(FreeBodyLayers.HERPOLHODE, Meaning.HERPOLHODE),
            Map.entry(FreeBodyLayers.ELLIPSOID, Meaning.ENERGY),
            Map.entry(FreeBodyLayers.PLANE, Meaning.NEUTRAL))
        .filter(layer -> poinsot.isPresent() && scenario.get(layer.getKey()))
        .map(layer -> new Frame.Key(layer.getKey().label(), theme.of(layer.getValue())))
        .toList();
  }
}
