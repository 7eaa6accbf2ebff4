package org.polhode.app.viewmodel;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.polhode.app.service.SimulationService;
import org.polhode.dynamics.Replay;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Scenario;

/** What was found in a recording, and the ways to act on it. */
public final class ReportViewModel {
  private final ScenarioViewModel scenario;
  private final PlaybackViewModel playback;
  private final NoticeViewModel notices;
  private final ObjectProperty<Optional<Replay.Report>> report =
      new SimpleObjectProperty<>(Optional.empty());

  ReportViewModel(
      ScenarioViewModel scenario,
      PlaybackViewModel playback,
      SceneViewModel scene,
      NoticeViewModel notices) {
    this.scenario = scenario;
    this.playback = playback;
    this.notices = notices;
    scene.snapshot().subscribe(now -> report.set(now.flatMap(SimulationService.Snapshot::report)));
  }

  /** Absent unless a recording is on show. */
  public ReadOnlyObjectProperty<Optional<Replay.Report>> report() {
    return report;
  }

  public void choose(Replay.Entry entry) {
    edit(settings -> settings.with(entry.key(), entry.value()));
    playback.restart();
  }

  /** Gives a marked stretch other ends, or says why not. */
  public void move(Replay.Stretch stretch, Control.Range to) {
    edit(settings -> stretch.move().apply(settings, to));
  }

  /** What is on screen may be a moment older than the scenario, and is then not acted on. */
  private void edit(UnaryOperator<Settings> change) {
    try {
      if (scenario.current().get().extent().isPresent()) {
        scenario.edit(change);
      }
    } catch (BadInputException e) {
      notices.inform(e.explanation());
    }
  }

  /** Opens the result as a scenario of its own. */
  public void openSequel() {
    report
        .get()
        .flatMap(Replay.Report::sequel)
        .ifPresent(sequel -> scenario.open(Scenario.of(sequel), Optional.empty(), false));
  }
}
