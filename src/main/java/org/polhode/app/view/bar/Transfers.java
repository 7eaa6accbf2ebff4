package org.polhode.app.view.bar;

import java.io.File;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.TransferMode;
import org.polhode.app.viewmodel.FilesViewModel;

/** Scenarios that come and go by the clipboard, or are dropped on the window. */
public final class Transfers {
  private Transfers() {}

  public static void copy(FilesViewModel files) {
    ClipboardContent content = new ClipboardContent();
    content.putString(files.copy());
    Clipboard.getSystemClipboard().setContent(content);
  }

  public static void paste(FilesViewModel files) {
    receive(Clipboard.getSystemClipboard(), files);
  }

  public static void acceptDrops(Scene scene, FilesViewModel files) {
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          receive(event.getDragboard(), files);
          event.setDropCompleted(true);
        });
  }

  /** Opens later, since a question about unsaved edits cannot be asked in the middle of a drop. */
  private static void receive(Clipboard source, FilesViewModel files) {
    Optional<File> file =
        source.hasFiles() ? source.getFiles().stream().findFirst() : Optional.empty();
    String text = Objects.requireNonNullElse(source.getString(), "");
    Platform.runLater(
        () -> file.ifPresentOrElse(found -> files.open(found.toPath()), () -> files.paste(text)));
  }
}
