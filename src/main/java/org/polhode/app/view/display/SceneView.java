package org.polhode.app.view.display;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.SceneViewModel;
import org.polhode.scene.Spot;
import org.polhode.scene.Viewport;

/**
 * The 3D view. Dragging moves what can be moved and otherwise orbits; the right button always
 * orbits. The wheel zooms, and a double click on the background puts the camera back.
 */
public final class SceneView extends Region {
  private double density = 1;
  private Point2D grabbed = Point2D.ZERO;

  public SceneView(SceneViewModel model, ObservableValue<Boolean> presenting, Display display) {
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
        presenting,
        now -> {
          density = now;
          double side = Math.min(getWidth(), getHeight());
          double type =
              presenting.getValue()
                  ? Math.max(1.3, side / 440)
                  : Math.max(1, Math.min(1.6, side / 640));
          model.resize(
              new Viewport((int) (getWidth() * now), (int) (getHeight() * now), now * type),
              display.wantsPixels());
        });
    model
        .snapshot()
        .subscribe(current -> current.ifPresent(snapshot -> display.show(snapshot, density)));
    listen(model);
  }

  private void listen(SceneViewModel model) {
    setOnMouseMoved(
        event -> setCursor(model.canGrip(spot(event)) ? Cursor.CROSSHAIR : Cursor.DEFAULT));
    setOnMousePressed(
        event -> {
          requestFocus();
          grabbed = new Point2D(event.getX(), event.getY());
          boolean gripped = event.getButton() == MouseButton.PRIMARY && model.grip(spot(event));
          if (!gripped && event.getClickCount() == 2) {
            model.resetCamera();
          }
        });
    setOnMouseDragged(
        event -> {
          if (!model.dragGrip(spot(event))) {
            model.orbit(event.getX() - grabbed.getX(), event.getY() - grabbed.getY());
          }
          grabbed = new Point2D(event.getX(), event.getY());
        });
    setOnMouseReleased(event -> model.release());
    setOnScroll(event -> model.zoom(Math.exp(0.003 * event.getDeltaY())));
    setOnZoom(event -> model.zoom(event.getZoomFactor()));
  }

  private Spot spot(MouseEvent event) {
    return new Spot(event.getX() * density, event.getY() * density);
  }
}
