package org.polhode.scenario;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.dynamics.Quantity;
import org.polhode.parameter.Kind;

/** The plots that a scenario can name: a chart or one quantity, and optionally "vs" another. */
public final class Charts {
  private static final String VERSUS = " vs ";

  /** A scenario looks its plots up at every edit and every frame. */
  private static final Map<DynamicalSystem, List<Chart>> BY_SYSTEM = new ConcurrentHashMap<>();

  private Charts() {}

  /** The system's own charts, its equations, then one for each quantity, all against time. */
  public static List<Chart> all(DynamicalSystem system) {
    return BY_SYSTEM.computeIfAbsent(system, Charts::listed);
  }

  private static List<Chart> listed(DynamicalSystem system) {
    Stream<Chart> singles =
        system.quantities().stream()
            .filter(quantity -> !quantity.equals(Quantity.TIME))
            .filter(
                quantity ->
                    system.charts().stream().noneMatch(chart -> chart.key().equals(quantity.key())))
            .map(
                quantity ->
                    Chart.of(
                        quantity.key(),
                        quantity.symbol(),
                        List.of(quantity),
                        styleOf(quantity, system)));
    return Stream.of(system.charts().stream(), Stream.of(Chart.EQUATIONS), singles)
        .flatMap(charts -> charts)
        .toList();
  }

  private static Chart.Style styleOf(Quantity quantity, DynamicalSystem system) {
    return system.charts().stream()
        .filter(chart -> chart.quantities().contains(quantity))
        .map(Chart::style)
        .filter(style -> style == Chart.Style.CONSERVED || style == Chart.Style.LOGARITHMIC)
        .findFirst()
        .orElse(Chart.Style.PLAIN);
  }

  /** How a scenario names a chart. */
  public static String name(String chartKey, Quantity across) {
    return across.equals(Quantity.TIME)
            || chartKey.equals(Chart.EQUATIONS.key())
            || Studies.has(chartKey)
        ? chartKey
        : chartKey + VERSUS + across.key();
  }

  static Chart named(String name, DynamicalSystem system) {
    String[] parts = name.split(VERSUS, 2);
    Chart chart = Kind.choice(all(system), Chart::key).read(parts[0].strip());
    Quantity across =
        parts.length == 1 || parts[1].strip().equals(chart.across().key())
            ? Quantity.TIME
            : Kind.choice(system.quantities(), Quantity::key).read(parts[1].strip());
    return across.equals(Quantity.TIME) || across.equals(chart.across()) || chart.isEquations()
        ? chart
        : new Chart(
            chart.key(),
            chart.title() + " against " + across.symbol(),
            chart.quantities(),
            across,
            switch (chart.style()) {
              case FUNCTION, OUTCOME -> Chart.Style.PLAIN;
              case SURVEY -> Chart.Style.LOGARITHMIC;
              default -> chart.style();
            });
  }
}
