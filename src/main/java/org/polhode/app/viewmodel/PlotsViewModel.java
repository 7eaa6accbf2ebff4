package org.polhode.app.viewmodel;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.polhode.app.service.Lane;
import org.polhode.app.service.PlotService;
import org.polhode.app.service.Workers;
import org.polhode.scenario.Scenario;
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
    service = PlotService.start(workers, plots::set, onFailure);
  }

  public ReadOnlyObjectProperty<List<PlotService.Drawn>> plots() {
    return plots;
  }

  /** Says how large the column is that the plots share. */
  public void resize(Viewport size) {
    column = size;
    refresh();
  }

  void refresh() {
    if (column != null) {
      Scenario current = scenario.current().get();
      int height = Math.max(1, column.height() / Math.max(1, current.charts().size()));
      service.request(
          new PlotService.Request(
              current,
              playback.time().get(),
              theme.getValue(),
              new Viewport(column.width(), height, column.scale())));
    }
  }
}
