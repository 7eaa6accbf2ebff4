package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.polhode.app.service.Workers;
import org.polhode.app.viewmodel.sweep.SweepViewModel;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Scenario;

/** Ties the sweep to the rest of the window, once one is asked for. */
final class SweepLink implements SweepViewModel.Host {
  private final MainViewModel window;
  private final Workers workers;
  private final Dialogs dialogs;
  private @Nullable SweepViewModel sweep;

  SweepLink(MainViewModel window, Workers workers, Dialogs dialogs) {
    this.window = window;
    this.workers = workers;
    this.dialogs = dialogs;
  }

  SweepViewModel sweep() {
    if (sweep == null) {
      SweepViewModel made = new SweepViewModel(this, window.shell().theme(), workers);
      sweep = made;
      window
          .shell()
          .overlay()
          .addListener(
              (property, old, now) -> {
                if (old == ShellViewModel.Overlay.SWEEP) {
                  made.close();
                }
              });
      window.scenario().onOpen(this::dismiss);
      scenario()
          .addListener(
              (property, old, now) -> {
                if (!old.system().equals(now.system())) {
                  dismiss();
                }
              });
    }
    return sweep;
  }

  void begin(Control.Slider slider) {
    if (window.scenario().concealed().get()) {
      window.notices().inform("Answer the question first: a sweep would give it away.");
      return;
    }
    window.shell().overlay().set(ShellViewModel.Overlay.SWEEP);
    sweep().begin(slider);
  }

  private void dismiss() {
    if (window.shell().overlay().get() == ShellViewModel.Overlay.SWEEP) {
      window.shell().escape();
    }
  }

  @Override
  public ObservableValue<Scenario> scenario() {
    return window.scenario().current();
  }

  @Override
  public void edit(UnaryOperator<Settings> change) {
    window.scenario().edit(change);
  }

  @Override
  public Optional<Path> fileToSave(String suggestedName) {
    return dialogs.fileToSave(window.scenario().file().get(), suggestedName);
  }

  @Override
  public String explain(RuntimeException failure) {
    return NoticeViewModel.explain(failure);
  }
}
