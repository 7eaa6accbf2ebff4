package org.polhode.app.view.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.polhode.app.view.kit.Widgets;
import org.polhode.scenario.Lesson;
import org.polhode.typeset.Phrases;

/**
 * What is said under a question. Every reply is laid out and one is shown, so the height never
 * changes.
 */
final class Replies extends StackPane {
  private final Label prompt = Widgets.label("", "lesson-prompt");

  /** The answer alone, and then the reply to each choice. */
  private final List<Label> labels = new ArrayList<>();

  Replies() {
    setAlignment(Pos.TOP_LEFT);
    setMinHeight(USE_PREF_SIZE);
  }

  void offer(Lesson.Step step, boolean changed) {
    String answer = step.answer().strip();
    List<String> words = new ArrayList<>();
    words.add(
        answer.isEmpty() ? "" : (changed ? "Answer before the changes: " : "Answer: ") + answer);
    for (Lesson.Choice choice : step.choices()) {
      String why = choice.why().isBlank() ? "" : choice.why().strip() + " ";
      String verdict = choice.right() ? "You were right. " : "Not quite. ";
      words.add(verdict + why + words.get(0));
    }
    words.replaceAll(Phrases::unbroken);
    setManaged(step.asks() || !answer.isEmpty());
    if (!words.equals(labels.stream().map(Label::getText).toList())) {
      labels.clear();
      for (String reply : words) {
        Label label = Widgets.label(reply, "lesson-answer");
        label.setWrapText(true);
        labels.add(label);
      }
      getChildren().setAll(labels);
      getChildren().add(prompt);
    }
  }

  void await(boolean playing, boolean mayChoose) {
    prompt.setText(
        playing
            ? "Watch. The answer comes when it has happened."
            : mayChoose
                ? "Click your prediction, or press its number."
                : "Play, and see what happens.");
    showOnly(prompt);
  }

  void answer(OptionalInt chosen) {
    // Just after another step is opened, the choice may still be of the last one.
    showOnly(labels.get(Math.min(chosen.orElse(-1) + 1, labels.size() - 1)));
  }

  private void showOnly(Node shown) {
    getChildren().forEach(child -> child.setVisible(child.equals(shown)));
  }
}
