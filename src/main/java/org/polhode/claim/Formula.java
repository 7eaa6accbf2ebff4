package org.polhode.claim;

import java.util.List;
import org.polhode.dynamics.State;

/**
 * A textbook's result, with where it holds. Whether it does is judged on the run.
 *
 * @param name as the subject of a sentence: "Small-angle theory"
 * @param needs its assumption, or the one that these settings break: "a small swing"
 */
public record Formula(String name, String needs) {
  /** A figure agrees if it misses by no more than this share. */
  private static final double CLOSE = 0.03;

  /** A curve is followed until it misses by this share of the motion's greatest size. */
  private static final double ASTRAY = 0.1;

  public static boolean agrees(Claim measured, double predicted) {
    return Math.abs(measured.value() - predicted) <= CLOSE * Math.abs(predicted) + measured.floor();
  }

  /** A sentence on how its figure compares with the run's. */
  public Statement against(Claim measured, double predicted) {
    return Statement.of(
            agrees(measured, predicted)
                ? "%1$s gives %2$s."
                : "%1$s gives %2$s, and fails here: it needs %3$s.",
            name,
            measured.text(predicted),
            needs)
        .because(measured);
  }

  /** A sentence for a run that is not of the kind that it describes at all. */
  public Statement fails() {
    return Statement.of("%s fails here: it needs %s.", name, needs);
  }

  /** Whether the run follows the dashed line of one of its columns. */
  public static boolean isFollowed(Watch run, String column) {
    return isFollowed(run.states(), run.column(column), run.column(Dash.PREFIX + column));
  }

  static boolean isFollowed(List<State> states, Signal simulated, Signal predicted) {
    double size = states.stream().mapToDouble(simulated.abs()::of).max().orElse(0);
    return states.stream()
        .mapToDouble(simulated.minus(predicted).abs()::of)
        .allMatch(miss -> miss <= ASTRAY * size + simulated.floor());
  }

  /** A sentence on whether the run follows the dashed line of one of its columns. */
  public Statement along(Watch run, String column) {
    Claim miss = run.most(run.column(column).minus(run.column(Dash.PREFIX + column)).abs());
    return (isFollowed(run, column) ? Statement.of("%s agrees.", name) : fails()).because(miss);
  }
}
