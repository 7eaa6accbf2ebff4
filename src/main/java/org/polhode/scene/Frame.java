package org.polhode.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Everything in the 3D view at one instant: a pure function of scenario, time and theme. */
public record Frame(Theme theme, List<Pane> panes, List<Key> legend) {

  /** Names something that carries no label of its own. */
  public record Key(String text, Colour colour) {}

  /** The projection of each pane, on the grid that shows them largest. */
  public List<Projection> projections(Viewport viewport) {
    int count = panes.size();
    IntFunction<Integer> rowsFor = columns -> (count + columns - 1) / columns;
    int columns =
        IntStream.rangeClosed(1, count)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    n ->
                        Math.min(
                            1.1 * viewport.width() / n,
                            1.0 * viewport.height() / rowsFor.apply(n))))
            .orElse(1);
    int rows = rowsFor.apply(columns);
    List<Projection> projections = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int left = viewport.width() * (i % columns) / columns;
      int top = viewport.height() * (i / columns) / rows;
      int right = viewport.width() * (i % columns + 1) / columns;
      int bottom = viewport.height() * (i / columns + 1) / rows;
      projections.add(
          new Projection(panes.get(i).camera(), new Area(left, top, right - left, bottom - top)));
    }
    return projections;
  }
}
