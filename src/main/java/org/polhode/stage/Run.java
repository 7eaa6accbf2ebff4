package org.polhode.stage;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Twin;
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
  private final BooleanSupplier cancelled;
  private @Nullable Ghost ghost;

  public Run(Scenario scenario, BooleanSupplier cancelled) {
    solved = scenario;
    this.cancelled = cancelled;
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
    Frame plain = stage.frame(scenario, state, theme);
    Frame frame =
        Twin.shownIn(scenario)
            .map(twin -> ghostOf(twin).over(plain, stage, scenario, state))
            .orElse(plain);
    return scenario
        .settings()
        .find(Keys.LIT)
        .map(lit -> new Spotlight(frame, lit).frame())
        .orElse(frame);
  }

  private Ghost ghostOf(Twin twin) {
    if (ghost == null || !ghost.isOf(twin)) {
      ghost = new Ghost(twin, cancelled);
    }
    return ghost;
  }
}
