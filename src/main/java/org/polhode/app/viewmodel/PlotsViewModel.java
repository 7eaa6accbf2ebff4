package org.polhode.app.viewmodel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.polhode.app.service.EquationService;
import org.polhode.app.service.Lane;
import org.polhode.app.service.PlotService;
import org.polhode.app.service.Workers;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.dynamics.Quantity;
import org.polhode.scenario.Charts;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Studies;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;

/** The plots: asks the plot service for the ones that the scenario shows. */
public final class PlotsViewModel {
  private final ScenarioViewModel scenario;
  private final PlaybackViewModel playback;
  private final ObservableValue<Theme> theme;
  private final Lane<PlotService.Request, List<PlotService.Drawn>> service;
  private final ObjectProperty<List<PlotService.Drawn>> plots =
      new SimpleObjectProperty<>(List.of());
  private final Lane<PlotService.Request, EquationService.Drawn> typesetter;
  private final ObjectProperty<Optional<EquationService.Drawn>> equations =
      new SimpleObjectProperty<>(Optional.empty());
  private final IntegerProperty picking = new SimpleIntegerProperty();
  private @Nullable Viewport column;

  PlotsViewModel(
      ScenarioViewModel scenario,
      PlaybackViewModel playback,
      ObservableValue<Theme> theme,
      Workers workers,
      Consumer<RuntimeException> onFailure) {
    this.scenario = scenario;
    this.playback = playback;
    this.theme = theme;
    service = PlotService.start(workers, this::receive, onFailure);
    typesetter = EquationService.start(workers, this::receiveEquations, onFailure);
    // The plots of another system would mislead for as long as this one takes to solve.
    scenario
        .current()
        .map(Scenario::system)
        .addListener(
            (property, old, now) -> {
              plots.set(List.of());
              equations.set(Optional.empty());
            });
  }

  private void receive(List<PlotService.Drawn> drawn) {
    if (drawn.stream().allMatch(plot -> plot.system().equals(scenario.current().get().system()))) {
      plots.set(drawn);
    }
  }

  private void receiveEquations(EquationService.Drawn drawn) {
    Scenario now = scenario.current().get();
    if (drawn.system().equals(now.system())
        && now.charts().contains(Chart.EQUATIONS)
        && !equations.get().equals(Optional.of(drawn))) {
      equations.set(Optional.of(drawn));
    }
  }

  /** The panel of equations, if the scenario shows it. It is not among the {@link #plots}. */
  public ReadOnlyObjectProperty<Optional<EquationService.Drawn>> equations() {
    return equations;
  }

  public ReadOnlyObjectProperty<List<PlotService.Drawn>> plots() {
    return plots;
  }

  /** Makes the plot at an index the one that {@link #pick} changes. */
  public void beginPicking(int index) {
    picking.set(index);
  }

  /** What that plot shows. */
  public ObservableValue<Chart> picked() {
    return scenario
        .current()
        .flatMap(
            now ->
                picking.map(
                    index ->
                        now.charts().stream()
                            .skip(index.intValue())
                            .findFirst()
                            .orElse(choices().get(0))));
  }

  public List<Chart> choices() {
    DynamicalSystem system = scenario.current().get().system();
    return Stream.concat(
            Charts.all(system).stream().map(chart -> system.fitted(chart, scenario.settings())),
            Studies.charts(scenario.settings()).stream())
        .toList();
  }

  public List<Quantity> quantities() {
    return scenario.current().get().system().quantities();
  }

  public void pick(Chart chart, Quantity across) {
    List<String> names =
        scenario.current().get().charts().stream()
            .map(shown -> Charts.name(shown.key(), shown.across()))
            .collect(Collectors.toCollection(ArrayList::new));
    if (picking.get() < names.size()) {
      names.remove(picking.get());
    }
    names.add(Math.min(picking.get(), names.size()), Charts.name(chart.key(), across));
    scenario.set(Keys.PLOTS, List.copyOf(names));
  }

  /** Says how large the column is that the plots share. */
  public void resize(Viewport size) {
    column = size;
    refresh();
  }

  void refresh() {
    if (column != null) {
      Scenario shown = scenario.shown();
      int row = Math.max(1, column.height() / Math.max(1, Chart.rows(shown.charts())));
      service.request(request(shown, new Viewport(column.width(), row, column.scale())));
      if (shown.charts().contains(Chart.EQUATIONS)) {
        int height = row * Chart.rows(List.of(Chart.EQUATIONS));
        typesetter.request(request(shown, new Viewport(column.width(), height, column.scale())));
      } else {
        equations.set(Optional.empty());
      }
    }
  }

  private PlotService.Request request(Scenario shown, Viewport size) {
    return new PlotService.Request(shown, playback.time().get(), theme.getValue(), size);
  }
}
