package org.polhode.app.view.kit;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;

/** A column that scrolls by pixels and to nodes, and keeps the keyboard's focus in sight. */
public final class Scroller extends ScrollPane {
  private static final double MARGIN = 12;

  public Scroller(Node content) {
    super(content);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
  }

  /** Scrolls to this node whenever the keyboard moves to it. */
  public void follow(Node node) {
    node.focusedProperty()
        .addListener(
            (property, was, is) -> {
              if (is && !node.isHover()) {
                reveal(node);
              }
            });
  }

  /** How much of the content lies above the view. */
  public double offset() {
    return getVvalue() * hidden();
  }

  public void scrollTo(double offset) {
    setVvalue(hidden() == 0 ? 0 : Math.max(0, Math.min(1, offset / hidden())));
  }

  public void putAtTop(Node node) {
    scrollTo(place(node).getMinY() - MARGIN);
  }

  public boolean shows(Node node) {
    Bounds place = place(node);
    return place.getMaxY() > offset() + MARGIN && place.getMinY() < offset() + room();
  }

  public double room() {
    return getViewportBounds().getHeight();
  }

  private void reveal(Node node) {
    Bounds place = place(node);
    scrollTo(
        Math.min(
            place.getMinY() - 3 * MARGIN, Math.max(offset(), place.getMaxY() + MARGIN - room())));
  }

  private Bounds place(Node node) {
    return getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
  }

  private double hidden() {
    return Math.max(0, getContent().getLayoutBounds().getHeight() - room());
  }
}
