package org.polhode.claim;

import java.util.List;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.State;

/** A mechanism whose sentence is found from its run. */
public interface Narrated extends Mechanism {
  /**
   * What happens in a run. {@link Watch#tell} adds the stop, if these words leave it out, and says
   * if only the first part of the run was watched.
   */
  Statement tell(Watch run);

  /** What the dashed line beside a column means at these settings. */
  default Dash dash(String column) {
    return Dash.CURVE;
  }

  @Override
  default Chart judged(Chart chart, List<State> states) {
    return Dash.isIn(chart) ? dash(chart.quantities().get(0).key()).applyTo(chart, states) : chart;
  }
}
