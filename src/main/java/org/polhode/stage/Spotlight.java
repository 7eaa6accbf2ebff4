package org.polhode.stage;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;

/**
 * Lights what has one meaning in a frame, and dims what has another. A meaning has one colour, so
 * no stage needs to know.
 */
final class Spotlight {
  private static final double DIMMED = 0.3;

  private final Frame frame;
  private final int lit;
  private final Set<Integer> meaningful;

  Spotlight(Frame frame, Meaning meaning) {
    this.frame = frame;
    lit = frame.theme().of(meaning).rgb();
    meaningful =
        Arrays.stream(Meaning.values())
            .filter(other -> other != Meaning.NEUTRAL)
            .map(other -> frame.theme().of(other).rgb())
            .collect(Collectors.toSet());
  }

  /** The frame as it was, if nothing in it has that meaning. */
  Frame frame() {
    boolean present =
        frame.panes().stream()
            .flatMap(pane -> pane.items().stream())
            .anyMatch(item -> item.colour().rgb() == lit);
    return present
        ? new Frame(
            frame.theme(),
            frame.panes().stream().map(this::shone).toList(),
            frame.legend(),
            frame.minor())
        : frame;
  }

  private Pane shone(Pane pane) {
    return pane.showing(
        pane.items().stream()
            .map(item -> meaningful.contains(item.colour().rgb()) ? shone(item) : item)
            .toList());
  }

  private Item shone(Item item) {
    boolean on = item.colour().rgb() == lit;
    // Mixed rather than faded, since a solid that is not opaque is glass.
    Colour colour = item.colour().mixed(frame.theme().background(), on ? 0 : 1 - DIMMED);
    double growth = on ? 1.8 : 1;
    if (item instanceof Item.Surface solid) {
      boolean arrow = solid.mesh().equals(Mesh.WIRE) || solid.mesh().equals(Mesh.CONE);
      return new Item.Surface(
          solid.mesh(),
          arrow ? solid.placement().stretched(new Vector3D(growth, growth, 1)) : solid.placement(),
          colour,
          Math.max(solid.glow(), 0.8),
          solid.matte());
    }
    if (item instanceof Item.Curve curve) {
      return new Item.Curve(
          curve.points(),
          curve.placement(),
          colour,
          growth * curve.width(),
          curve.fade(),
          curve.showsThrough());
    }
    return item instanceof Item.Tag tag
        ? new Item.Tag(
            tag.text(), tag.anchor(), colour, tag.right(), tag.down(), tag.size(), tag.onward())
        : item;
  }
}
