package org.polhode.app.view;

import java.util.function.Consumer;
import javafx.scene.Group;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.polhode.app.service.PlotService;
import org.polhode.app.service.SimulationService;
import org.polhode.app.viewmodel.PlaybackViewModel;
import org.polhode.scene.PlotLayout;

/** One plot: a still picture, with a cursor and readings that move over it. Dragging scrubs. */
final class PlotView extends Group {
  private final PictureView picture = new PictureView();
  private final Rectangle cursor = new Rectangle(1, 0);
  private final Group dots = new Group();
  private final CaptionLayer readings = new CaptionLayer();
  private PlotService.@Nullable Drawn drawn;
  private double density = 1;

  PlotView(PlaybackViewModel playback) {
    setManaged(false);
    cursor.getStyleClass().add("time-cursor");
    getChildren().addAll(picture, cursor, dots, readings);
    Consumer<MouseEvent> scrub =
        event -> {
          if (drawn != null) {
            playback.scrubbing().set(true);
            // The start of a page belongs to the page before, so stay just inside it.
            playback.seek(
                Math.max(
                    drawn.layout().timeAt(event.getX() * density),
                    drawn.layout().plot().span().from() * (1 + 1e-14)));
          }
        };
    setOnMousePressed(scrub::accept);
    setOnMouseDragged(scrub::accept);
    setOnMouseReleased(event -> playback.scrubbing().set(false));
  }

  void show(PlotService.Drawn now, double newDensity) {
    if (now.equals(drawn)) {
      return;
    }
    drawn = now;
    density = newDensity;
    picture.show(now.picture(), density);
    setAccessibleText("Plot of " + now.layout().plot().chart().title());
    cursor.setY(now.layout().data().y() / density);
    cursor.setHeight(now.layout().data().height() / density);
  }

  void mark(SimulationService.Snapshot snapshot) {
    // Just after another system is opened, its states cannot be read by the old plots.
    if (drawn == null
        || !snapshot
            .request()
            .scenario()
            .system()
            .quantities()
            .containsAll(drawn.layout().plot().chart().quantities())) {
      return;
    }
    PlotLayout.Marks marks = drawn.layout().marks(snapshot.state());
    cursor.setVisible(marks.cursor().isPresent());
    cursor.setTranslateX(Math.floor(marks.cursor().orElse(0)) / density);
    Pools.resize(dots.getChildren(), marks.dots().size(), Circle::new);
    for (int i = 0; i < marks.dots().size(); i++) {
      PlotLayout.Dot dot = marks.dots().get(i);
      Circle circle = (Circle) dots.getChildren().get(i);
      circle.setCenterX(dot.at().x() / density);
      circle.setCenterY(dot.at().y() / density);
      circle.setRadius(dot.radius() / density);
      circle.setFill(Styling.paint(dot.colour()));
    }
    readings.show(marks.readings(), density);
  }
}
