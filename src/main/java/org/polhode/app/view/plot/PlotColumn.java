package org.polhode.app.view.plot;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.polhode.app.service.PlotService;
import org.polhode.app.view.kit.Pools;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.dynamics.Chart;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Viewport;

/** The plots, one above the other. While a lesson awaits a prediction, they grow with time. */
public final class PlotColumn extends StackPane {
  private final javafx.scene.layout.Pane views = new javafx.scene.layout.Pane();
  private final EquationView equations;
  private final MainViewModel model;
  private double density = 1;
  private int height;

  public PlotColumn(MainViewModel model) {
    this.model = model;
    equations = new EquationView(model);
    Label veil = Widgets.label("", "description");
    ObservableValue<String> words =
        model.plots().plots().map(drawn -> drawn.isEmpty() && wantsPlots() ? "Solving…" : "");
    veil.textProperty().bind(Widgets.steady(words));
    veil.setMouseTransparent(true);
    getChildren().addAll(views, equations, veil);
    Widgets.onResize(
        this,
        model.shell().presenting(),
        now -> {
          density = now;
          height = (int) (getHeight() * now);
          double type =
              model.shell().presenting().get() ? getWidth() / 310 : Math.min(1.4, getWidth() / 400);
          model
              .plots()
              .resize(new Viewport((int) (getWidth() * now), height, now * Math.max(1, type)));
        });
    model.plots().plots().subscribe(this::show);
    model
        .plots()
        .equations()
        .subscribe(
            drawn -> {
              equations.show(drawn, density);
              arrange();
            });
    model.scenario().current().map(Scenario::charts).subscribe(charts -> arrange());
    model.scene().snapshot().subscribe(now -> mark(!model.playback().playing().get()));
    model.playback().glances().subscribe(count -> mark(true));
  }

  private boolean wantsPlots() {
    return model.scenario().current().get().charts().stream().anyMatch(c -> !c.isEquations());
  }

  private void show(List<PlotService.Drawn> drawn) {
    Pools.resize(views.getChildren(), drawn.size(), this::newView);
    for (int i = 0; i < drawn.size(); i++) {
      PlotView view = (PlotView) views.getChildren().get(i);
      view.show(drawn.get(i), density);
    }
    arrange();
  }

  private PlotView newView() {
    int index = views.getChildren().size();
    return new PlotView(model, index, () -> place(index));
  }

  /** Where a plot comes among the charts, one of which may be the equations. */
  private int place(int plot) {
    int panel = model.scenario().current().get().charts().indexOf(Chart.EQUATIONS);
    return panel >= 0 && panel <= plot ? plot + 1 : plot;
  }

  private void arrange() {
    List<Chart> charts = model.scenario().current().get().charts();
    int pixels = height / Math.max(1, Chart.rows(charts));
    double row = pixels / density;
    for (int i = 0; i < views.getChildren().size(); i++) {
      views
          .getChildren()
          .get(i)
          .setLayoutY(row * Chart.rows(charts.subList(0, Math.min(place(i), charts.size()))));
    }
    equations.setLayoutY(row * Math.max(0, charts.indexOf(Chart.EQUATIONS)));
    mark(true);
  }

  private void mark(boolean withReadings) {
    model
        .scene()
        .snapshot()
        .get()
        .ifPresent(
            now -> {
              views.getChildren().forEach(plot -> ((PlotView) plot).mark(now, withReadings));
              equations.mark(now, withReadings);
            });
  }
}
