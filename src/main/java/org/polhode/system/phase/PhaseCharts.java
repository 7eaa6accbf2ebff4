package org.polhode.system.phase;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.math.Unit;
import org.polhode.parameter.Meaning;

/** The plots and columns of the geometric phase. */
public final class PhaseCharts {
  /** A state of a free body. */
  public interface Phased extends State {
    GeometricPhase phase();

    /** The time since the start or the last kick, in s. */
    double elapsed();
  }

  private static final Quantity DYNAMIC =
      angle("dynamic_phase", "2Et/L", Meaning.ENERGY, now -> now.phase().dynamic(now.elapsed()));
  private static final Quantity SOLID =
      angle("solid_angle", "Ω", Meaning.POLHODE, now -> now.phase().solidAngle(now.elapsed()));
  private static final Quantity TURN =
      angle(
          "turn", "Δ", Meaning.HERPOLHODE, now -> now.phase().turn(now.attitude(), now.elapsed()));

  public static final List<Quantity> COLUMNS = List.of(DYNAMIC, SOLID, TURN);

  public static final List<Chart> ALL =
      List.of(
          Chart.of("turn", "Turn about L", COLUMNS, Chart.Style.PLAIN),
          Chart.of(
              "phase",
              "Geometric phase",
              List.of(
                  angle(
                      "shortfall",
                      "2Et/L − Δ",
                      Meaning.POLHODE,
                      now -> DYNAMIC.of(now) - TURN.of(now)),
                  angle("swept", "Ω", Meaning.NEUTRAL, SOLID::of)),
              Chart.Style.PLAIN));

  private PhaseCharts() {}

  private static Quantity angle(
      String key, String symbol, Meaning meaning, ToDoubleFunction<Phased> reader) {
    return new Quantity(
        key, symbol, Unit.DEGREE, meaning, state -> reader.applyAsDouble((Phased) state));
  }
}
