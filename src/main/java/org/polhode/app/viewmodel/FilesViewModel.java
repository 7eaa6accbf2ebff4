package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.polhode.app.service.FileService;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.raster.MissingFonts;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;
import org.polhode.scenario.ScenarioWriter;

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
    leave(() -> load(feedback -> Catalogue.get(name), Optional.empty(), true, notices::fail));
  }

  public void open() {
    dialogs.fileToOpen(scenario.file().get()).ifPresent(this::open);
  }

  public void open(Path file) {
    leave(() -> read(file, List.of()));
  }

  private void read(Path file, List<String> overrides) {
    load(
        feedback -> ScenarioReader.read(file, overrides, feedback),
        Optional.of(file),
        false,
        failure -> ask(overrides, failure, more -> read(file, more)));
  }

  /** Where a file leaves something open, the user's answer settles it and it is read again. */
  private void ask(List<String> overrides, RuntimeException failure, Consumer<List<String>> again) {
    if (!(failure instanceof BadInputException bad) || bad.answers().isEmpty()) {
      notices.fail(failure);
      return;
    }
    notices.dismiss();
    dialogs
        .choose(
            bad.question(), bad.answers().stream().map(BadInputException.Answer::action).toList())
        .ifPresent(
            chosen ->
                again.accept(
                    Stream.concat(
                            overrides.stream(), Stream.of(bad.answers().get(chosen).override()))
                        .toList()));
  }

  /** The scenario as text, for the clipboard. */
  public String copy() {
    notices.inform("Copied the scenario as text.");
    return ScenarioWriter.text(playback.recordedIn(scenario.current().get()));
  }

  public void paste(String text) {
    leave(() -> paste(text, List.of()));
  }

  private void paste(String text, List<String> overrides) {
    load(
        feedback -> ScenarioReader.paste(text, overrides, feedback),
        Optional.empty(),
        false,
        failure -> ask(overrides, failure, more -> paste(text, more)));
  }

  private void load(
      Function<Feedback, Scenario> read,
      Optional<Path> from,
      boolean builtIn,
      Consumer<RuntimeException> onFailure) {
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
        .failingTo(onFailure)
        .run(
            () -> {
              Scenario loaded = read.apply(feedback);
              MissingFonts.in(loaded).ifPresent(feedback::warn);
              return loaded;
            },
            loaded -> {
              notices.dismiss();
              scenario.open(loaded, from, builtIn);
              if (!warnings.isEmpty()) {
                notices.inform(String.join("\n", warnings));
              }
            });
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
