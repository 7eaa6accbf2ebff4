package org.polhode.dynamics;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A mechanism scaled to order 1, with three more variables: work, loss, and its stop. The last is 0
 * while it runs, and then 1 more than the scaled time at which it stopped.
 */
final class ScaledMechanism implements Equations {
  private final Mechanism mechanism;
  private final double pace;
  private final double[] scales;
  private final double[] rateScales;

  /** The variables in SI units, written afresh for each use. */
  private final double[] si;

  private final int work;
  private final int lost;
  private final int stopped;

  ScaledMechanism(Mechanism mechanism) {
    this.mechanism = mechanism;
    Mechanism.Scales sizes = mechanism.scales();
    pace = sizes.fastRate();
    work = sizes.variables().size();
    lost = work + 1;
    stopped = work + 2;
    scales =
        Stream.concat(sizes.variables().stream(), Stream.of(sizes.energy(), sizes.energy(), 1.0))
            .mapToDouble(size -> size > 0 ? size : 1)
            .toArray();
    rateScales = Arrays.stream(scales).map(size -> 1 / (size * pace)).toArray();
    si = new double[scales.length];
  }

  @Override
  public double[] start() {
    double[] start = Arrays.copyOf(mechanism.start(), scales.length);
    start[stopped] = mechanism.margin(start) > 0 ? 0 : 1;
    Arrays.setAll(start, i -> start[i] / scales[i]);
    return start;
  }

  @Override
  public double pace() {
    return pace;
  }

  private double[] unscaled(double[] variables) {
    for (int i = 0; i < si.length; i++) {
      si[i] = variables[i] * scales[i];
    }
    return si;
  }

  @Override
  public void derive(double scaledTime, double[] variables, double[] derivatives) {
    Arrays.fill(derivatives, 0);
    if (variables[stopped] == 0) {
      Mechanism.Power power = mechanism.derive(scaledTime / pace, unscaled(variables), derivatives);
      derivatives[work] = power.input();
      derivatives[lost] = power.loss();
      for (int i = 0; i < scales.length; i++) {
        derivatives[i] *= rateScales[i];
      }
    }
  }

  @Override
  public double margin(double[] variables) {
    return variables[stopped] == 0 ? mechanism.margin(unscaled(variables)) : -1;
  }

  @Override
  public void halt(double scaledTime, double[] variables) {
    variables[stopped] = 1 + scaledTime;
  }

  @Override
  public double untilChange(double scaledTime, double[] variables) {
    return mechanism.untilChange(scaledTime / pace, unscaled(variables));
  }

  @Override
  public void change(double scaledTime, double[] variables) {
    Mechanism.Jump jump = mechanism.change(scaledTime / pace, unscaled(variables));
    si[work] += jump.work();
    si[lost] += jump.loss();
    Arrays.setAll(variables, i -> si[i] / scales[i]);
  }

  @Override
  public double longestStep() {
    return mechanism.longestStep() * pace;
  }

  @Override
  public boolean giveUp(double scaledTime, double[] variables) {
    if (variables[stopped] != 0 || !mechanism.giveUp(scaledTime / pace, unscaled(variables))) {
      return false;
    }
    Arrays.setAll(variables, i -> si[i] / scales[i]);
    halt(scaledTime, variables);
    return true;
  }

  @Override
  public State state(double time, double[] variables) {
    boolean over = variables[stopped] > 0.5;
    // What depends on time alone, such as a prediction, is held at the stop like the rest.
    double until = over ? (variables[stopped] - 1) / pace : time;
    return new MechanismState(
        time,
        mechanism.read(until, unscaled(variables)),
        mechanism.spinEnergy(),
        si[work],
        si[lost],
        over);
  }
}
