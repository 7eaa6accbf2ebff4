package org.polhode.app.view.panel;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polygon;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.polhode.app.view.kit.Styling;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.PadViewModel;
import org.polhode.parameter.Control;

/** A diagram with a point to drag, and its key beside it. */
final class PadView extends HBox {
  /** In pixels: the diagram's width, and the room round it for names. */
  private static final double SCALE = 124;

  private static final double SIDE = 24;
  private static final double MARGIN = 8;
  private static final double NAME_WIDTH = 60;
  private static final double NAME_HEIGHT = 14;

  private static final PseudoClass HERE = PseudoClass.getPseudoClass("here");

  private final PadViewModel model;
  private final Pane pad = new Pane();
  private final double top;

  PadView(PadViewModel model) {
    this.model = model;
    Control.Diagram diagram = model.control().diagram();
    List<Vector2D> corners =
        diagram.regions().stream().flatMap(region -> region.corners().stream()).toList();
    top = corners.stream().mapToDouble(Vector2D::getY).max().orElse(1);
    Vector2D middle =
        corners.stream().reduce(Vector2D.ZERO, Vector2D::add).scalarMultiply(1.0 / corners.size());
    Group picture = new Group();
    diagram.regions().forEach(region -> picture.getChildren().add(shape(region)));
    diagram.landmarks().forEach(mark -> picture.getChildren().addAll(landmark(mark, middle)));
    picture.setManaged(false);
    picture.setCache(true);
    Circle home = dot(4, "pad-home");
    model
        .home()
        .subscribe(
            place -> {
              home.setVisible(place.isPresent());
              place.ifPresent(at -> put(home, at));
            });
    Circle point = dot(5.5, "pad-point");
    model.point().subscribe(at -> put(point, at));
    pad.getChildren().addAll(picture, home, point);
    pad.setMinSize(SCALE + 2 * SIDE, y(Vector2D.ZERO) + NAME_HEIGHT + 5);
    pad.setPrefSize(pad.getMinWidth(), pad.getMinHeight());
    listen();
    getStyleClass().add("pad-row");
    getChildren().addAll(pad, key(home));
  }

  private void listen() {
    pad.getStyleClass().add("pad");
    pad.setFocusTraversable(true);
    pad.setAccessibleRole(AccessibleRole.SLIDER);
    pad.setAccessibleText(model.control().description());
    pad.setOnMousePressed(
        event -> {
          pad.requestFocus();
          model.hold(true);
          drag(event);
        });
    pad.setOnMouseDragged(this::drag);
    pad.setOnMouseReleased(event -> model.hold(false));
    // Or a finger would scroll the panel as it drags.
    pad.setOnScroll(
        event -> {
          if (event.isDirect()) {
            event.consume();
          }
        });
    pad.setOnKeyPressed(this::press);
  }

  private void drag(MouseEvent event) {
    model.moveTo(
        new Vector2D((event.getX() - SIDE) / SCALE, top - (event.getY() - MARGIN) / SCALE));
    event.consume();
  }

  private void press(KeyEvent event) {
    switch (event.getCode()) {
      case LEFT -> model.step(-1, 0);
      case RIGHT -> model.step(1, 0);
      case UP -> model.step(0, 1);
      case DOWN -> model.step(0, -1);
      default -> {
        return;
      }
    }
    event.consume();
  }

  private Node key(Circle home) {
    Control.Pad control = model.control();
    HBox colours = new HBox(4);
    control.diagram().regions().stream()
        .map(region -> new Control.Region(region.name(), region.meaning(), List.of()))
        .distinct()
        .forEach(
            region -> {
              Label chip = Widgets.label(region.name(), "pad-chip");
              Styling.tint(chip, region.meaning());
              colours.getChildren().add(chip);
            });
    Label note = Widgets.label(control.diagram().key(), "control-meaning");
    note.setWrapText(true);
    note.setMinHeight(USE_PREF_SIZE);
    Button back = new Button(control.home().label(), new Circle(4));
    back.getGraphic().getStyleClass().add("pad-home");
    back.getStyleClass().add("small");
    back.setOnAction(event -> model.goHome());
    back.visibleProperty().bind(home.visibleProperty());
    Label title = Widgets.label(control.label(), "pad-title");
    title.setWrapText(true);
    title.setMinHeight(USE_PREF_SIZE);
    VBox key =
        new VBox(
            4,
            title,
            note,
            colours,
            Widgets.described(back, control.home().label() + ": back to the ring"));
    key.setCache(true);
    return key;
  }

  private Node shape(Control.Region region) {
    Polygon shape = new Polygon();
    region.corners().forEach(corner -> shape.getPoints().addAll(x(corner), y(corner)));
    shape.getStyleClass().add("pad-region");
    Styling.tint(shape, region.meaning());
    model
        .point()
        .subscribe(at -> shape.pseudoClassStateChanged(HERE, shape.contains(x(at), y(at))));
    return shape;
  }

  /** A name goes outside the diagram where it can: under its foot, or to one side. */
  private List<Node> landmark(Control.Landmark mark, Vector2D middle) {
    Vector2D at = mark.at();
    Circle dot = dot(2, "pad-mark");
    put(dot, at);
    Label name = Widgets.label(mark.name(), "pad-name");
    name.setPrefSize(NAME_WIDTH, NAME_HEIGHT);
    if (at.getY() == 0 || at.distance(middle) < 0.1) {
      name.setAlignment(Pos.CENTER);
      name.relocate(x(at) - NAME_WIDTH / 2, y(at) + 4);
    } else {
      boolean right = at.getX() > middle.getX() + 0.1;
      name.setAlignment(right ? Pos.CENTER_LEFT : Pos.CENTER_RIGHT);
      name.relocate(x(at) + (right ? 8 : -8 - NAME_WIDTH), y(at) - NAME_HEIGHT / 2 - 1);
    }
    name.setMouseTransparent(true);
    return List.of(dot, name);
  }

  private static Circle dot(double radius, String styleClass) {
    Circle dot = new Circle(radius);
    dot.getStyleClass().add(styleClass);
    // So that a move does not lay out the whole window.
    dot.setManaged(false);
    return dot;
  }

  private void put(Circle dot, Vector2D at) {
    dot.setTranslateX(x(at));
    dot.setTranslateY(y(at));
  }

  private static double x(Vector2D at) {
    return SIDE + SCALE * at.getX();
  }

  private double y(Vector2D at) {
    return MARGIN + SCALE * (top - at.getY());
  }
}
