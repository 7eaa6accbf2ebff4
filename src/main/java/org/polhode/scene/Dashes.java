package org.polhode.scene;

import java.util.List;
import org.polhode.claim.Dash;

/** Each line of a plot has its own dashes, so that colour is never the only difference. */
public final class Dashes {
  private static final List<List<Double>> IN_TURN =
      List.of(List.of(), List.of(7.0, 3.0), List.of(1.2, 3.0), List.of(7.0, 3.0, 1.2, 3.0));

  /** Theory mostly lies on the motion, which must show between its dashes. */
  private static final List<Double> THEORY = List.of(3.5, 7.0);

  private Dashes() {}

  /** The lengths of a line's dashes and gaps in turn, in logical pixels; none if it is solid. */
  public static List<Double> of(Plot plot, int index) {
    return isTheory(plot.lines().get(index)) ? THEORY : IN_TURN.get(index % IN_TURN.size());
  }

  static boolean isTheory(Plot.Line line) {
    return line.quantity().key().startsWith(Dash.PREFIX);
  }
}
