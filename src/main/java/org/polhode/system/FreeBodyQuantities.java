package org.polhode.system;

import java.util.List;
import java.util.stream.Stream;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.system.kit.AttitudeCharts;

/** What can be read off a free body, and the plots of it. */
final class FreeBodyQuantities {
  static final List<Quantity> MOMENTUM_IN_BODY =
      Quantity.components(
          "h",
          i -> "L" + Meaning.subscript(i),
          Unit.MOMENTUM,
          state -> own(state).momentumInBody());
  static final Quantity MOMENTUM_SIZE =
      new Quantity(
          "L",
          "|L|",
          Unit.MOMENTUM,
          Meaning.MOMENTUM,
          state -> Vectors.length(state.momentumInSpace()));

  /** The twin's prediction gives only a rate of growth, so it may miss by this factor and hold. */
  private static final double ASTRAY = 5;

  private static final Quantity RATE =
      new Quantity("w", "|ω|", Unit.RATE, Meaning.OMEGA, state -> Vectors.length(state.omega()));
  private static final List<Quantity> EULER =
      List.of(
          euler(0, "psi", "ψ", Meaning.HERPOLHODE),
          euler(1, "theta", "θ", Meaning.ENERGY),
          euler(2, "phi", "φ", Meaning.POLHODE));
  private static final List<Quantity> SEPARATION =
      List.of(
          new Quantity(
              "separation", "Measured", Unit.NONE, Meaning.TWIN, state -> own(state).separation()),
          prediction("Predicted"));

  static final List<Quantity> ALL =
      Stream.of(Quantity.COMMON, MOMENTUM_IN_BODY, List.of(MOMENTUM_SIZE, RATE), EULER, SEPARATION)
          .flatMap(List::stream)
          .toList();

  static final List<Chart> CHARTS =
      List.of(
          Chart.of("omega", "ω in body axes", Quantity.OMEGA, Chart.Style.PLAIN),
          Chart.of("momentum", "L in body axes", MOMENTUM_IN_BODY, Chart.Style.PLAIN),
          Chart.of(
              "conserved",
              "Energy and |L|",
              List.of(Quantity.ENERGY, MOMENTUM_SIZE),
              Chart.Style.CONSERVED),
          Chart.of(
              "momentum-in-space",
              "L in space axes",
              Quantity.MOMENTUM_IN_SPACE,
              Chart.Style.PLAIN),
          Chart.of("quaternion", "Attitude quaternion", Quantity.QUATERNION, Chart.Style.PLAIN),
          Chart.of("euler", "Euler angles", EULER, Chart.Style.PLAIN),
          Chart.of("twin", "Twin's separation", SEPARATION, Chart.Style.LOGARITHMIC));

  private FreeBodyQuantities() {}

  /** A chart whose legend says if, among some states, the twin has left its prediction. */
  static Chart judged(Chart chart, List<State> states) {
    boolean fails =
        chart.quantities().equals(SEPARATION)
            && states.stream().map(FreeBodyQuantities::own).anyMatch(FreeBodyQuantities::isAstray);
    List<Quantity> marked = List.of(SEPARATION.get(0), prediction("Theory fails"));
    return fails
        ? new Chart(chart.key(), chart.title(), marked, chart.across(), chart.style())
        : chart;
  }

  private static boolean isAstray(TwinnedState state) {
    return state.separation() > ASTRAY * state.predicted()
        || state.predicted() > ASTRAY * state.separation();
  }

  private static Quantity prediction(String name) {
    return new Quantity(
        "predicted_separation", name, Unit.NONE, Meaning.NEUTRAL, state -> own(state).predicted());
  }

  private static TwinnedState own(State state) {
    return (TwinnedState) state;
  }

  private static Quantity euler(int index, String key, String symbol, Meaning meaning) {
    return new Quantity(
        key, symbol, Unit.DEGREE, meaning, state -> Vectors.get(state.attitude().euler(), index));
  }

  /** Whether a quantity turns with the body, rather than changing only as ω moves through it. */
  static boolean followsAttitude(Quantity quantity) {
    return Quantity.QUATERNION.contains(quantity)
        || EULER.contains(quantity)
        || AttitudeCharts.ALL.stream().anyMatch(chart -> chart.quantities().contains(quantity));
  }
}
