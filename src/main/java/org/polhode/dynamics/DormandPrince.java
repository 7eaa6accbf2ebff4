package org.polhode.dynamics;

import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.BracketingNthOrderBrentSolver;
import org.jspecify.annotations.Nullable;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;

/**
 * Steps of order 8 whose length follows their error, with the equations' halts and sudden changes.
 *
 * <p>Commons Math has the same method, but builds the polynomial across every step and allocates as
 * it goes. This builds one only where it is read, and otherwise allocates nothing.
 */
final class DormandPrince {
  private static final int END = 12;
  private static final double SHORTEST_STEP = 1e-9;

  /** A stretch that needs more than this is far stiffer than its equations claimed. */
  private static final int MOST_EVALUATIONS = 500_000;

  private final Equations equations;
  private final double tolerance;
  private final double[][] slopes;
  private final double[] trial;
  private final double[] rough;
  private final double[] now;
  private final double[] next;

  /** The solver's time at the start of the stretch, from which {@link #time} is counted. */
  private double origin;

  private double time;
  private long evaluations;

  /** Where an integration stands: its variables, its next step, and the evaluations so far. */
  static final class Progress {
    private final double[] variables;
    private final double step;
    final long evaluations;

    private Progress(double[] variables, double step, long evaluations) {
      this.variables = variables;
      this.step = step;
      this.evaluations = evaluations;
    }

    static Progress start(Equations equations) {
      return new Progress(equations.start(), 0.05, 0);
    }
  }

  /** The polynomial across one step, whose times are counted from the start of its stretch. */
  static final class Arc {
    final double from;
    final double step;
    private final double[][] terms;

    private Arc(double from, double step, double[][] terms) {
      this.from = from;
      this.step = step;
      this.terms = terms;
    }

    double[] at(double time) {
      double share = (time - from) / step;
      double[] values = terms[terms.length - 1].clone();
      for (int term = terms.length - 2; term >= 0; term--) {
        double factor = term % 2 == 0 ? share : 1 - share;
        for (int i = 0; i < values.length; i++) {
          values[i] = terms[term][i] + factor * values[i];
        }
      }
      return values;
    }
  }

  DormandPrince(Equations equations, double tolerance) {
    this.equations = equations;
    this.tolerance = tolerance;
    int size = equations.start().length;
    slopes = new double[Tableau.STAGES.size()][size];
    trial = new double[size];
    rough = new double[size];
    now = new double[size];
    next = new double[size];
  }

  /**
   * Integrates a stretch, forwards or backwards. The result is the same whether or not {@code arcs}
   * is there to collect the steps.
   */
  Progress integrate(Progress start, double from, double span, @Nullable List<Arc> arcs) {
    System.arraycopy(start.variables, 0, now, 0, now.length);
    origin = from;
    time = 0;
    evaluations = 0;
    boolean running = settle(equations.margin(now) > 0);
    double wanted = start.step;
    while (time != span) {
      wanted = running ? Math.min(wanted, equations.longestStep()) : wanted;
      boolean last = wanted >= Math.abs(span - time);
      double step = last ? span - time : Math.copySign(wanted, span);
      double error = attempt(step);
      double factor = Math.max(0.2, Math.min(10, 0.9 / Math.sqrt(Math.sqrt(Math.sqrt(error)))));
      if (error < 1) {
        running = accept(step, last ? span : time + step, running, arcs);
        wanted = last ? wanted : Math.abs(step) * factor;
      } else {
        wanted = Math.abs(step) * (Double.isNaN(error) ? 0.2 : factor);
      }
      boolean stuck = wanted < SHORTEST_STEP || evaluations > MOST_EVALUATIONS;
      if (stuck && equations.giveUp(origin + time, now)) {
        evaluations = 0;
        running = settle(false);
        wanted = Math.abs(span);
      } else if (stuck) {
        throw new BadInputException(
            "The adaptive solver cannot follow this motion past %s: it changes too abruptly."
                .formatted(Unit.SECOND.format(from / equations.pace(), 4)));
      }
    }
    return new Progress(now.clone(), wanted, start.evaluations + evaluations);
  }

  /** Makes the changes that are due, finds the slope, and says if the motion still runs. */
  private boolean settle(boolean running) {
    while (equations.untilChange(origin + time, now) <= 0 && evaluations++ < MOST_EVALUATIONS) {
      equations.change(origin + time, now);
    }
    boolean halts = running && equations.margin(now) <= 0;
    if (halts) {
      equations.halt(origin + time, now);
    }
    equations.derive(origin + time, now, slopes[0]);
    evaluations++;
    return running && !halts;
  }

  private void reach(int stage, double step, double[] values) {
    Tableau.STAGES.get(stage).combine(slopes, step, values);
    for (int i = 0; i < values.length; i++) {
      values[i] += now[i];
    }
  }

  private void evaluate(int stage, double step) {
    reach(stage, step, trial);
    equations.derive(origin + (time + step * Tableau.STAGES.get(stage).sum), trial, slopes[stage]);
  }

  /** Finds the end of a step, and its error as a share of the tolerance. */
  private double attempt(double step) {
    for (int stage = 1; stage < END; stage++) {
      evaluate(stage, step);
    }
    evaluations += END - 1;
    reach(END, step, next);
    Tableau.ERRORS.get(0).combine(slopes, step, trial);
    Tableau.ERRORS.get(1).combine(slopes, step, rough);
    double fifth = 0;
    double third = 0;
    for (int i = 0; i < now.length; i++) {
      double weight = 1 / (tolerance * (1 + Math.max(Math.abs(now[i]), Math.abs(next[i]))));
      fifth += (trial[i] * weight) * (trial[i] * weight);
      third += (rough[i] * weight) * (rough[i] * weight);
    }
    return fifth == 0 ? 0 : fifth / Math.sqrt(now.length * (fifth + 0.01 * third));
  }

  /** Moves to the end of a step, or to the first halt or change within it. */
  private boolean accept(double step, double end, boolean running, @Nullable List<Arc> arcs) {
    double reached = end;
    double[] values = next;
    // A step of more than a radian could pass right over an event.
    boolean suspect = Math.abs(step) > 1 || clearance(end, next, running) <= 0;
    if (suspect || arcs != null) {
      Arc arc = arc(step);
      if (arcs != null) {
        arcs.add(arc);
      }
      if (suspect) {
        reached = firstEvent(at -> clearance(at, at == end ? next : arc.at(at), running), end);
        values = reached == end ? next : arc.at(reached);
      }
    }
    System.arraycopy(values, 0, now, 0, now.length);
    time = reached;
    return settle(running);
  }

  /** Positive until the next halt or change. */
  private double clearance(double at, double[] values, boolean running) {
    double change = equations.untilChange(origin + at, values);
    return running ? Math.min(change, equations.margin(values)) : change;
  }

  /** The time just past the first zero, or else the end. */
  private double firstEvent(UnivariateFunction clearance, double end) {
    int pieces = (int) Math.ceil(Math.abs(end - time));
    double before = time;
    for (int piece = 1; piece <= pieces; piece++) {
      double after = piece == pieces ? end : time + (end - time) * piece / pieces;
      if (clearance.value(after) <= 0) {
        return new BracketingNthOrderBrentSolver(0, 1e-13, 0, 5)
            .solve(
                MOST_EVALUATIONS,
                clearance,
                Math.min(before, after),
                Math.max(before, after),
                AllowedSolution.BELOW_SIDE);
      }
      before = after;
    }
    return end;
  }

  private Arc arc(double step) {
    for (int stage = END; stage < slopes.length; stage++) {
      evaluate(stage, step);
    }
    double[][] terms = new double[4 + Tableau.DENSE.size()][now.length];
    for (int i = 0; i < now.length; i++) {
      terms[0][i] = now[i];
      terms[1][i] = next[i] - now[i];
      terms[2][i] = step * slopes[0][i] - terms[1][i];
      terms[3][i] = terms[1][i] - step * slopes[END][i] - terms[2][i];
    }
    for (int term = 4; term < terms.length; term++) {
      Tableau.DENSE.get(term - 4).combine(slopes, step, terms[term]);
    }
    return new Arc(time, step, terms);
  }
}
