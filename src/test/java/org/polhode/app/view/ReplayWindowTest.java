package org.polhode.app.view;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.polhode.scene.PlotLayout;

class ReplayWindowTest extends WindowCase {
  @Test
  void aFlightIsChosenItsEdgeIsDraggedAndItsBodyIsOpened() {
    interact(() -> model.files().openBuiltIn("phone-toss"));
    await(() -> lookup("Flight 2, 4.90 to 5.56 s").tryQuery().isPresent());
    clickOn("Flight 2, 4.90 to 5.56 s");
    await(() -> model.plots().plots().get().get(0).layout().plot().span().from() > 4);
    Point2D edge =
        onFx(
            () -> {
              PlotLayout layout = model.plots().plots().get().get(0).layout();
              return lookup(
                      (Node node) ->
                          String.valueOf(node.getAccessibleText()).startsWith("Plot of ω"))
                  .query()
                  .localToScreen(layout.edges().get(0).x(), layout.data().y() + 30);
            });
    drag(edge).dropBy(28, 0);
    await(
        () ->
            shown()
                .report()
                .orElseThrow()
                .entries()
                .get(2)
                .title()
                .matches("Flight 2, (4.99|5.00|5.01) to 5.56 s"));
    clickOn("Open this body with the sliders");
    await(() -> shown().report().isEmpty());
    assertThat(lookup(".scenario-title").queryLabeled().getText())
        .isEqualTo("Fitted to a simulated recording");
  }
}
