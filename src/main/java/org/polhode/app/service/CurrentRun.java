package org.polhode.app.service;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.polhode.scenario.Scenario;
import org.polhode.stage.Run;

/** One lane's run, kept for as long as its requests have the same motion. */
final class CurrentRun {
  private @Nullable Run run;

  Run of(Scenario scenario, BooleanSupplier superseded) {
    Run current = run;
    if (current == null || !current.serves(scenario)) {
      current = new Run(scenario, superseded);
      run = current;
    }
    return current;
  }
}
