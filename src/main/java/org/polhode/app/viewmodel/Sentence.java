package org.polhode.app.viewmodel;

import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.polhode.app.service.Lane;
import org.polhode.app.service.SentenceService;
import org.polhode.app.service.SimulationService;
import org.polhode.app.service.Workers;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;

/** The sentence about the run in the picture. It is empty until it is known, and never stale. */
final class Sentence {
  private final StringProperty text = new SimpleStringProperty("");
  private final Lane<Scenario, SentenceService.Told> service;
  private @Nullable Scenario awaited;
  private @Nullable Scenario asked;
  private SentenceService.@Nullable Told told;

  Sentence(Workers workers, Consumer<RuntimeException> onFailure) {
    service = SentenceService.start(workers, this::receive, onFailure);
  }

  ReadOnlyStringProperty text() {
    return text;
  }

  void follow(SimulationService.Snapshot shown) {
    Scenario scenario = shown.request().scenario();
    if (!shown.summary().isEmpty() || scenario.get(Keys.CONCEALED)) {
      awaited = null;
      text.set(shown.summary());
      return;
    }
    awaited = scenario;
    show();
    if (asked == null || !asked.runsLike(scenario)) {
      asked = scenario;
      service.request(scenario);
    }
  }

  private void receive(SentenceService.Told answer) {
    told = answer;
    show();
  }

  private void show() {
    if (awaited != null) {
      text.set(told != null && told.scenario().runsLike(awaited) ? told.sentence() : "");
    }
  }
}
