package org.polhode.stage.toss;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polhode.body.Inertia;
import org.polhode.body.Solid;
import org.polhode.dynamics.State;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Viewpoint;
import org.polhode.scene.Frame;
import org.polhode.scene.Pane;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.BodyModel;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Stage;
import org.polhode.system.TossLayers;
import org.polhode.system.TossMotion;
import org.polhode.toss.Flight;

/** Shows the measured body and the fitted one in the room, and their polhodes in the body. */
final class TossStage implements Stage {
  /** The length of the greatest |ω| of a flight. */
  private static final double REACH = 1.5;

  private final TossMotion motion;
  private final Inertia inertia;
  private final BodyModel model;
  private @Nullable TossPaths paths;

  TossStage(TossMotion motion) {
    this.motion = motion;
    inertia = motion.body().inertia();
    model = new BodyModel(motion.body(), Solid.BOX);
  }

  @Override
  public Frame frame(Scenario scenario, State state, Theme theme) {
    Viewpoint viewpoint = scenario.get(Keys.FRAME);
    Optional<Flight> flight = motion.flightFor(state.time());
    Optional<TossPaths> path = flight.map(this::pathsOf);
    double reach = path.map(curves -> curves.reach(scenario.get(TossLayers.ELLIPSOID))).orElse(5.0);
    double inRoom =
        REACH
            / Math.max(
                path.map(curves -> curves.reach(false)).orElse(reach), state.omega().getNorm());
    List<Pane> panes = new ArrayList<>();
    List<Frame.Key> legend = List.of();
    if (viewpoint != Viewpoint.BODY) {
      boolean flying =
          flight.filter(current -> current.window().contains(state.time())).isPresent();
      String phase = flying ? "In flight" : "Not in flight";
      panes.add(
          inRoom(
              Shot.of(scenario, state, theme, false),
              inRoom,
              motion.isSimulated() ? "Simulated" : "Measured",
              phase));
      flight
          .flatMap(current -> motion.fittedAt(current, state.time()))
          .ifPresent(
              fitted ->
                  panes.add(
                      inRoom(
                          Shot.of(scenario, fitted, theme, false),
                          inRoom,
                          "Fitted",
                          flying ? "With drag" : "Waiting")));
    }
    int minor = viewpoint == Viewpoint.BOTH ? panes.size() : 0;
    if (viewpoint != Viewpoint.SPACE) {
      Shot shot = Shot.of(scenario, state, theme, true);
      drawBody(shot, 0.55, 1.62);
      drawVectors(shot, Math.min(inRoom, REACH / reach));
      path.ifPresent(curves -> curves.draw(shot.scaled(REACH / reach)));
      panes.add(
          shot.space()
              .pane(
                  shot.frameName(), "The path of ω, as seen riding on the body", Optional.empty()));
      legend = shot.space().keys();
    }
    return new Frame(theme, panes, legend, minor);
  }

  private TossPaths pathsOf(Flight flight) {
    if (paths == null || !paths.isOf(flight)) {
      paths = new TossPaths(motion.recording(), flight, motion.fitOf(flight), inertia);
    }
    return paths;
  }

  private Pane inRoom(Shot whole, double unit, String title, String note) {
    Shot shot = whole.scaled(0.9);
    drawBody(shot, 1.3, 1.5);
    drawVectors(shot, unit);
    return shot.space()
        .pane(title, motion.isFitted() ? note : note + "; the shape is a guess", Optional.empty());
  }

  private void drawBody(Shot shot, double radius, double axisLength) {
    model.draw(shot.body(), radius);
    for (int axis = 0; axis < 3 && shot.shows(TossLayers.AXES); axis++) {
      shot.body().axis(axis, inertia.axis(axis), axisLength);
    }
  }

  private void drawVectors(Shot shot, double unit) {
    State state = shot.state();
    if (shot.shows(TossLayers.OMEGA)) {
      shot.space()
          .labelledArrow(
              "ω", state.omegaInSpace().scalarMultiply(unit), 0.018, shot.colour(Meaning.OMEGA));
    }
    if (shot.shows(TossLayers.MOMENTUM) && !shot.inBody() && motion.isFitted()) {
      double length = 1.05 * REACH * Math.min(1, 2 * unit * state.omega().getNorm());
      shot.space()
          .labelledArrow(
              "L",
              Vectors.direction(state.momentumInSpace()).scalarMultiply(length),
              0.013,
              shot.colour(Meaning.MOMENTUM));
    }
  }
}
