package org.polhode.app.view;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.polhode.app.view.kit.Widgets;
import org.polhode.app.viewmodel.Dialogs;
import org.polhode.io.Question;
import org.polhode.io.format.Format;

/** The platform's file choosers, and the question about unsaved edits. */
public final class FxDialogs implements Dialogs {
  /** Past either of these, a row of buttons would be too wide, and the choices are listed. */
  private static final int MOST_BUTTONS = 4;

  private static final int MOST_LETTERS = 70;

  private final Stage owner;

  public FxDialogs(Stage owner) {
    this.owner = owner;
  }

  @Override
  public Optional<Path> fileToOpen(Optional<Path> near) {
    return Optional.ofNullable(
            chooser(
                    "Open a scenario, a body or a recording",
                    near,
                    Stream.of(Format.values()).flatMap(kind -> kind.extensions().stream()).toList())
                .showOpenDialog(owner))
        .map(File::toPath);
  }

  @Override
  public Optional<Path> fileToSave(Optional<Path> near, String suggestedName) {
    String extension = suggestedName.substring(suggestedName.lastIndexOf('.') + 1);
    FileChooser chooser = chooser("Save as", near, List.of(extension));
    chooser.setInitialFileName(suggestedName);
    return Optional.ofNullable(chooser.showSaveDialog(owner))
        .map(chosen -> withExtension(chosen, extension));
  }

  /** Adds a forgotten extension, unless that would replace a file that nobody was asked about. */
  private static Path withExtension(File chosen, String extension) {
    File extended = new File(chosen + "." + extension);
    return (chosen.getName().contains(".") || extended.exists() ? chosen : extended).toPath();
  }

  static FileChooser chooser(String title, Optional<Path> near, List<String> extensions) {
    List<String> patterns =
        extensions.stream()
            .flatMap(end -> Stream.of("*." + end, "*." + end.toUpperCase(Locale.ROOT)))
            .toList();
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser
        .getExtensionFilters()
        .addAll(
            new FileChooser.ExtensionFilter(
                extensions.size() > 1
                    ? "Files that Polhode opens"
                    : extensions.get(0).toUpperCase(Locale.ROOT) + " files",
                patterns),
            // macOS knows only the first pattern; GTK needs the second for a name with no dot.
            new FileChooser.ExtensionFilter("All files", "*.*", "*"));
    near.map(file -> file.toAbsolutePath().toFile().getParentFile())
        .filter(File::isDirectory)
        .ifPresent(chooser::setInitialDirectory);
    return chooser;
  }

  @Override
  public boolean confirm(String question, String action) {
    return choose(question, List.of(action)).isPresent();
  }

  @Override
  public OptionalInt choose(String question, List<String> actions) {
    if (actions.size() > MOST_BUTTONS || String.join("", actions).length() > MOST_LETTERS) {
      return chooseFromList(question, actions);
    }
    List<ButtonType> buttons =
        actions.stream().map(action -> new ButtonType(action, ButtonBar.ButtonData.YES)).toList();
    int chosen = buttons.indexOf(ask(question, buttons.toArray(ButtonType[]::new)));
    return chosen < 0 ? OptionalInt.empty() : OptionalInt.of(chosen);
  }

  private OptionalInt chooseFromList(String question, List<String> actions) {
    ButtonType open = new ButtonType("Open", ButtonBar.ButtonData.OK_DONE);
    Alert alert = new Alert(Alert.AlertType.NONE, question, open);
    ListView<String> list = Widgets.described(new ListView<>(), question);
    list.getItems().setAll(actions);
    list.getSelectionModel().selectFirst();
    list.setPrefHeight(280);
    list.setOnMouseClicked(
        click -> {
          if (click.getClickCount() == 2) {
            alert.setResult(open);
          }
        });
    Label words = new Label(question);
    words.setWrapText(true);
    words.setMinHeight(Region.USE_PREF_SIZE);
    words.setPrefWidth(420);
    alert.getDialogPane().setContent(new VBox(10, words, list));
    Platform.runLater(list::requestFocus);
    int chosen = show(alert).equals(open) ? list.getSelectionModel().getSelectedIndex() : -1;
    return chosen < 0 ? OptionalInt.empty() : OptionalInt.of(chosen);
  }

  private ButtonType ask(String question, ButtonType... choices) {
    return show(new Alert(Alert.AlertType.NONE, question, choices));
  }

  private ButtonType show(Alert alert) {
    alert.getButtonTypes().add(ButtonType.CANCEL);
    // The name of a robot's link may have underscores, which are no shortcuts.
    alert.getButtonTypes().stream()
        .map(alert.getDialogPane()::lookupButton)
        .forEach(button -> ((Labeled) button).setMnemonicParsing(false));
    alert.setTitle("Polhode");
    alert.initOwner(owner);
    alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
    // Under some window managers a dialog opens at its least size, as the main window would.
    alert.setOnShown(
        event -> {
          if (alert.getDialogPane().getScene().getWindow() instanceof Stage window) {
            window.setMinWidth(Math.max(440, alert.getDialogPane().minWidth(-1)));
            window.setMinHeight(alert.getDialogPane().prefHeight(440) + 40);
          }
        });
    return alert.showAndWait().orElse(ButtonType.CANCEL);
  }

  @Override
  public Optional<String> answer(Question question) {
    return question.preview().isEmpty() && question.blank().isEmpty()
        ? Dialogs.super.answer(question)
        : new QuestionDialog(owner, question).showAndWait();
  }

  @Override
  public Unsaved askAboutUnsaved(Path file) {
    ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
    ButtonType discard = new ButtonType("Don't save", ButtonBar.ButtonData.NO);
    ButtonType answer = ask("Save your changes to " + file.getFileName() + "?", save, discard);
    return answer.equals(save)
        ? Unsaved.SAVE
        : answer.equals(discard) ? Unsaved.DISCARD : Unsaved.CANCEL;
  }
}
