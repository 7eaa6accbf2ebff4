package org.polhode.export.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.polhode.scene.Camera;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;

/** Enough of a frame to tell what two frames share: its items pane after pane, then its legend. */
record Marks(List<Camera> cameras, List<Mark> all) {
  record Mark(int pane, Store.Style style, Placement placement, int detail) {}

  static Marks of(Frame frame) {
    List<Mark> all = new ArrayList<>();
    for (int pane = 0; pane < frame.panes().size(); pane++) {
      for (Item item : frame.panes().get(pane).items()) {
        all.add(new Mark(pane, Store.style(item), Store.placement(item), detail(item)));
      }
    }
    for (Frame.Key key : frame.legend()) {
      Store.Style style = new Store.Style("key", key.colour().rgb(), 0, false, key.text());
      all.add(new Mark(-1, style, Placement.IDENTITY, 0));
    }
    return new Marks(frame.panes().stream().map(Pane::camera).toList(), all);
  }

  private static int detail(Item item) {
    if (item instanceof Item.Wash wash) {
      return Arrays.hashCode(wash.opacities());
    }
    return item instanceof Item.Curve curve ? curve.points().count() : 0;
  }

  /** For each of these, whether the others have it too. */
  boolean[] sharedWith(Marks others) {
    Map<Mark, Integer> left = new HashMap<>();
    others.all.forEach(mark -> left.merge(mark, 1, Integer::sum));
    boolean[] shared = new boolean[all.size()];
    for (int i = 0; i < shared.length; i++) {
      shared[i] = left.merge(all.get(i), -1, Integer::sum) >= 0;
    }
    return shared;
  }

  /** Whether the others only add to these, or if {@code shadows} may, change a shadow as well. */
  boolean within(Marks others, boolean shadows) {
    boolean[] shared = sharedWith(others);
    for (int i = 0; i < shared.length; i++) {
      if (!shared[i] && !(shadows && all.get(i).style.kind().equals("wash"))) {
        return false;
      }
    }
    return cameras.equals(others.cameras);
  }

  /** The same for frames that differ only in where things are and what they say. */
  List<?> makeUp() {
    return all.stream().map(m -> List.of(m.pane, m.style.kind(), m.style.rgb())).toList();
  }
}
