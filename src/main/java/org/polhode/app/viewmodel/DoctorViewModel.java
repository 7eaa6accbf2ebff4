package org.polhode.app.viewmodel;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.polhode.app.service.FileService;
import org.polhode.app.service.Workers;
import org.polhode.doctor.Doctor;
import org.polhode.doctor.Finding;

/** The report of {@code polhode doctor}, for About. */
public final class DoctorViewModel {
  private final StringProperty report = new SimpleStringProperty("");
  private final FileService background;
  private Supplier<List<Finding>> window = List::of;

  /** Its trials are small exports, and take their turn with any other. */
  DoctorViewModel(Workers workers) {
    background =
        new FileService(
            workers.exports(),
            workers.window(),
            failure -> report.set(NoticeViewModel.explain(failure)));
  }

  /** What to say of the display and the renderer. It is asked on the window's thread. */
  public void setWindow(Supplier<List<Finding>> findings) {
    window = findings;
  }

  /** Empty until the trials end. */
  public ReadOnlyStringProperty report() {
    return report;
  }

  public void examine() {
    List<Finding> findings = window.get();
    report.set("");
    background.run(() -> Doctor.here().examine(findings).text(), report::set);
  }
}
