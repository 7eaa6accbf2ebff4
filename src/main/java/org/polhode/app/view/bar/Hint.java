package org.polhode.app.view.bar;

import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.HintViewModel;

/** Tells a new user what to drag, from a corner of the 3D view. */
public final class Hint extends HBox {
  public Hint(HintViewModel model) {
    getStyleClass().add("hint");
    setCache(true);
    getChildren()
        .addAll(
            new VBox(
                2,
                line("the body", "to throw it"),
                line("the background", "to look round"),
                line("an inertia slider", "to reshape it")),
            Widgets.button("", Feather.X, "Dismiss this hint for good", model::dismiss));
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    StackPane.setAlignment(this, Pos.BOTTOM_RIGHT);
    StackPane.setMargin(this, new Insets(0, 8, 4, 0));
    Widgets.showWhile(this, model.shown());
  }

  private static HBox line(String thing, String purpose) {
    return new HBox(
        Widgets.label("Drag ", "hint-words"),
        Widgets.label(thing, "hint-thing"),
        Widgets.label(" " + purpose, "hint-words"));
  }
}
