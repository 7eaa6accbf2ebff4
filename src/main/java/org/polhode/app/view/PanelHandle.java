package org.polhode.app.view;

import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.polhode.app.service.Preferences.Side;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.layout.PanelsViewModel;

/** The edge between the 3D view and a panel. Dragging it resizes the panel; its tab folds it. */
final class PanelHandle extends StackPane {
  private static final PseudoClass RIGHT = PseudoClass.getPseudoClass("right");
  private static final double STEP = 20;

  private final PanelsViewModel model;
  private final Side side;

  /** 1 if the panel widens to the right, and −1 if to the left. */
  private final int outward;

  /** The panel's width when the edge was taken, less the way that the mouse had come. */
  private double grabbed;

  PanelHandle(PanelsViewModel model, Side side) {
    this.model = model;
    this.side = side;
    boolean left = side == Side.CONTROLS;
    outward = left ? 1 : -1;
    Region edge = new Region();
    edge.getStyleClass().add("panel-edge");
    edge.setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2) {
            model.reset(side);
          }
        });
    FontIcon arrow = new FontIcon();
    model
        .width(side)
        .map(width -> width.doubleValue() > 0)
        .subscribe(
            open -> arrow.setIconCode(open == left ? Feather.CHEVRON_LEFT : Feather.CHEVRON_RIGHT));
    Button tab = new Button("", arrow);
    tab.getStyleClass().add("panel-tab");
    tab.setOnAction(event -> model.fold(side));
    tab.addEventFilter(KeyEvent.KEY_PRESSED, this::nudge);
    // A drag that begins on the tab is no click.
    tab.addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          if (!event.isStillSincePress()) {
            tab.disarm();
          }
        });
    Widgets.described(
        tab,
        "Fold or unfold the " + (left ? "controls" : "plots") + ". Drag the edge to resize them");
    getChildren().addAll(edge, tab);
    getStyleClass().add("panel-handle");
    pseudoClassStateChanged(RIGHT, !left);
    setPickOnBounds(false);
    setMaxWidth(USE_PREF_SIZE);
    setAlignment(left ? Pos.CENTER_LEFT : Pos.CENTER_RIGHT);
    StackPane.setAlignment(this, getAlignment());
    Widgets.showWhile(this, model.adjustable(side));
    addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> grabbed = model.width(side).get() - outward * event.getSceneX());
    addEventFilter(
        MouseEvent.MOUSE_DRAGGED,
        event -> {
          if (!event.isStillSincePress()) {
            model.dragTo(side, grabbed + outward * event.getSceneX());
          }
        });
    addEventFilter(MouseEvent.MOUSE_RELEASED, event -> model.release());
  }

  private void nudge(KeyEvent event) {
    if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
      model.nudge(side, outward * (event.getCode() == KeyCode.RIGHT ? STEP : -STEP));
      event.consume();
    }
  }
}
