package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.polhode.app.service.FileService;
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
    load(warnings -> Catalogue.get(name), Optional.empty(), true);
  }

  public void open() {
    dialogs.fileToOpen(scenario.file().get()).ifPresent(this::open);
  }

  public void open(Path file) {
    load(warnings -> ScenarioReader.read(file, List.of(), warnings), Optional.of(file), false);
  }

  /** The scenario as text, for the clipboard. */
  public String copy() {
    notices.inform("Copied the scenario as text.");
    return ScenarioWriter.text(playback.recordedIn(scenario.current().get()));
  }

  public void paste(String text) {
    load(
        warnings -> ScenarioReader.parse(text, "The pasted text", List.of()),
        Optional.empty(),
        false);
  }

  private void load(
      Function<Consumer<String>, Scenario> read, Optional<Path> from, boolean builtIn) {
    List<String> warnings = new ArrayList<>();
    leave(
        () ->
            files.run(
                () -> read.apply(warnings::add),
                loaded -> {
                  notices.dismiss();
                  scenario.open(loaded, from, builtIn);
                  warnings.forEach(notices::inform);
                }));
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
