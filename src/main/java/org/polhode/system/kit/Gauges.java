package org.polhode.system.kit;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.claim.Dash;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Quantity;
import org.polhode.math.Unit;
import org.polhode.parameter.Meaning;

/** The quantities and charts of an {@link Apparatus}. */
public final class Gauges {
  private Gauges() {}

  /** A quantity that is read off a system's pose. */
  public static <P extends Record> Quantity of(
      Class<P> type,
      String key,
      String symbol,
      Unit unit,
      Meaning meaning,
      ToDoubleFunction<P> reader) {
    return new Quantity(
        key,
        symbol,
        unit,
        meaning,
        state -> reader.applyAsDouble(MechanismState.pose(state, type)));
  }

  /** A simulated quantity beside the textbook's prediction of it. */
  public static <P extends Record> Chart compared(
      Class<P> type,
      String key,
      String title,
      Unit unit,
      ToDoubleFunction<P> simulated,
      ToDoubleFunction<P> predicted) {
    return Chart.of(
        key,
        title,
        List.of(
            of(type, key, "Simulated", unit, Meaning.OMEGA, simulated),
            of(type, Dash.PREFIX + key, "Predicted", unit, Meaning.NEUTRAL, predicted)),
        Chart.Style.PLAIN);
  }

  /** The three parts of a vector, whose columns are {@code prefix} and x, y or z. */
  public static <P extends Record> Chart parts(
      Class<P> type,
      String key,
      String title,
      String prefix,
      IntFunction<String> symbol,
      Unit unit,
      Function<P, Vector3D> vector) {
    return Chart.of(
        key,
        title,
        Quantity.components(
            prefix, symbol, unit, state -> vector.apply(MechanismState.pose(state, type))),
        Chart.Style.PLAIN);
  }

  public static <P extends Record> Chart single(
      Class<P> type,
      String key,
      String title,
      String symbol,
      Unit unit,
      ToDoubleFunction<P> reader) {
    return Chart.of(
        key,
        title,
        List.of(of(type, key, symbol, unit, Meaning.HERPOLHODE, reader)),
        Chart.Style.PLAIN);
  }
}
