package org.polhode.app.viewmodel;

import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Viewpoint;

/** The hint that tells a new user what to drag. It goes for good when dismissed, or at a drag. */
public final class HintViewModel {
  private final ShellViewModel shell;
  private final ObservableValue<Boolean> shown;

  HintViewModel(ScenarioViewModel scenario, ShellViewModel shell) {
    this.shell = shell;
    shown =
        Bindings.createBooleanBinding(
            () ->
                !shell.preferences().get().hinted()
                    && !shell.presenting().get()
                    && fits(scenario.current().get()),
            shell.preferences(),
            shell.presenting(),
            scenario.current());
    scenario.dragging().addListener((property, was, is) -> used(is));
    scenario
        .current()
        .addListener(
            (property, old, now) ->
                used(
                    !scenario.isOpening() && !old.get(Keys.AZIMUTH).equals(now.get(Keys.AZIMUTH))));
  }

  /** It speaks of the main views' body, and needs a free corner. A lesson gives its own orders. */
  private static boolean fits(Scenario scenario) {
    return !scenario.system().views().isEmpty()
        && scenario.lesson().isEmpty()
        && scenario.get(Keys.FRAME) == Viewpoint.SPACE;
  }

  private void used(boolean dragged) {
    if (dragged && shown.getValue()) {
      dismiss();
    }
  }

  public ObservableValue<Boolean> shown() {
    return shown;
  }

  public void dismiss() {
    shell.rememberHint();
  }
}
