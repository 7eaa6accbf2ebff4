package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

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
}
