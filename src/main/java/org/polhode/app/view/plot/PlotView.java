package org.polhode.app.view.plot;

import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.control.Button;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.polhode.app.service.PlotService;
import org.polhode.app.service.SimulationService;
import org.polhode.app.view.kit.CaptionLayer;
import org.polhode.app.view.kit.PictureView;
import org.polhode.app.view.kit.Pools;
import org.polhode.app.view.kit.Styling;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.PlaybackViewModel;
import org.polhode.app.viewmodel.ShellViewModel;
import org.polhode.dynamics.State;
import org.polhode.scene.PlotLayout;
import org.polhode.scene.Spot;

/**
 * One plot: a still picture, with a cursor and readings that move over it. They follow the time, or
 * the pointer while it hovers. Dragging scrubs, or moves the edge of a marked stretch.
 */
final class PlotView extends Group {
  private final PictureView picture = new PictureView();
  private final Rectangle cursor = new Rectangle(1, 0);
  private final Group dots = new Group();
  private final CaptionLayer readings = new CaptionLayer();
  private final Button picker;
  private PlotService.@Nullable Drawn drawn;
  private @Nullable State now;
  private @Nullable Spot pointer;
  private double density = 1;

  /** {@code place} gives its index among the scenario's charts. */
  PlotView(MainViewModel model, int index, IntSupplier place) {
    setManaged(false);
    cursor.getStyleClass().add("time-cursor");
    cursor.setMouseTransparent(true);
    dots.setMouseTransparent(true);
    picker =
        Widgets.button(
            "",
            Feather.CHEVRON_DOWN,
            "Choose what plot " + (index + 1) + " shows",
            () -> {
              model.plots().beginPicking(place.getAsInt());
              model.shell().overlay().set(ShellViewModel.Overlay.PLOT);
            });
    picker.getStyleClass().add("plot-button");
    EdgeDrag edge = new EdgeDrag(model.report());
    getChildren().addAll(picture, cursor, edge, dots, readings, picker);
    listen(model.playback(), edge);
  }

  private void listen(PlaybackViewModel playback, EdgeDrag edge) {
    picture.setOnMousePressed(
        event -> {
          Spot spot = point(event);
          if (drawn != null && !edge.grip(drawn.layout(), spot)) {
            pointed().ifPresent(state -> scrub(playback, state));
          }
        });
    picture.setOnMouseDragged(
        event -> {
          Spot spot = point(event);
          if (drawn != null && !edge.drag(drawn.layout(), spot, density)) {
            pointed().ifPresent(state -> scrub(playback, state));
          }
        });
    picture.setOnMouseReleased(
        event -> {
          playback.scrubbing().set(false);
          if (drawn != null) {
            edge.release(drawn.layout(), new Spot(event.getX() * density, event.getY() * density));
          }
        });
    picture.setOnMouseMoved(
        event -> {
          Spot spot = point(event);
          boolean onEdge = drawn != null && drawn.layout().edgeAt(spot).isPresent();
          picture.setCursor(onEdge ? Cursor.H_RESIZE : Cursor.DEFAULT);
        });
    picture.setOnMouseExited(
        event -> {
          pointer = null;
          repaint(true);
        });
  }

  private void scrub(PlaybackViewModel playback, State to) {
    playback.scrubbing().set(true);
    // The start of a page belongs to the page before, so stay just inside it.
    double start = drawn == null ? 0 : drawn.layout().plot().span().from();
    playback.seek(Math.max(to.time(), start * (1 + 1e-14)));
  }

  private Spot point(MouseEvent event) {
    Spot spot = new Spot(event.getX() * density, event.getY() * density);
    pointer = spot;
    repaint(true);
    return spot;
  }

  private Optional<State> pointed() {
    return drawn == null || pointer == null || pointer.y() < drawn.layout().data().y()
        ? Optional.empty()
        : Optional.of(drawn.layout().stateAt(pointer));
  }

  void show(PlotService.Drawn plot, double newDensity) {
    if (plot.equals(drawn)) {
      return;
    }
    drawn = plot;
    now = null;
    density = newDensity;
    picture.show(plot.picture(), density);
    picture.setAccessibleText("Plot of " + plot.layout().plot().chart().title());
    cursor.setY(plot.layout().data().y() / density);
    cursor.setHeight(plot.layout().data().height() / density);
    picker.relocate(
        plot.picture().getWidth() / density - 28,
        16 * plot.layout().viewport().scale() / density - 11);
  }

  void mark(SimulationService.Snapshot snapshot, boolean withReadings) {
    // Just after another system is opened, its states cannot be read by the old plots.
    if (drawn != null && snapshot.request().scenario().system().equals(drawn.system())) {
      now = snapshot.state();
      repaint(withReadings);
    }
  }

  private void repaint(boolean withReadings) {
    Optional<State> pointed = pointed();
    if (drawn == null || now == null) {
      return;
    }
    PlotLayout layout = drawn.layout();
    PlotLayout.Marks marks = layout.marks(pointed.orElse(now));
    cursor.setVisible(marks.cursor().isPresent());
    cursor.setTranslateX(Math.floor(marks.cursor().orElse(0)) / density);
    Pools.resize(dots.getChildren(), marks.dots().size(), Circle::new);
    for (int i = 0; i < marks.dots().size(); i++) {
      PlotLayout.Dot dot = marks.dots().get(i);
      Circle circle = (Circle) dots.getChildren().get(i);
      circle.setCenterX(dot.at().x() / density);
      circle.setCenterY(dot.at().y() / density);
      circle.setRadius(dot.radius() / density);
      Color fill = Styling.paint(dot.colour());
      if (!fill.equals(circle.getFill())) {
        circle.setFill(fill);
      }
    }
    if (withReadings) {
      readings.show(
          Stream.concat(marks.readings().stream(), pointed.map(layout::instant).stream()).toList(),
          density);
    }
  }
}
