package org.polhode.app.view.display;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.HandViewModel;
import org.polhode.app.viewmodel.SceneViewModel;
import org.polhode.scene.Spot;
import org.polhode.scene.Viewport;

/**
 * The 3D view. Dragging moves what can be moved and otherwise orbits; the right button always
 * orbits. The wheel zooms, and a double click on the background puts the camera back.
 */
public final class SceneView extends Region {
  private static final int PICTURES_TO_A_LOOK = 8;

  private @Nullable Spot hovered;
  private int pictures;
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
    HandViewModel hand = model.hand();
    setOnMouseMoved(event -> hover(model, event));
    model.snapshot().subscribe(() -> lookAgain(model));
    setOnMousePressed(event -> press(model, event));
    setOnMouseDragged(
        event -> {
          if (!model.dragGrip(spot(event)) && !hand.drag(spot(event))) {
            model.orbit(event.getX() - grabbed.getX(), event.getY() - grabbed.getY());
          }
          grabbed = new Point2D(event.getX(), event.getY());
        });
    setOnMouseReleased(
        event -> {
          if (!event.isPrimaryButtonDown()) {
            hand.release();
            model.release();
            hover(model, event);
          }
        });
    setOnScroll(event -> model.zoom(Math.exp(0.003 * event.getDeltaY())));
    setOnZoom(event -> model.zoom(event.getZoomFactor()));
  }

  private void press(SceneViewModel model, MouseEvent event) {
    requestFocus();
    hovered = null;
    grabbed = new Point2D(event.getX(), event.getY());
    boolean primary = event.getButton() == MouseButton.PRIMARY;
    if (primary && model.grip(spot(event))) {
      return;
    }
    // The mouse events that stand for a touch are synthesized.
    if (primary && model.hand().press(spot(event), event.isSynthesized())) {
      setCursor(Cursor.CLOSED_HAND);
    } else if (event.getClickCount() == 2) {
      model.resetCamera();
    }
  }

  private void hover(SceneViewModel model, MouseEvent event) {
    hovered = spot(event);
    setCursor(cursorAt(model, hovered));
  }

  /** The body also moves under a mouse that does not. */
  private void lookAgain(SceneViewModel model) {
    pictures = (pictures + 1) % PICTURES_TO_A_LOOK;
    if (pictures == 0 && hovered != null && isHover()) {
      setCursor(cursorAt(model, hovered));
    }
  }

  private static Cursor cursorAt(SceneViewModel model, Spot spot) {
    if (model.canGrip(spot)) {
      return Cursor.CROSSHAIR;
    }
    return switch (model.hand().reachAt(spot)) {
      case BODY -> Cursor.OPEN_HAND;
      case RIDDEN_BODY -> Cursor.HAND;
      case TIP -> Cursor.MOVE;
      case NOTHING -> Cursor.DEFAULT;
    };
  }

  private Spot spot(MouseEvent event) {
    return new Spot(event.getX() * density, event.getY() * density);
  }
}
