package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.polhode.app.service.FileService;
import org.polhode.app.service.RecoveryFolder;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.io.Question;
import org.polhode.raster.MissingFonts;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;
import org.polhode.scenario.ScenarioWriter;
import org.polhode.toss.TossKeys;

/** Opening and saving. A failure leaves both the open scenario and the file as they were. */
public final class FilesViewModel {
  private final ScenarioViewModel scenario;
  private final PlaybackViewModel playback;
  private final NoticeViewModel notices;
  private final Dialogs dialogs;
  private final FileService files;
  private Optional<Recovery> recovery = Optional.empty();

  FilesViewModel(
      ScenarioViewModel scenario,
      PlaybackViewModel playback,
      NoticeViewModel notices,
      Dialogs dialogs,
      FileService files) {
    this.scenario = scenario;
    this.playback = playback;
    this.notices = notices;
    this.dialogs = dialogs;
    this.files = files;
  }

  /** From now on keeps unsaved work in a folder, and offers what earlier windows left there. */
  public void recoverWith(RecoveryFolder folder) {
    recovery = Optional.of(new Recovery(scenario, notices, dialogs, files, folder));
    recovery.get().start();
  }

  public void openBuiltIn(String name) {
    load((answers, feedback) -> Catalogue.get(name), List.of(), Optional.empty(), true);
  }

  public void open() {
    dialogs.fileToOpen(scenario.file().get()).ifPresent(this::open);
  }

  public void open(Path file) {
    open(file, List.of());
  }

  public void open(Path file, List<String> overrides) {
    load(
        (answers, feedback) -> ScenarioReader.read(file, answers, feedback),
        overrides,
        Optional.of(file),
        false);
  }

  /** The scenario as text, for the clipboard. */
  public String copy() {
    notices.inform("Copied the scenario as text.");
    return ScenarioWriter.text(recorded());
  }

  public void paste(String text) {
    load(
        (answers, feedback) -> ScenarioReader.paste(text, answers, feedback),
        List.of(),
        Optional.empty(),
        false);
  }

  /** Where a file leaves something open, the user's answer settles it and it is read again. */
  private void load(
      BiFunction<List<String>, Feedback, Scenario> read,
      List<String> answers,
      Optional<Path> from,
      boolean builtIn) {
    Consumer<Question> ask =
        question ->
            dialogs
                .answer(question)
                .map(answer -> Stream.concat(answers.stream(), Stream.of(answer)).toList())
                .ifPresent(more -> load(read, more, from, builtIn));
    List<String> warnings = new ArrayList<>();
    Feedback feedback =
        new Feedback() {
          @Override
          public void warn(String warning) {
            warnings.add(warning);
          }

          @Override
          public void progress(double share) {
            files.report(() -> notices.inform("Reading the mesh: " + (int) (100 * share) + " %"));
          }
        };
    files
        .failingTo(failure -> askOrFail(failure, ask))
        .run(
            () -> {
              Scenario loaded = read.apply(answers, feedback);
              MissingFonts.in(loaded).ifPresent(feedback::warn);
              return loaded;
            },
            loaded -> {
              notices.dismiss();
              if (scenario.hasUnsavedWork()) {
                warnings.add("Undo brings back " + name() + ", which has unsaved changes.");
              }
              scenario.open(loaded, from, builtIn);
              if (!warnings.isEmpty()) {
                notices.inform(String.join("\n", warnings));
              }
              TossKeys.aboutScale(loaded.settings()).ifPresent(ask);
            });
  }

  private void askOrFail(RuntimeException failure, Consumer<Question> ask) {
    if (failure instanceof BadInputException bad && !bad.answers().isEmpty()) {
      notices.dismiss();
      ask.accept(bad.asked());
    } else {
      notices.fail(failure);
    }
  }

  private String name() {
    return scenario.document().name(scenario.current().get());
  }

  /** Closes the window, once any unsaved work in the open scenario is saved or given up. */
  public void leave(Runnable close) {
    Runnable then =
        () -> {
          recovery.ifPresent(Recovery::close);
          close.run();
        };
    Dialogs.Unsaved answer =
        scenario.hasUnsavedWork()
            ? scenario.file().get().map(dialogs::askAboutUnsaved).orElseGet(this::askAboutUnfiled)
            : Dialogs.Unsaved.DISCARD;
    if (answer == Dialogs.Unsaved.SAVE) {
      save(then);
    } else if (answer == Dialogs.Unsaved.DISCARD) {
      then.run();
    }
  }

  private Dialogs.Unsaved askAboutUnfiled() {
    OptionalInt chosen =
        dialogs.choose(name() + " has never been saved. Save it?", List.of("Save", "Don't save"));
    return chosen.isEmpty()
        ? Dialogs.Unsaved.CANCEL
        : chosen.getAsInt() == 0 ? Dialogs.Unsaved.SAVE : Dialogs.Unsaved.DISCARD;
  }

  public void save() {
    save(() -> {});
  }

  private void save(Runnable then) {
    scenario.file().get().ifPresentOrElse(file -> write(file, then), () -> saveAs(then));
  }

  public void saveAs() {
    saveAs(() -> {});
  }

  private void saveAs(Runnable then) {
    Optional<Path> file = scenario.file().get();
    String usual = scenario.current().get().lesson().isPresent() ? "lesson.toml" : "scenario.toml";
    String name = file.map(path -> String.valueOf(path.getFileName())).orElse(usual);
    dialogs.fileToSave(file, name).ifPresent(chosen -> write(chosen, then));
  }

  /** A step that is being written keeps its own start, wherever its writer has scrubbed to. */
  private Scenario recorded() {
    Scenario now = scenario.current().get();
    return now.lesson().isPresent() && scenario.document().isWritten()
        ? now
        : playback.recordedIn(now);
  }

  private void write(Path file, Runnable then) {
    Document document = scenario.document();
    Scenario saving = recorded();
    files.run(
        () -> {
          ScenarioWriter.save(saving, file);
          return file;
        },
        written -> {
          scenario.markSaved(document, saving, written);
          notices.inform("Saved " + written.getFileName() + ".");
          then.run();
        });
  }
}
