package org.polhode.dynamics;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;

/**
 * A number that can be read off a state, for CSV and plots.
 *
 * @param key its CSV column
 * @param symbol its short name in a legend
 */
public record Quantity(
    String key, String symbol, Unit unit, Meaning meaning, ToDoubleFunction<State> reader) {

  public static final Quantity TIME =
      new Quantity("t", "t", Unit.SECOND, Meaning.NEUTRAL, State::time);
  public static final List<Quantity> QUATERNION =
      List.of(
          new Quantity("qw", "q₀", Unit.NONE, Meaning.NEUTRAL, state -> state.attitude().w()),
          new Quantity("qx", "q₁", Unit.NONE, Meaning.AXIS_1, state -> state.attitude().x()),
          new Quantity("qy", "q₂", Unit.NONE, Meaning.AXIS_2, state -> state.attitude().y()),
          new Quantity("qz", "q₃", Unit.NONE, Meaning.AXIS_3, state -> state.attitude().z()));
  public static final List<Quantity> OMEGA =
      components("w", i -> "ω" + Meaning.subscript(i), Unit.RATE, State::omega);
  public static final List<Quantity> MOMENTUM_IN_SPACE =
      components("L", i -> "L" + "xyz".charAt(i), Unit.MOMENTUM, State::momentumInSpace);
  public static final Quantity ENERGY =
      new Quantity("energy", "Energy", Unit.JOULE, Meaning.ENERGY, State::energy);

  /** The columns that every system's CSV starts with. */
  public static final List<Quantity> COMMON =
      Stream.of(List.of(TIME), QUATERNION, OMEGA, MOMENTUM_IN_SPACE, List.of(ENERGY))
          .flatMap(List::stream)
          .toList();

  /** The three components of a vector, with keys that end in x, y and z. */
  public static List<Quantity> components(
      String key, IntFunction<String> symbol, Unit unit, Function<State, Vector3D> vector) {
    return Stream.of(0, 1, 2)
        .map(
            i ->
                new Quantity(
                    key + "xyz".charAt(i),
                    symbol.apply(i),
                    unit,
                    Meaning.axis(i),
                    state -> Vectors.get(vector.apply(state), i)))
        .toList();
  }

  public double of(State state) {
    return reader.applyAsDouble(state);
  }
}
