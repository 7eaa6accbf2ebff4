package org.polhode.app.view.sheet;

import javafx.scene.control.ComboBox;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.LessonViewModel;
import org.polhode.app.viewmodel.writing.WritingViewModel;

/** A lesson's steps by name. Choosing one opens it. */
final class StepList extends ComboBox<String> {
  private boolean following;

  StepList(WritingViewModel model, LessonViewModel lesson) {
    Widgets.described(this, "The step being written");
    setMaxWidth(Double.MAX_VALUE);
    setMinWidth(0);
    setPrefWidth(0);
    setVisibleRowCount(14);
    Runnable follow =
        () -> {
          following = true;
          if (!getItems().equals(model.outline().getValue())) {
            getItems().setAll(model.outline().getValue());
          }
          getSelectionModel().select(lesson.number() - 1);
          following = false;
        };
    model.outline().subscribe(lines -> follow.run());
    model.number().subscribe(number -> follow.run());
    getSelectionModel()
        .selectedIndexProperty()
        .addListener(
            (property, old, now) -> {
              if (!following && now.intValue() >= 0) {
                lesson.go(now.intValue() + 1);
              }
            });
  }
}
