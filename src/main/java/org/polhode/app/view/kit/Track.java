package org.polhode.app.view.kit;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import javafx.event.Event;
import javafx.event.EventTarget;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.polhode.parameter.Control;

/** A slider from 0 to 1 that follows a model, with room for marks along its track. */
public final class Track extends Region {
  private final Slider slider = new Slider(0, 1, 0);
  private final Map<Region, Control.Range> marks = new LinkedHashMap<>();
  private final DoubleSupplier position;
  private boolean following;

  /** Where the held pointer was last heard of, across the scene. */
  private double pointer;

  /**
   * The model decides where the thumb ends up.
   *
   * @param move asks the model for a position
   * @param hold tells it whether the mouse is down
   */
  public Track(
      String description, DoubleSupplier position, DoubleConsumer move, Consumer<Boolean> hold) {
    this.position = position;
    slider.setBlockIncrement(0.01);
    // So that a move of its thumb does not lay out the whole window.
    slider.setManaged(false);
    Widgets.described(slider, description);
    slider
        .valueProperty()
        .addListener(
            (property, old, now) -> {
              if (!following) {
                move.accept(now.doubleValue());
                follow();
              }
            });
    // The other buttons are for the context menu, and must not move the thumb.
    addEventFilter(
        MouseEvent.ANY,
        event -> {
          if (event.getButton() == MouseButton.SECONDARY
              || event.getButton() == MouseButton.MIDDLE) {
            event.consume();
          }
        });
    slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hold.accept(true));
    slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> pointer = event.getSceneX());
    slider.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> pointer = event.getSceneX());
    slider.addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          catchUp(event);
          hold.accept(false);
        });
    getChildren().add(slider);
    follow();
  }

  /** A busy window misses the last moves of a quick drag, which would then end short. */
  private void catchUp(MouseEvent release) {
    if (release.getSceneX() != pointer) {
      EventTarget held = release.getTarget();
      Event.fireEvent(held, release.copyFor(held, held, MouseEvent.MOUSE_DRAGGED));
    }
  }

  /** Moves the thumb to the model's position. */
  public void follow() {
    following = true;
    slider.setValue(position.getAsDouble());
    following = false;
  }

  /** Replaces the marks. Each covers a range of positions, and is styled by the class. */
  public void mark(List<Control.Range> ranges, String styleClass) {
    if (ranges.size() != marks.size()) {
      getChildren().removeAll(marks.keySet());
      marks.clear();
      ranges.forEach(range -> marks.put(new Region(), range));
      marks.keySet().forEach(mark -> mark.getStyleClass().add(styleClass));
      getChildren().addAll(0, marks.keySet());
    } else if (!ranges.equals(List.copyOf(marks.values()))) {
      Iterator<Control.Range> moved = ranges.iterator();
      marks.replaceAll((mark, range) -> moved.next());
      requestLayout();
    }
  }

  @Override
  protected double computePrefWidth(double height) {
    return 60;
  }

  @Override
  protected double computePrefHeight(double width) {
    return Math.max(24, slider.prefHeight(-1));
  }

  @Override
  protected void layoutChildren() {
    slider.resizeRelocate(0, 0, getWidth(), getHeight());
    double thumb = slider.lookup(".thumb") instanceof Region region ? region.prefWidth(-1) : 0;
    double length = getWidth() - thumb;
    marks.forEach(
        (mark, range) -> {
          double width = Math.max(mark.prefWidth(-1), length * (range.most() - range.least()));
          double centre = thumb / 2 + length * (range.least() + range.most()) / 2;
          double height = mark.prefHeight(-1);
          mark.resizeRelocate(
              snapPositionX(centre - width / 2),
              snapPositionY((getHeight() - height) / 2),
              snapSizeX(width),
              height);
        });
  }
}
