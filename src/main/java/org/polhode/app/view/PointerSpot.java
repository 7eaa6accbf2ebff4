package org.polhode.app.view;

import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Circle;

/** A spot that follows the mouse, large enough for the back row. It is clear in the middle. */
final class PointerSpot extends Circle {
  PointerSpot(Scene scene, ObservableValue<Boolean> shown) {
    getStyleClass().add("pointer-spot");
    setManaged(false);
    setMouseTransparent(true);
    setViewOrder(-1);
    visibleProperty().bind(shown);
    radiusProperty().bind(scene.heightProperty().divide(26));
    strokeWidthProperty().bind(radiusProperty().divide(4));
    setTranslateX(scene.getWidth() / 2);
    setTranslateY(scene.getHeight() / 2);
    scene.addEventFilter(MouseEvent.MOUSE_MOVED, this::follow);
    scene.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::follow);
  }

  private void follow(MouseEvent event) {
    setTranslateX(event.getSceneX());
    setTranslateY(event.getSceneY());
  }
}
