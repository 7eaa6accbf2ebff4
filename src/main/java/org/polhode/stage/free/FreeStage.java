package org.polhode.stage.free;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.dynamics.State;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Viewpoint;
import org.polhode.scene.Frame;
import org.polhode.scene.Grip;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.BodyModel;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.Stage;
import org.polhode.system.FreeBodyLayers;
import org.polhode.system.FreeMotion;
import org.polhode.system.FreeRotation;
import org.polhode.system.SpinAnalysis;

/** Arranges a free body's panes: space frame, body frame, both, or three copies. */
final class FreeStage implements Stage {
  private final FreeMotion motion;
  private final BodyModel model;
  private final RotationView main;
  private final Map<Integer, RotationView> copies = new HashMap<>();
  private @Nullable List<DoubleFunction<Vector3D>> cloud;

  FreeStage(FreeMotion motion) {
    this.motion = motion;
    model = BodyModel.growing(motion.body(), motion.solid());
    main = new RotationView(motion.rotation(), model);
  }

  @Override
  public Frame frame(Scenario scenario, State state, Theme theme) {
    return frame(scenario, state, theme, Optional.empty());
  }

  /** {@code tap} is where the blow fell that began this motion, in body radii. */
  Frame frame(Scenario scenario, State state, Theme theme, Optional<Vector3D> tap) {
    return arranged(
        scenario.settings().has(Keys.BUILDING) ? forBuilding(scenario) : scenario,
        state,
        theme,
        tap);
  }

  /** The body and its axes alone, and closer. */
  private static Scenario forBuilding(Scenario scenario) {
    Settings settings = scenario.settings().with(Keys.ZOOM, 1.2 * scenario.get(Keys.ZOOM));
    for (Parameter<Boolean> layer : scenario.system().layers()) {
      settings =
          settings.with(
              layer, layer.equals(FreeBodyLayers.BODY) || layer.equals(FreeBodyLayers.AXES));
    }
    return new Scenario(settings);
  }

  private Frame arranged(Scenario scenario, State state, Theme theme, Optional<Vector3D> tap) {
    Viewpoint viewpoint = scenario.get(Keys.FRAME);
    List<Pane> panes = new ArrayList<>();
    Set<Frame.Key> legend = new LinkedHashSet<>();
    if (scenario.get(FreeBodyLayers.COPIES)) {
      for (int axis = 0; axis < 3; axis++) {
        RotationView copy =
            copies.computeIfAbsent(axis, about -> new RotationView(motion.about(about), model));
        Shot shot =
            Shot.of(scenario, copy.rotation().at(state.time()), theme, viewpoint == Viewpoint.BODY);
        copy.draw(shot);
        panes.add(copyPane(axis, copy.rotation(), shot));
        legend.addAll(shot.space().keys());
      }
    } else {
      for (Shot shot : Shot.all(scenario, state, theme)) {
        panes.add(mainPane(shot, tap));
        legend.addAll(shot.space().keys());
      }
    }
    return new Frame(theme, panes, List.copyOf(legend));
  }

  private static Pane copyPane(int axis, FreeRotation rotation, Shot shot) {
    SpinAnalysis analysis = rotation.analysis();
    boolean alongLine =
        rotation.inertia().isLine() && axis == rotation.inertia().ascending().get(0);
    String outcome =
        alongLine ? ": nothing to spin" : analysis.isStable() ? ": stable" : ": unstable";
    String verdict = shot.scenario().get(Keys.CONCEALED) ? "" : outcome;
    return shot.space()
        .pane(
            "Axis " + (axis + 1) + verdict,
            shot.frameName() + ", " + analysis.rank(axis) + " moment",
            Optional.empty());
  }

  private Pane mainPane(Shot shot, Optional<Vector3D> tap) {
    RotationView.Drawn drawn = main.draw(shot);
    if (shot.shows(FreeBodyLayers.TWIN) && drawn.bodyRadius() > 0) {
      Sketch twin = shot.space().in(Placement.of(motion.twin().at(shot.time()).attitude()));
      model.drawGhost(twin, 1.015 * drawn.bodyRadius(), shot.colour(Meaning.TWIN));
      twin.key("Ghost twin", shot.colour(Meaning.TWIN));
    }
    tap.filter(point -> drawn.bodyRadius() > 0)
        .ifPresent(point -> Handling.drawTap(shot, point.scalarMultiply(drawn.bodyRadius())));
    Ghosts.draw(shot, model, drawn.bodyRadius(), motion.methods());
    if (shot.shows(FreeBodyLayers.CLOUD)) {
      drawn.sphere().ifPresent(sphere -> drawCloud(shot, sphere.body()));
    }
    Optional<String> phase = main.drawPhase(shot, drawn);
    return shot.space()
        .pane(
            shot.frameName(),
            motion.ownStop(shot.time()).or(() -> phase).orElse(shot.frameNote()),
            drawn
                .sphere()
                .map(sphere -> new Grip(sphere.body().placement(), FreeMotion::withMomentumAlong)))
        .with(Handling.handle(shot, model, drawn));
  }

  private void drawCloud(Shot shot, Sketch unitSphere) {
    List<DoubleFunction<Vector3D>> starts = cloud == null ? motion.cloud() : cloud;
    cloud = starts;
    unitSphere.dots(
        Points.of(starts.size(), i -> starts.get(i).apply(shot.time())),
        shot.colour(Meaning.TWIN),
        3);
    unitSphere.key("1,000 nearby starts", shot.colour(Meaning.TWIN));
  }
}
