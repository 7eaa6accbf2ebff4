package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.Optional;

/** Gives prepared answers, and counts the questions about unsaved edits. */
public final class ScriptedDialogs implements Dialogs {
  private Optional<Path> file = Optional.empty();
  private Unsaved answer = Unsaved.CANCEL;
  private int questions;
  private boolean agreeing;

  public void willChoose(Path chosen) {
    file = Optional.of(chosen);
  }

  public void willAnswer(Unsaved unsaved) {
    answer = unsaved;
  }

  public void willAgree() {
    agreeing = true;
  }

  @Override
  public boolean confirm(String question, String action) {
    return agreeing;
  }

  public int questions() {
    return questions;
  }

  @Override
  public Optional<Path> fileToOpen(Optional<Path> near) {
    return file;
  }

  @Override
  public Optional<Path> fileToSave(Optional<Path> near, String suggestedName) {
    return file;
  }

  @Override
  public Unsaved askAboutUnsaved(Path about) {
    questions++;
    return answer;
  }
}
