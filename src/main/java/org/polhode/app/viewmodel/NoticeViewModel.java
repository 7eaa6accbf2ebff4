package org.polhode.app.viewmodel;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.polhode.io.BadInputException;

/** The one message that the window shows above the 3D view. */
public final class NoticeViewModel {
  /** A problem stays until it is dismissed; anything else fades by itself. */
  public record Notice(String text, boolean problem) {}

  private final ObjectProperty<Optional<Notice>> notice =
      new SimpleObjectProperty<>(Optional.empty());

  NoticeViewModel() {}

  public ReadOnlyObjectProperty<Optional<Notice>> notice() {
    return notice;
  }

  public void inform(String text) {
    dismiss();
    notice.set(Optional.of(new Notice(text, false)));
  }

  void fail(RuntimeException failure) {
    notice.set(Optional.of(new Notice(explain(failure), true)));
  }

  /** Anything but bad input is a fault of the program, and is logged as well. */
  static String explain(RuntimeException failure) {
    if (failure instanceof BadInputException bad) {
      return bad.explanation();
    }
    System.getLogger("polhode").log(System.Logger.Level.ERROR, "Internal error", failure);
    return "Polhode met an error of its own: " + failure;
  }

  public void dismiss() {
    notice.set(Optional.empty());
  }
}
