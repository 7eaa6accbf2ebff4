package org.polhode.stage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Theme;

/** Picks items out of frames. */
public final class Frames {
  private Frames() {}

  public static Frame of(Scenario scenario, double time) {
    Run run = new Run(scenario, () -> false);
    return run.frame(scenario, run.motion().at(time), Theme.DARK);
  }

  static <T extends Item> Stream<T> items(Pane pane, Class<T> type) {
    return pane.items().stream().filter(type::isInstance).map(type::cast);
  }

  public static Vector3D tag(Pane pane, String text) {
    return items(pane, Item.Tag.class)
        .filter(tag -> tag.text().equals(text))
        .findFirst()
        .orElseThrow()
        .anchor();
  }

  public static Item.Surface surface(Pane pane, Mesh mesh) {
    return items(pane, Item.Surface.class)
        .filter(surface -> surface.mesh().equals(mesh))
        .findFirst()
        .orElseThrow();
  }

  static List<Vector3D> points(Item.Curve curve) {
    return IntStream.range(0, curve.points().count())
        .mapToObj(i -> curve.placement().point(curve.points().get(i)))
        .toList();
  }

  /** The points of each curve that has a meaning's colour. */
  public static List<List<Vector3D>> curves(Pane pane, Meaning meaning) {
    return items(pane, Item.Curve.class)
        .filter(curve -> curve.colour().rgb() == Theme.DARK.of(meaning).rgb())
        .map(Frames::points)
        .toList();
  }
}
