package org.polhode.app.view.panel;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.polhode.app.view.kit.Widgets;
import org.polhode.scenario.Lesson;

/**
 * A question's choices, numbered for their keys. With the answer, a tick or a cross takes a
 * number's place.
 */
final class ChoiceCards extends GridPane {
  private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
  private static final PseudoClass RIGHT = PseudoClass.getPseudoClass("right");
  private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");
  private static final PseudoClass PASSED = PseudoClass.getPseudoClass("passed");

  private final IntConsumer choose;
  private List<Lesson.Choice> choices = List.of();

  ChoiceCards(IntConsumer choose) {
    this.choose = choose;
    getStyleClass().add("lesson-choices");
    setMinHeight(USE_PREF_SIZE);
    setManaged(false);
  }

  void show(List<Lesson.Choice> offered, OptionalInt chosen, boolean open) {
    if (!offered.equals(choices)) {
      deal(offered);
    }
    boolean settled = chosen.isPresent() || !open;
    setMouseTransparent(settled);
    for (int i = 0; i < choices.size(); i++) {
      Button card = (Button) getChildren().get(i);
      boolean mine = chosen.equals(OptionalInt.of(i));
      boolean right = !open && choices.get(i).right();
      boolean wrong = !open && mine && !right;
      card.pseudoClassStateChanged(CHOSEN, mine && open);
      card.pseudoClassStateChanged(RIGHT, right);
      card.pseudoClassStateChanged(WRONG, wrong);
      card.pseudoClassStateChanged(PASSED, settled && !mine && !right);
      Label badge = (Label) card.getGraphic();
      boolean marked = right || wrong;
      badge.setText(marked ? "" : String.valueOf(i + 1));
      if (marked != (badge.getGraphic() != null)) {
        badge.setGraphic(marked ? new FontIcon(right ? Feather.CHECK : Feather.X) : null);
      }
    }
  }

  private void deal(List<Lesson.Choice> offered) {
    choices = offered;
    setManaged(!offered.isEmpty());
    getChildren().clear();
    getColumnConstraints().clear();
    int columns = offered.size() <= 3 ? offered.size() : (offered.size() + 1) / 2;
    for (int i = 0; i < columns; i++) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(100.0 / columns);
      getColumnConstraints().add(column);
    }
    for (int i = 0; i < offered.size(); i++) {
      int index = i;
      Button card = new Button(offered.get(i).text().strip(), Widgets.label("", "badge"));
      card.getStyleClass().add("lesson-choice");
      card.setMnemonicParsing(false);
      card.setWrapText(true);
      card.setAlignment(Pos.CENTER_LEFT);
      card.setMinHeight(USE_PREF_SIZE);
      card.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
      // The number keys reach it, and Space stays with play and pause.
      card.setFocusTraversable(false);
      card.setOnAction(event -> choose.accept(index));
      add(card, i % columns, i / columns);
    }
  }
}
