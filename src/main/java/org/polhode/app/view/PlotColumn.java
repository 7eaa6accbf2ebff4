package org.polhode.app.view;

import javafx.scene.Scene;
import javafx.scene.layout.Region;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.PlotsViewModel;
import org.polhode.scene.Viewport;

/** The plots, one above the other. */
final class PlotColumn extends Region {
  private double density = 1;

  PlotColumn(MainViewModel model) {
    getStyleClass().add("plots");
    PlotsViewModel plots = model.plots();
    Widgets.showWhile(
        this, model.scenario().current().map(scenario -> !scenario.charts().isEmpty()));
    sceneProperty()
        .flatMap(Scene::widthProperty)
        .orElse(0)
        .subscribe(width -> setPrefWidth(Math.rint(Math.max(300, 0.26 * width.doubleValue()))));
    Widgets.onResize(
        this,
        now -> {
          density = now;
          double type = Math.max(1, Math.min(1.4, getWidth() / 400));
          plots.resize(
              new Viewport((int) (getWidth() * now), (int) (getHeight() * now), now * type));
        });
    Runnable mark =
        () ->
            model
                .scene()
                .snapshot()
                .get()
                .ifPresent(now -> getChildren().forEach(plot -> ((PlotView) plot).mark(now)));
    plots
        .plots()
        .subscribe(
            drawn -> {
              Pools.resize(getChildren(), drawn.size(), () -> new PlotView(model.playback()));
              for (int i = 0; i < drawn.size(); i++) {
                PlotView view = (PlotView) getChildren().get(i);
                view.show(drawn.get(i), density);
                view.setLayoutY(i * drawn.get(i).picture().getHeight() / density);
              }
              mark.run();
            });
    model.scene().snapshot().subscribe(now -> mark.run());
  }
}
