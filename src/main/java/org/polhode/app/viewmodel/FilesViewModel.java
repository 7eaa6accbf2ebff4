package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.polhode.app.service.FileService;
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

  public void openBuiltIn(String name) {
    leave(
        () -> load((answers, feedback) -> Catalogue.get(name), List.of(), Optional.empty(), true));
  }

  public void open() {
    dialogs.fileToOpen(scenario.file().get()).ifPresent(this::open);
  }

  public void open(Path file) {
    open(file, List.of());
  }

  public void open(Path file, List<String> overrides) {
    leave(
        () ->
            load(
                (answers, feedback) -> ScenarioReader.read(file, answers, feedback),
                overrides,
                Optional.of(file),
                false));
  }

  /** The scenario as text, for the clipboard. */
  public String copy() {
    notices.inform("Copied the scenario as text.");
    return ScenarioWriter.text(playback.recordedIn(scenario.current().get()));
  }

  public void paste(String text) {
    leave(
        () ->
            load(
                (answers, feedback) -> ScenarioReader.paste(text, answers, feedback),
                List.of(),
                Optional.empty(),
                false));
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

  /** Goes on, once any unsaved edits to the user's own file are saved or given up. */
  public void leave(Runnable then) {
    Optional<Path> file = scenario.file().get();
    if (file.isEmpty() || !scenario.hasUnsavedEdits()) {
      then.run();
      return;
    }
    Dialogs.Unsaved answer = dialogs.askAboutUnsaved(file.get());
    if (answer == Dialogs.Unsaved.SAVE) {
      write(file.get(), then);
    } else if (answer == Dialogs.Unsaved.DISCARD) {
      then.run();
    }
  }

  public void save() {
    scenario.file().get().ifPresentOrElse(file -> write(file, () -> {}), this::saveAs);
  }

  public void saveAs() {
    Optional<Path> file = scenario.file().get();
    String name = file.map(path -> String.valueOf(path.getFileName())).orElse("scenario.toml");
    dialogs.fileToSave(file, name).ifPresent(chosen -> write(chosen, () -> {}));
  }

  private void write(Path file, Runnable then) {
    Scenario opened = scenario.opened();
    Scenario saving = playback.recordedIn(scenario.current().get());
    files.run(
        () -> {
          ScenarioWriter.save(saving, file);
          return file;
        },
        written -> {
          if (opened.equals(scenario.opened())) {
            scenario.markSaved(saving, written);
          }
          notices.inform("Saved " + written.getFileName() + ".");
          then.run();
        });
  }
}
