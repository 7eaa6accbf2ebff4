package org.polhode.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Twin;
import org.polhode.scene.Camera;
import org.polhode.scene.Colour;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Stage;

/** A twin's run, drawn by its own stage and laid over a frame as glass. */
final class Ghost {
  /** A part nearer than this to the real one, in the pane's lengths, would only tint it. */
  private static final double HIDDEN = 0.012;

  private static final double OPACITY = 0.13;

  private record Solved(Twin.Nudged nudged, Motion motion, Stage stage) {}

  private final Twin twin;
  private final BooleanSupplier cancelled;
  private @Nullable Solved solved;

  Ghost(Twin twin, BooleanSupplier cancelled) {
    this.twin = twin;
    this.cancelled = cancelled;
  }

  boolean isOf(Twin other) {
    return twin.equals(other);
  }

  private Solved solved() {
    if (solved == null) {
      Twin.Nudged nudged = twin.nudged();
      Motion motion = nudged.scenario().solve(cancelled);
      solved = new Solved(nudged, motion, Stages.of(motion));
    }
    return solved;
  }

  Frame over(Frame frame, Stage leader, Scenario scenario, State state) {
    Colour colour = frame.theme().of(Meaning.TWIN);
    List<Pane> panes = new ArrayList<>(frame.panes());
    List<Frame.Key> legend = new ArrayList<>(frame.legend());
    try {
      Solved run = solved();
      Settings looks = scenario.settings().without(scenario.system().parameters());
      Scenario shown = new Scenario(looks.overlaidBy(run.nudged.scenario().settings()));
      List<Pane> own =
          run.stage.beside(shown, leader, state, run.motion.at(state.time()), frame.theme());
      for (int i = 0; i < Math.min(own.size(), panes.size()); i++) {
        panes.set(i, haunted(panes.get(i), own.get(i), colour.faded(OPACITY)));
      }
      legend.add(new Frame.Key("Twin: " + run.nudged.change(), colour));
    } catch (BadInputException refused) {
      legend.add(new Frame.Key("No twin: " + refused.getMessage(), colour));
    }
    return new Frame(frame.theme(), panes, legend, frame.minor());
  }

  /** Stands, planets and whatever else the two have in the same place are drawn only once. */
  private static Pane haunted(Pane real, Pane twin, Colour glass) {
    List<Item.Surface> there = matter(real).toList();
    List<Item> items = new ArrayList<>(real.items());
    // A twin that has strayed far from a followed body could pass through the camera.
    List<Item.Surface> parts =
        matter(twin)
            .filter(part -> part.placement().origin().getNorm() < Camera.DISTANCE / 2)
            .toList();
    parts.stream()
        .filter(part -> parts.stream().noneMatch(whole -> isSunkIn(whole, part)))
        .filter(
            part ->
                there.stream().noneMatch(other -> coincide(part.placement(), other.placement())))
        .forEach(
            part ->
                items.add(new Item.Surface(part.mesh(), part.placement().scaled(1.01), glass, 0)));
    return real.showing(items);
  }

  private static Stream<Item.Surface> matter(Pane pane) {
    return pane.items().stream()
        .filter(Item.Surface.class::isInstance)
        .map(Item.Surface.class::cast)
        .filter(Item.Surface::isMatter);
  }

  /** A lump on a ball would only thicken the glass. */
  private static boolean isSunkIn(Item.Surface whole, Item.Surface part) {
    return whole.mesh() == Mesh.SPHERE
        && length(part.placement()) < length(whole.placement())
        && whole.placement().own(part.placement().origin()).getNorm() < 0.5;
  }

  private static double length(Placement part) {
    return Math.max(part.x().getNorm(), Math.max(part.y().getNorm(), part.z().getNorm()));
  }

  private static boolean coincide(Placement one, Placement other) {
    return one.origin().distance(other.origin()) < HIDDEN
        && one.x().distance(other.x()) < HIDDEN
        && one.y().distance(other.y()) < HIDDEN
        && one.z().distance(other.z()) < HIDDEN;
  }
}
