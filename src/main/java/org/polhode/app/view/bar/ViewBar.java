package org.polhode.app.view.bar;

import java.util.List;
import javafx.scene.layout.HBox;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.ViewsViewModel;
import org.polhode.parameter.View;

/** The main views, in a row above the 3D view. A system that has none gets no row. */
public final class ViewBar extends HBox {
  /** Kept free for it while the window opens. */
  public static final double HEIGHT = 36;

  public ViewBar(ViewsViewModel model) {
    getStyleClass().add("view-bar");
    setMinHeight(HEIGHT);
    Widgets.showWhile(this, model.all().map(views -> !views.isEmpty()));
    model.all().subscribe(views -> offer(views, model));
  }

  private void offer(List<View> views, ViewsViewModel model) {
    getChildren().clear();
    for (int i = 0; i < views.size(); i++) {
      int index = i;
      View view = views.get(i);
      getChildren()
          .add(
              Widgets.tab(
                  view.name(),
                  view.purpose() + " (V)",
                  model.chosen().map(chosen -> chosen == index),
                  () -> model.choose(view)));
    }
  }
}
