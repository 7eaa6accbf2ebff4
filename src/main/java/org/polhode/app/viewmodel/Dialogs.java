package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.Optional;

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
}
