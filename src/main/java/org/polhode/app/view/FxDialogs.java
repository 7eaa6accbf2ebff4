package org.polhode.app.view;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.polhode.app.viewmodel.Dialogs;

/** The platform's file choosers, and the question about unsaved edits. */
public final class FxDialogs implements Dialogs {
  private final Stage owner;

  public FxDialogs(Stage owner) {
    this.owner = owner;
  }

  @Override
  public Optional<Path> fileToOpen(Optional<Path> near) {
    return Optional.ofNullable(chooser("Open a scenario", near, "toml").showOpenDialog(owner))
        .map(File::toPath);
  }

  @Override
  public Optional<Path> fileToSave(Optional<Path> near, String suggestedName) {
    String extension = suggestedName.substring(suggestedName.lastIndexOf('.') + 1);
    FileChooser chooser = chooser("Save as", near, extension);
    chooser.setInitialFileName(suggestedName);
    return Optional.ofNullable(chooser.showSaveDialog(owner))
        .map(chosen -> withExtension(chosen, extension));
  }

  /** Adds a forgotten extension, unless that would replace a file that nobody was asked about. */
  private static Path withExtension(File chosen, String extension) {
    File extended = new File(chosen + "." + extension);
    return (chosen.getName().contains(".") || extended.exists() ? chosen : extended).toPath();
  }

  private static FileChooser chooser(String title, Optional<Path> near, String extension) {
    String upper = extension.toUpperCase(Locale.ROOT);
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser
        .getExtensionFilters()
        .addAll(
            new FileChooser.ExtensionFilter(upper + " files", "*." + extension, "*." + upper),
            new FileChooser.ExtensionFilter("All files", "*"));
    near.map(file -> file.toAbsolutePath().toFile().getParentFile())
        .filter(File::isDirectory)
        .ifPresent(chooser::setInitialDirectory);
    return chooser;
  }

  @Override
  public Unsaved askAboutUnsaved(Path file) {
    ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
    ButtonType discard = new ButtonType("Don't save", ButtonBar.ButtonData.NO);
    Alert alert =
        new Alert(
            Alert.AlertType.NONE,
            "Save your changes to " + file.getFileName() + "?",
            save,
            discard,
            ButtonType.CANCEL);
    alert.setTitle("Unsaved changes");
    alert.initOwner(owner);
    ButtonType answer = alert.showAndWait().orElse(ButtonType.CANCEL);
    return answer.equals(save)
        ? Unsaved.SAVE
        : answer.equals(discard) ? Unsaved.DISCARD : Unsaved.CANCEL;
  }
}
