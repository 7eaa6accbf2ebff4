package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.polhode.io.BadInputException;
import org.polhode.io.Question;

/** The questions that a view model can put to the user. */
public interface Dialogs {
  /** What to do with unsaved edits. */
  enum Unsaved {
    SAVE,
    DISCARD,
    CANCEL
  }

  Optional<Path> fileToOpen(Optional<Path> near);

  Optional<Path> fileToSave(Optional<Path> near, String suggestedName);

  Unsaved askAboutUnsaved(Path file);

  /** Whether the user chooses an action rather than cancelling. */
  boolean confirm(String question, String action);

  /** The index of the action that the user chooses, unless they cancel. */
  default OptionalInt choose(String question, List<String> actions) {
    return IntStream.range(0, actions.size())
        .filter(i -> confirm(question, actions.get(i)))
        .findFirst();
  }

  /** The {@code key=value} that the user chooses or types, unless they cancel. */
  default Optional<String> answer(Question question) {
    List<BadInputException.Answer> answers = question.answers();
    return choose(question.text(), answers.stream().map(BadInputException.Answer::action).toList())
        .stream()
        .mapToObj(chosen -> answers.get(chosen).override())
        .findFirst();
  }
}
