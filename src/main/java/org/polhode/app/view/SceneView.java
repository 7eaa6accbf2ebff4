package org.polhode.app.view;

import javafx.geometry.Point2D;
import javafx.scene.layout.Region;
import org.polhode.app.viewmodel.SceneViewModel;
import org.polhode.scene.Viewport;

/** The 3D view. Dragging orbits, the wheel zooms, and a double click puts the camera back. */
final class SceneView extends Region {
  private double density = 1;
  private Point2D grabbed = Point2D.ZERO;

  SceneView(SceneViewModel model, Display display) {
    getStyleClass().add("scene-view");
    setFocusTraversable(true);
    setAccessibleText("3D view");
    accessibleHelpProperty().bind(model.summary());
    setMinSize(0, 0);
    setPrefSize(0, 0);
    display.node().setManaged(false);
    getChildren().add(display.node());
    Widgets.onResize(
        this,
        now -> {
          density = now;
          double type = Math.max(1, Math.min(1.6, Math.min(getWidth(), getHeight()) / 640));
          model.resize(
              new Viewport((int) (getWidth() * now), (int) (getHeight() * now), now * type),
              display.wantsPixels());
        });
    model
        .snapshot()
        .subscribe(current -> current.ifPresent(snapshot -> display.show(snapshot, density)));

    setOnMousePressed(
        event -> {
          requestFocus();
          grabbed = new Point2D(event.getX(), event.getY());
          if (event.getClickCount() == 2) {
            model.resetCamera();
          }
        });
    setOnMouseDragged(
        event -> {
          model.orbit(event.getX() - grabbed.getX(), event.getY() - grabbed.getY());
          grabbed = new Point2D(event.getX(), event.getY());
        });
    setOnScroll(event -> model.zoom(Math.exp(0.003 * event.getDeltaY())));
    setOnZoom(event -> model.zoom(event.getZoomFactor()));
  }
}
