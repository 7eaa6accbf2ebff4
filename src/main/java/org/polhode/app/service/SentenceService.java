package org.polhode.app.service;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.polhode.scenario.Scenario;

/** Finds the sentences that need a whole run to be solved, away from the frames. */
public final class SentenceService {
  /** What happens in a scenario's run. */
  public record Told(Scenario scenario, String sentence) {}

  private SentenceService() {}

  public static Lane<Scenario, Told> start(
      Workers workers, Consumer<Told> onResult, Consumer<RuntimeException> onFailure) {
    return new Lane<>(
        workers.sentences(), workers.window(), SentenceService::answer, onResult, onFailure);
  }

  private static Told answer(Scenario scenario, BooleanSupplier superseded) {
    if (superseded.getAsBoolean()) {
      throw new CancellationException();
    }
    return new Told(scenario, scenario.summary(superseded));
  }
}
