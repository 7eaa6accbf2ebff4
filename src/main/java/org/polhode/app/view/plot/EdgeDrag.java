package org.polhode.app.view.plot;

import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.polhode.app.viewmodel.ReportViewModel;
import org.polhode.scene.Area;
import org.polhode.scene.PlotLayout;
import org.polhode.scene.Spot;

/** Lets the edges of a plot's marked stretches be dragged. The change is made on letting go. */
final class EdgeDrag extends Rectangle {
  private final ReportViewModel model;
  private PlotLayout.@Nullable Edge held;

  EdgeDrag(ReportViewModel model) {
    super(2, 0);
    this.model = model;
    getStyleClass().add("time-cursor");
    setMouseTransparent(true);
    setVisible(false);
  }

  /** Takes hold of the edge at a point of the picture, and says if there is one. */
  boolean grip(PlotLayout layout, Spot spot) {
    held = layout.edgeAt(spot).orElse(null);
    return held != null;
  }

  /** Says whether an edge is held. */
  boolean drag(PlotLayout layout, Spot spot, double density) {
    Area data = layout.data();
    setVisible(held != null);
    setX(Math.max(data.x(), Math.min(data.x() + data.width(), spot.x())) / density - 1);
    setY(data.y() / density);
    setHeight(data.height() / density);
    return held != null;
  }

  void release(PlotLayout layout, Spot spot) {
    if (held != null && isVisible()) {
      model.move(held.stretch(), held.movedTo(layout.stateAt(spot).time()));
    }
    held = null;
    setVisible(false);
  }
}
