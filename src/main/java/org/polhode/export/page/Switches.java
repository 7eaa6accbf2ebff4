package org.polhode.export.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.polhode.parameter.Parameter;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
import org.polhode.scene.Placement;

/**
 * Finds which items belong to each layer that is shown, by drawing without it. A layer whose going
 * also changes what stays gets no switch, since hiding its items would not be what Polhode draws.
 */
final class Switches {
  /** The bit of items that are right only from the scenario's camera, such as a ball's outline. */
  private static final int OWN_CAMERA = 1;

  /** A layer, and the bit that its items have. */
  record Switch(String label, int bit) {}

  private record Mark(Store.Style style, Placement placement, int detail) {}

  private final List<Parameter<Boolean>> layers;
  private final Map<List<Object>, int[]> known = new HashMap<>();
  private int used;
  private int entangled;

  Switches(Scenario scenario) {
    layers = scenario.system().layers().stream().filter(scenario::get).limit(30).toList();
  }

  /** The bits of each item of a frame, pane after pane. Frames of the same make-up share them. */
  int[] of(Frame frame, Scenario shown, Function<Scenario, Frame> draw) {
    List<Mark> marks = marks(frame);
    return known.computeIfAbsent(
        List.of(shown.get(Keys.FRAME), marks.stream().map(Mark::style).toList()),
        unseen -> find(marks, shown, draw));
  }

  private int[] find(List<Mark> marks, Scenario shown, Function<Scenario, Frame> draw) {
    int[] bits = new int[marks.size()];
    Scenario turned = shown.with(Keys.AZIMUTH, shown.get(Keys.AZIMUTH) + 0.01);
    markMissing(marks, marks(draw.apply(turned)), bits, OWN_CAMERA);
    for (int i = 0; i < layers.size(); i++) {
      List<Mark> without = marks(draw.apply(shown.with(layers.get(i), false)));
      if (!markMissing(marks, without, bits, 2 << i)) {
        entangled |= 2 << i;
      }
    }
    return bits;
  }

  /** Gives a bit to the marks that the others lack, and says whether the others have none new. */
  private boolean markMissing(List<Mark> marks, List<Mark> others, int[] bits, int bit) {
    List<Mark> left = new ArrayList<>(others);
    for (int i = 0; i < bits.length; i++) {
      if (!left.remove(marks.get(i))) {
        bits[i] |= bit;
        used |= bit;
      }
    }
    // A shadow goes with whatever casts it.
    return left.stream().allMatch(mark -> mark.style.kind().equals("wash"));
  }

  private static List<Mark> marks(Frame frame) {
    return frame.panes().stream()
        .flatMap(pane -> pane.items().stream())
        .map(item -> new Mark(Store.style(item), Store.placement(item), detail(item)))
        .toList();
  }

  private static int detail(Item item) {
    if (item instanceof Item.Wash wash) {
      return Arrays.hashCode(wash.opacities());
    }
    return item instanceof Item.Curve curve ? curve.points().count() : 0;
  }

  List<Switch> offered() {
    return IntStream.range(0, layers.size())
        .mapToObj(i -> new Switch(layers.get(i).label(), 2 << i))
        .filter(layer -> (layer.bit & used & ~entangled) != 0)
        .toList();
  }
}
