package org.polhode.app.service;

import java.awt.image.BufferedImage;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.scenario.Keys;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.stage.Run;
import org.polhode.typeset.EquationPanel;

/** Sets the equations, and sets them again only when what they show has changed. */
public final class EquationService {
  /** The equations without their bars. The picture is never drawn into again. */
  public record Drawn(DynamicalSystem system, EquationPanel panel, BufferedImage picture) {}

  private record Key(Run run, double since, boolean concealed, Theme theme, Viewport viewport) {}

  private final CurrentRun current = new CurrentRun();
  private @Nullable Key key;
  private @Nullable Drawn drawn;

  private EquationService() {}

  public static Lane<PlotService.Request, Drawn> start(
      Workers workers, Consumer<Drawn> onResult, Consumer<RuntimeException> onFailure) {
    return new Lane<>(
        workers.plots(), workers.window(), new EquationService()::answer, onResult, onFailure);
  }

  private Drawn answer(PlotService.Request request, BooleanSupplier superseded) {
    Run run = current.of(request.scenario(), superseded);
    Key wanted =
        new Key(
            run,
            run.motion().undisturbedSince(request.time()),
            request.scenario().get(Keys.CONCEALED),
            request.theme(),
            request.viewport());
    if (drawn == null || !wanted.equals(key)) {
      EquationPanel panel =
          new EquationPanel(
              request.scenario(), run.motion(), wanted.since, wanted.viewport, wanted.theme);
      drawn = new Drawn(request.scenario().system(), panel, panel.picture(wanted.theme.panel()));
      key = wanted;
    }
    return drawn;
  }
}
