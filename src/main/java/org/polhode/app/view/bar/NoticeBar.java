package org.polhode.app.view.bar;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.NoticeViewModel;

/** Shows the current notice over the top of the 3D view. */
public final class NoticeBar extends HBox {
  private static final PseudoClass PROBLEM = PseudoClass.getPseudoClass("problem");

  public NoticeBar(NoticeViewModel model) {
    getStyleClass().add("notice");
    Label text = new Label();
    text.setWrapText(true);
    getChildren()
        .addAll(text, Widgets.button("", Feather.X, "Dismiss this message", model::dismiss));
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    text.setMaxWidth(460);
    StackPane.setAlignment(this, Pos.TOP_CENTER);
    StackPane.setMargin(this, new Insets(44, 12, 0, 12));
    PauseTransition fade = new PauseTransition(Duration.seconds(6));
    fade.setOnFinished(event -> model.dismiss());
    Widgets.showWhile(this, model.notice().map(Optional::isPresent));
    model
        .notice()
        .subscribe(
            current -> {
              fade.stop();
              current.ifPresent(
                  notice -> {
                    text.setText(notice.text());
                    pseudoClassStateChanged(PROBLEM, notice.problem());
                    if (!notice.problem()) {
                      fade.playFromStart();
                    }
                  });
            });
  }
}
