package org.polhode.system;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Control;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.toss.Recording;
import org.polhode.toss.Survey;
import org.polhode.toss.TossKeys;
import org.polhode.toss.Window;

/** A recorded throw, beside the free body that fits it. */
final class Toss implements DynamicalSystem {
  /** How much is shown before and after a flight, as a share of its length. */
  private static final double MARGIN = 0.2;

  private static final List<Parameter<?>> PARAMETERS =
      Stream.concat(
              TossKeys.SOURCE.stream(),
              Stream.of(TossKeys.SURVEY, TossKeys.WINDOWS, TossKeys.FLIGHT, TossKeys.MOMENT))
          .toList();

  static final DynamicalSystem SYSTEM = new Toss();

  @Override
  public String name() {
    return "toss";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return PARAMETERS;
  }

  @Override
  public List<Alternatives> alternatives() {
    return List.of(
        new Alternatives(
            true,
            List.of(
                Alternatives.Form.of(TossKeys.FILE), Alternatives.Form.of(TossKeys.SIMULATED))));
  }

  @Override
  public List<Layers> layerGroups() {
    return TossLayers.ALL;
  }

  @Override
  public List<Control.Group> controls() {
    return List.of(TossWindows.controls());
  }

  @Override
  public List<Quantity> quantities() {
    return TossState.QUANTITIES;
  }

  @Override
  public List<Chart> charts() {
    return TossState.CHARTS;
  }

  @Override
  public List<String> usualCharts(Settings settings) {
    return TossState.CHARTS.stream()
        .map(Chart::key)
        .limit(TossKeys.windows(settings).isEmpty() ? 1 : 3)
        .toList();
  }

  @Override
  public double pace(Settings settings) {
    Recording recording = settings.get(TossKeys.SURVEY).recording();
    return TossWindows.shown(settings)
        .map(window -> recording.omegaAt((window.start() + window.end()) / 2).getNorm())
        .orElse(0.0);
  }

  @Override
  public Optional<Control.Range> extent(Settings settings) {
    Window whole = settings.get(TossKeys.SURVEY).recording().span();
    Window part = TossWindows.shown(settings).orElse(whole);
    double margin = MARGIN * (part.end() - part.start());
    return Optional.of(
        new Control.Range(
            Math.max(Math.max(0, whole.start()), part.start() - margin),
            Math.min(whole.end(), Math.max(0, part.end()) + margin)));
  }

  @Override
  public void check(Settings settings) {
    Survey survey = settings.get(TossKeys.SURVEY);
    List<Window> windows = TossKeys.windows(settings);
    if (settings.has(TossKeys.WINDOWS)) {
      TossKeys.WINDOWS.blamed(
          () -> {
            survey.check(windows);
            return windows;
          });
    }
    if (TossKeys.flight(settings) > windows.size()) {
      throw new BadInputException(
          TossKeys.FLIGHT.key(),
          "It must be from 0, for the whole recording, to " + windows.size() + ".");
    }
  }

  @Override
  public Motion solve(Settings settings, BooleanSupplier cancelled) {
    return new TossMotion(settings, extent(settings).orElseThrow());
  }
}
