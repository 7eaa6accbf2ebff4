package org.polhode.stage;

import java.util.function.BooleanSupplier;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Frame;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.Stage;

/**
 * A scenario's motion with its stage: the source of frames, for the window and for export alike.
 * For use by one thread.
 */
public final class Run {
  private final Scenario solved;
  private final Motion motion;
  private final Stage stage;

  public Run(Scenario scenario, BooleanSupplier cancelled) {
    solved = scenario;
    motion = scenario.solve(cancelled);
    stage = Stages.of(motion);
  }

  /** Whether this run can show a scenario, which may differ in its view and layers. */
  public boolean serves(Scenario scenario) {
    return solved.runsLike(scenario);
  }

  public Motion motion() {
    return motion;
  }

  public Frame frame(Scenario scenario, State state, Theme theme) {
    Frame frame = stage.frame(scenario, state, theme);
    return scenario
        .settings()
        .find(Keys.LIT)
        .map(lit -> new Spotlight(frame, lit).frame())
        .orElse(frame);
  }
}
