package org.polhode.claim;

import java.util.List;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;

/** What the dashed line of a chart means at the present settings. */
public enum Dash {
  /** The motion should follow it. Where it does not, the legend says that the theory fails. */
  CURVE,
  /** A level that exact theory gives, such as a bound or an equilibrium. */
  LEVEL,
  /** The formula does not describe these settings, so it is not drawn. */
  WITHHELD;

  /** The column of a dashed line is named by this and the column of the motion. */
  public static final String PREFIX = "predicted_";

  /** Whether a chart is of one quantity beside its prediction. */
  static boolean isIn(Chart chart) {
    return chart.quantities().size() == 2 && chart.quantities().get(1).key().startsWith(PREFIX);
  }

  /** The chart as it is to be drawn over some states. A curve ends where the motion stops. */
  Chart applyTo(Chart chart, List<State> states) {
    Quantity simulated = chart.quantities().get(0);
    Quantity theory = chart.quantities().get(1);
    List<State> moving = states.stream().filter(state -> !Samples.hasStopped(state)).toList();
    boolean holds =
        this == LEVEL
            || (this == CURVE
                && Formula.isFollowed(moving, Signal.of(simulated), Signal.of(theory)));
    if (holds && (this == LEVEL || moving.size() == states.size())) {
      return chart;
    }
    Quantity marked =
        new Quantity(
            theory.key(),
            holds ? theory.symbol() : this == CURVE ? "Theory fails" : "No theory here",
            theory.unit(),
            theory.meaning(),
            state -> this == CURVE && !Samples.hasStopped(state) ? theory.of(state) : Double.NaN);
    return new Chart(
        chart.key(), chart.title(), List.of(simulated, marked), chart.across(), chart.style());
  }
}
