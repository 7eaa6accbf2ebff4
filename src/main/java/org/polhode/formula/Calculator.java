package org.polhode.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.function.Function;

/**
 * Works out the formulas of one run, for one thread.
 *
 * <p>Each step, sign, abs, min and max is a switch, which is held on one side (−1, 0 or 1) until it
 * is {@linkplain #throwSwitches thrown}. So a solver sees no jump within a step, and can find from
 * {@link #clearance} just where to start again. The sides are part of the solver's state.
 */
public final class Calculator {
  /** A formula that is ready to be worked out. It gives NaN where it has no value. */
  public record Entry(String name, DoubleSupplier value, DoubleSupplier rate) {}

  private record Guard(DoubleSupplier value, boolean jumps) {}

  private final List<String> variables;
  private final double[] values;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Guard> guards = new ArrayList<>();
  private final List<DoubleSupplier> frequencies = new ArrayList<>();
  private double[] state = new double[0];
  private int firstSide;
  private boolean timed;

  public Calculator(List<String> variables) {
    this.variables = variables;
    values = new double[variables.size()];
  }

  /** {@code name} is what a message calls it. */
  public Entry add(String name, Arithmetic formula) {
    Translation translation = new Translation(formula.text(), variables, guards.size());
    translation.switches().forEach(s -> guards.add(new Guard(compiled(s.guard()), s.jumps())));
    translation.frequencies().forEach(rate -> frequencies.add(compiled(rate)));
    timed |= formula.uses(Arithmetic.TIME);
    Entry entry =
        new Entry(
            name, compiled(translation.whole().value()), compiled(translation.whole().rate()));
    entries.add(entry);
    return entry;
  }

  private DoubleSupplier compiled(String text) {
    if (text.equals("0") || text.equals("(0.0)")) {
      return () -> 0;
    }
    Expression expression =
        new ExpressionBuilder(text)
            .functions(
                function("v", 1, x -> values[(int) x[0]]),
                function("side", 1, x -> state[firstSide + (int) x[0]]),
                function("held", 2, x -> Double.isNaN(x[1]) ? x[1] : x[0]),
                function("pick", 3, x -> x[0] >= 0 ? x[1] : x[2]),
                function("min", 2, x -> Math.min(x[0], x[1])),
                function("max", 2, x -> Math.max(x[0], x[1])))
            .build();
    return () -> {
      try {
        return expression.evaluate();
      } catch (ArithmeticException divisionByZero) {
        return Double.NaN;
      }
    };
  }

  private static Function function(String name, int count, ToDoubleFunction<double[]> rule) {
    return new Function(name, count) {
      @Override
      public double apply(double... arguments) {
        return rule.applyAsDouble(arguments);
      }
    };
  }

  /** Gives values to the variables, in their order, from one of them on. */
  public void set(int first, double... given) {
    System.arraycopy(given, 0, values, first, given.length);
  }

  public int switchCount() {
    return guards.size();
  }

  /** Says where the switches' sides are kept. */
  public void hold(double[] solverState, int first) {
    state = solverState;
    firstSide = first;
  }

  /** Whether any formula has t in it. */
  public boolean isTimed() {
    return timed;
  }

  /** The fastest that any sine or cosine of time turns now, in rad/s. */
  public double frequency() {
    return frequencies.stream()
        .mapToDouble(rate -> Math.abs(rate.getAsDouble()))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /** Positive while every switch is on its right side. */
  public double clearance() {
    double least = 1;
    for (int i = 0; i < guards.size(); i++) {
      least = Math.min(least, clearance(i));
    }
    return least;
  }

  private double clearance(int index) {
    double guard = guards.get(index).value.getAsDouble();
    double side = state[firstSide + index];
    if (Double.isNaN(guard)) {
      return 1;
    }
    if (guard == 0) {
      return side == 0 ? 1 : Double.MIN_NORMAL;
    }
    return side == 0 ? -1 : Math.max(-1, side * guard);
  }

  /** Puts each switch on its right side, and says whether that made any formula jump. */
  public boolean throwSwitches() {
    boolean jumped = false;
    for (int i = 0; i < guards.size(); i++) {
      if (clearance(i) <= 0) {
        state[firstSide + i] = Math.signum(guards.get(i).value.getAsDouble());
        jumped |= guards.get(i).jumps;
      }
    }
    return jumped;
  }

  /** In the order in which they were added. */
  public List<Entry> entries() {
    return entries;
  }

  /** The index of the first entry that has no finite value now, or −1. */
  public int firstWithoutValue() {
    return IntStream.range(0, entries.size())
        .filter(i -> !Double.isFinite(entries.get(i).value.getAsDouble()))
        .findFirst()
        .orElse(-1);
  }
}
