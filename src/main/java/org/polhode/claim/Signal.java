package org.polhode.claim;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.math.Unit;

/**
 * A number that varies through a run, which claims are about.
 *
 * @param unit the one that a sentence shows it in; its values are SI
 * @param floor the size below which it is the solver's error, and reads as 0
 */
public record Signal(String name, Unit unit, double floor, ToDoubleFunction<State> reader) {
  /** The accuracy of an integrated attitude, in rad. */
  private static final double ANGLE_ERROR = 1e-7;

  private static final double OTHER_ERROR = 1e-9;

  /** With a floor that suits angles, and other quantities of about the size of their unit. */
  public static Signal of(String name, Unit unit, ToDoubleFunction<State> reader) {
    boolean angle = unit.equals(Unit.DEGREE) || unit.equals(Unit.RADIAN);
    return new Signal(name, unit, angle ? ANGLE_ERROR : OTHER_ERROR * unit.size(), reader);
  }

  public static Signal of(Quantity quantity) {
    return of(quantity.key(), quantity.unit(), quantity.reader());
  }

  public double of(State state) {
    return reader.applyAsDouble(state);
  }

  public Signal map(DoubleUnaryOperator function) {
    return new Signal(name, unit, floor, state -> function.applyAsDouble(of(state)));
  }

  public Signal with(Signal other, DoubleBinaryOperator function) {
    return new Signal(
        name + " with " + other.name,
        unit,
        floor,
        state -> function.applyAsDouble(of(state), other.of(state)));
  }

  public Signal minus(double level) {
    return map(value -> value - level);
  }

  public Signal minus(Signal other) {
    return with(other, (mine, theirs) -> mine - theirs);
  }

  public Signal abs() {
    return map(Math::abs);
  }

  public Signal shownIn(Unit shown) {
    return new Signal(name, shown, floor, reader);
  }

  public Signal withFloor(double size) {
    return new Signal(name, unit, size, reader);
  }
}
