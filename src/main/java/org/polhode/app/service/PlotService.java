package org.polhode.app.service;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.parameter.Meaning;
import org.polhode.raster.PlotPainter;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Suspense;
import org.polhode.scene.Plot;
import org.polhode.scene.PlotLayout;
import org.polhode.scene.Span;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.stage.Run;

/**
 * Samples and draws the plots, and draws one again only when what it shows has changed. A section
 * takes seconds, so a new run is first answered with the old section, and then again with its own.
 */
public final class PlotService {
  /** The plots of a scenario around a time, each in a picture of the same size. */
  public record Request(Scenario scenario, double time, Theme theme, Viewport viewport) {}

  /** A plot without its cursor. The picture is never drawn into again. */
  public record Drawn(DynamicalSystem system, PlotLayout layout, BufferedImage picture) {}

  private record Key(Run run, Chart chart, Span span, double until) {}

  private record Page(Run run, Span span) {}

  private final CurrentRun current = new CurrentRun();
  private Map<Key, Drawn> drawn = Map.of();

  private Optional<Meaning> lit = Optional.empty();

  /** The samples from which growing plots are drawn again and again. */
  private final Map<Page, List<State>> samples = new HashMap<>();

  private final Lane<Request, List<Drawn>> lane;
  private @Nullable Drawn section;

  /** The request whose answer had an old section in it. */
  private @Nullable Request owed;

  private PlotService(
      Workers workers, Consumer<List<Drawn>> onResult, Consumer<RuntimeException> onFailure) {
    lane =
        new Lane<>(
            workers.plots(),
            workers.window(),
            this::answer,
            onResult.andThen(plots -> followUp()),
            onFailure);
  }

  public static Lane<Request, List<Drawn>> start(
      Workers workers, Consumer<List<Drawn>> onResult, Consumer<RuntimeException> onFailure) {
    return new PlotService(workers, onResult, onFailure).lane;
  }

  private void followUp() {
    if (owed != null && lane.waiting().isEmpty()) {
      lane.request(owed);
    }
  }

  /**
   * Play asks again at every frame, and that must not cancel a study. A study asks at every stride,
   * so each waiting scenario is judged once.
   */
  private BooleanSupplier outdating(Key key) {
    IdentityHashMap<Scenario, Boolean> judged = new IdentityHashMap<>();
    Function<Scenario, Boolean> judge =
        next -> !key.run.serves(next) || !next.charts().contains(key.chart);
    return () ->
        lane.waiting().map(next -> judged.computeIfAbsent(next.scenario, judge)).orElse(false);
  }

  private List<Drawn> answer(Request request, BooleanSupplier superseded) {
    Run run = current.of(request.scenario, superseded);
    boolean fresh = drawn.keySet().stream().anyMatch(key -> key.run != run);
    owed = null;
    Map<Key, Drawn> kept = new HashMap<>();
    double until = Suspense.plottedUntil(request.scenario, request.time);
    List<Drawn> plots = new ArrayList<>();
    for (Chart chart : request.scenario.charts().stream().filter(c -> !c.isEquations()).toList()) {
      Span span = Plot.spanAt(chart, run.motion(), request.scenario.duration(), request.time);
      if (fresh
          && isSection(chart)
          && section != null
          && section.system.equals(request.scenario.system())) {
        owed = request;
        plots.add(section);
      } else {
        plots.add(
            kept.computeIfAbsent(new Key(run, chart, span, until), key -> draw(key, request)));
      }
    }
    section =
        plots.stream().filter(plot -> isSection(plot.layout.plot().chart())).findAny().orElse(null);
    drawn = kept;
    lit = request.scenario.settings().find(Keys.LIT);
    samples.keySet().retainAll(kept.keySet().stream().map(key -> new Page(run, key.span)).toList());
    return plots;
  }

  private static boolean isSection(Chart chart) {
    return chart.style() == Chart.Style.SECTION;
  }

  private Plot sample(Key key) {
    Motion motion = key.run.motion();
    if (key.chart.study().isPresent()) {
      return Plot.studied(key.until, key.chart, motion, key.span, outdating(key));
    }
    Supplier<List<State>> states =
        () ->
            samples.computeIfAbsent(
                new Page(key.run, key.span), page -> Plot.states(motion, key.span));
    return Plot.until(key.until, key.chart, motion, key.span, states);
  }

  /** Sampling may solve a long run again, so a new theme or size keeps the samples. */
  private Drawn draw(Key key, Request request) {
    Drawn last = drawn.get(key);
    Optional<Meaning> wanted = request.scenario.settings().find(Keys.LIT);
    if (last != null
        && last.layout.theme() == request.theme
        && wanted.equals(lit)
        && last.layout.viewport().equals(request.viewport)) {
      return last;
    }
    Plot plot = last == null ? sample(key) : last.layout.plot();
    PlotLayout layout = new PlotLayout(plot, request.viewport, request.theme);
    return new Drawn(
        request.scenario.system(),
        layout,
        new PlotPainter(layout, wanted).picture(request.theme.panel()));
  }
}
