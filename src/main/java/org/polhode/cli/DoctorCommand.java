package org.polhode.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.polhode.app.Launcher;
import org.polhode.doctor.Doctor;
import org.polhode.doctor.Finding;
import org.polhode.doctor.Report;
import picocli.CommandLine.Command;

/** {@code polhode doctor}. */
@Command(
    name = "doctor",
    description = "Tries what Polhode needs of this machine, and gives the mend for what fails.")
final class DoctorCommand implements Callable<Integer> {
  private final Terminal terminal;

  DoctorCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    // JavaFX starts before anything draws, as it does for the window.
    List<Finding> window = Launcher.tryWindow();
    Report report = Doctor.here().examine(window);
    report.text().lines().forEach(terminal.out()::println);
    return report.isSound() ? 0 : 1;
  }
}
