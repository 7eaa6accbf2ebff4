package org.polhode.app.view.plot;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import javafx.scene.Group;
import javafx.scene.control.Button;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.polhode.app.service.EquationService;
import org.polhode.app.service.SimulationService;
import org.polhode.app.view.kit.CaptionLayer;
import org.polhode.app.view.kit.PictureView;
import org.polhode.app.view.kit.Pools;
import org.polhode.app.view.kit.Styling;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.ShellViewModel;
import org.polhode.dynamics.Chart;
import org.polhode.scene.Spot;
import org.polhode.typeset.EquationPanel;

/** The equations: a still picture with bars that move over it. A term under the pointer is lit. */
final class EquationView extends Group {
  private final MainViewModel model;
  private final PictureView picture = new PictureView();
  private final Rectangle halo = new Rectangle();
  private final Group bars = new Group();
  private final CaptionLayer readings = new CaptionLayer();
  private final Button picker;
  private EquationService.@Nullable Drawn drawn;
  private double density = 1;

  EquationView(MainViewModel model) {
    this.model = model;
    setManaged(false);
    setVisible(false);
    picker =
        Widgets.button(
            "",
            Feather.CHEVRON_DOWN,
            "Choose a plot in place of the equations",
            () -> {
              model
                  .plots()
                  .beginPicking(model.scenario().current().get().charts().indexOf(Chart.EQUATIONS));
              model.shell().overlay().set(ShellViewModel.Overlay.PLOT);
            });
    picker.getStyleClass().add("plot-button");
    halo.setArcWidth(10);
    halo.setArcHeight(10);
    halo.setMouseTransparent(true);
    bars.setMouseTransparent(true);
    getChildren().addAll(picture, halo, bars, readings, picker);
    picture.setOnMouseMoved(
        event ->
            light(
                Optional.ofNullable(drawn)
                    .flatMap(
                        shown ->
                            shown
                                .panel()
                                .targetAt(
                                    new Spot(event.getX() * density, event.getY() * density)))));
    picture.setOnMouseExited(event -> light(Optional.empty()));
  }

  private void light(Optional<EquationPanel.Target> target) {
    halo.setVisible(target.isPresent());
    target.ifPresent(
        term -> {
          place(halo, term.area());
          halo.setFill(Styling.paint(model.shell().theme().get().of(term.meaning()).faded(0.18)));
        });
    model.scenario().lit().set(target.map(EquationPanel.Target::meaning));
  }

  void show(Optional<EquationService.Drawn> equations, double newDensity) {
    setVisible(equations.isPresent());
    light(Optional.empty());
    drawn = equations.orElse(null);
    density = newDensity;
    equations.ifPresent(
        shown -> {
          picture.show(shown.picture(), density);
          picture.setAccessibleText(shown.panel().title());
          picker.relocate(shown.picture().getWidth() / density - 28, 5);
        });
  }

  void mark(SimulationService.Snapshot snapshot, boolean withReadings) {
    // Just after another system is opened, its states cannot be read by the old terms.
    if (drawn == null || !snapshot.request().scenario().system().equals(drawn.system())) {
      return;
    }
    List<EquationPanel.Bar> now = drawn.panel().bars(snapshot.state());
    Pools.resize(bars.getChildren(), now.size(), Rectangle::new);
    for (int i = 0; i < now.size(); i++) {
      Rectangle bar = (Rectangle) bars.getChildren().get(i);
      place(bar, now.get(i).area());
      bar.setFill(Styling.paint(now.get(i).colour()));
    }
    if (withReadings) {
      readings.show(now.stream().map(EquationPanel.Bar::reading).toList(), density);
    }
  }

  private void place(Rectangle rectangle, Rectangle2D area) {
    rectangle.setX(area.getX() / density);
    rectangle.setY(area.getY() / density);
    rectangle.setWidth(area.getWidth() / density);
    rectangle.setHeight(area.getHeight() / density);
  }
}
