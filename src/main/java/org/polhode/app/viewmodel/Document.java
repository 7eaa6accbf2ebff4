package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.polhode.parameter.Parameter;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;

/**
 * One thing that was opened, through all its edits and steps: its file, and what that file holds.
 * Every place in the history shares it, so a save is known to them all.
 */
final class Document {
  /** Looking around and playing are not edits, although a save records them. */
  static final List<Parameter<?>> VIEWING =
      List.of(
          Keys.AZIMUTH,
          Keys.ELEVATION,
          Keys.ZOOM,
          Keys.FRAME,
          Keys.SPEED,
          Keys.SLOW_MOTION,
          Keys.TIME,
          Keys.PAUSED);

  private Optional<Path> file;

  /** Empty for recovered work, which no file holds. */
  private Optional<Scenario> saved;

  private boolean builtIn;
  private boolean written;

  private Document(Optional<Path> file, Optional<Scenario> saved) {
    this.file = file;
    this.saved = saved;
  }

  static Document of(Scenario scenario, Optional<Path> from, boolean builtIn) {
    // A bare mesh or recording is a scenario with no file yet: saving must never write over it.
    Document document =
        new Document(
            from.filter(path -> !scenario.isLinkedTo(path)), Optional.of(scenario.pinned()));
    document.builtIn = builtIn && scenario.lesson().isEmpty();
    return document;
  }

  static Document recovered(Optional<Path> file) {
    Document document = new Document(file, Optional.empty());
    document.markWritten();
    return document;
  }

  Optional<Path> file() {
    return file;
  }

  /** Whether its words are those of a plain built-in scenario. */
  boolean isBuiltIn() {
    return builtIn;
  }

  /** Whether the user has written words or steps in it. */
  boolean isWritten() {
    return written;
  }

  /** Whether edits to it are work, rather than play with the sliders. */
  boolean isOwn() {
    return written || file.isPresent();
  }

  /** Whether it came back after a crash, and has not been saved since. */
  boolean isRecovered() {
    return saved.isEmpty();
  }

  void markWritten() {
    written = true;
    builtIn = false;
  }

  void markSaved(Scenario scenario, Path to) {
    saved = Optional.of(scenario);
    file = Optional.of(to);
    builtIn = false;
  }

  /** Whether a scenario has edits that are not saved. Being at another step is none. */
  boolean lacks(Scenario now) {
    if (saved.isEmpty() || !saved.get().lesson().equals(now.lesson())) {
      return true;
    }
    return differ(saved.get(), now)
        && now.lesson().map(all -> differ(all.at(now.get(Keys.STEP)).pinned(), now)).orElse(true);
  }

  /** What to call it in a message. */
  String name(Scenario now) {
    return file.map(path -> String.valueOf(path.getFileName())).orElse("“" + now.title() + "”");
  }

  static boolean differ(Scenario one, Scenario other) {
    return !one.settings().without(VIEWING).equals(other.settings().without(VIEWING));
  }
}
