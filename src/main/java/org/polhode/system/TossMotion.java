package org.polhode.system;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.Replay;
import org.polhode.dynamics.State;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.AttitudeKeys;
import org.polhode.system.method.FreeBodyState;
import org.polhode.toss.AttitudePath;
import org.polhode.toss.Estimate;
import org.polhode.toss.Findings;
import org.polhode.toss.FittedFlight;
import org.polhode.toss.Flight;
import org.polhode.toss.Recording;
import org.polhode.toss.TossKeys;
import org.polhode.toss.Window;

/** One showing of a recording: a flight with the moments around it, or the whole. */
public final class TossMotion implements Motion, Replay {
  /** The ratios about x, y and z of a usual phone, drawn where none could be measured. */
  private static final Vector3D LIKELY = new Vector3D(0.8, 0.21, 1);

  private final Settings settings;
  private final Control.Range span;
  private final Findings findings;
  private final Recording recording;
  private final Optional<Flight> shown;
  private final Optional<Estimate> estimate;
  private final Inertia inertia;
  private final AttitudePath measured;

  /** From the recording's first attitude to space, where L is upright at the release. */
  private final Attitude room;

  private @Nullable Report report;

  TossMotion(Settings settings, Control.Range span) {
    this.settings = settings;
    this.span = span;
    findings = TossKeys.findings(settings);
    recording = findings.recording();
    int number = TossKeys.flight(settings);
    shown =
        findings.flights().stream()
            .skip(Math.max(0, number - 1))
            .findFirst()
            .filter(flight -> number > 0);
    estimate = shown.map(findings::estimateFor).orElseGet(findings::estimate);
    double greatest = settings.get(TossKeys.MOMENT);
    inertia =
        estimate
            .map(found -> Inertia.ofTensor(found.inertia(greatest).tensor()))
            .orElseGet(() -> Inertia.diagonal(LIKELY.scalarMultiply(greatest)));
    measured = settings.get(TossKeys.SURVEY).attitudes();
    room =
        shown
            .map(flight -> flight.window().start())
            .map(
                start ->
                    AttitudeKeys.upright(inertia, recording.omegaAt(start))
                        .times(measured.at(start).inverse()))
            .orElse(Attitude.IDENTITY);
  }

  public Recording recording() {
    return recording;
  }

  public boolean isSimulated() {
    return settings.has(TossKeys.SIMULATED);
  }

  /** Whether its body is a fitted one. */
  public boolean isFitted() {
    return estimate.isPresent();
  }

  /** The flight on show; with the whole recording on show, the latest to have started by a time. */
  public Optional<Flight> flightFor(double time) {
    return shown.or(() -> findings.latestBy(time));
  }

  public Optional<FittedFlight> fitOf(Flight flight) {
    return findings.fitOf(flight);
  }

  /** The fitted body in a flight. It waits at either end. */
  public Optional<State> fittedAt(Flight flight, double time) {
    Window window = flight.window();
    double within = Math.max(window.start(), Math.min(window.end(), time));
    return fitOf(flight)
        .map(
            fit ->
                new FreeBodyState(
                    time,
                    room.times(measured.at(window.start())).times(fit.attitudeAt(within)),
                    fit.omegaAt(within),
                    inertia));
  }

  @Override
  public State at(double time) {
    Optional<Flight> flight =
        findings.latestBy(time).filter(latest -> latest.window().contains(time));
    return new TossState(
        time,
        room.times(measured.at(time)),
        recording.omegaAt(time),
        inertia,
        flight.flatMap(current -> fittedAt(current, time)),
        flight.flatMap(this::fitOf).map(FittedFlight::release).orElse(Vector3D.ZERO));
  }

  @Override
  public OptionalDouble period() {
    return OptionalDouble.empty();
  }

  @Override
  public String summary() {
    return findings.summary();
  }

  @Override
  public Body body() {
    return Body.of(inertia);
  }

  /** The body's are null unless it is a fitted one. */
  @Override
  public List<Fact> facts() {
    return Stream.concat(
            Fact.of(body()).stream()
                .map(
                    fact ->
                        isFitted() ? fact : new Fact(fact.key(), fact.label(), null, fact.unit())),
            Stream.of(
                new Fact(
                    "moment_ratios",
                    "Moment ratios",
                    estimate.map(Estimate::ratios).orElse(null),
                    Unit.NONE)))
        .toList();
  }

  @Override
  public Stream<Event> eventsAfter(double time) {
    return findings.flights().stream()
        .map(Flight::window)
        .filter(window -> shown.isEmpty() && window.end() > time)
        .map(
            window ->
                new Event(
                    (window.start() + window.end()) / 2, "flight", window.end() - window.start()));
  }

  @Override
  public List<String> stopsBy(double time) {
    return List.of();
  }

  @Override
  public double rateOf(Quantity quantity) {
    return 0;
  }

  @Override
  public void checkReach(double time) {
    if (time > recording.span().end() * (1 + 1e-12)) {
      throw new BadInputException(
          "The recording runs from %s, but %s was asked for."
              .formatted(recording.span().describe(), Unit.SECOND.format(time, 6)));
    }
  }

  @Override
  public Optional<Replay> replay() {
    return Optional.of(this);
  }

  @Override
  public Control.Range span() {
    return span;
  }

  @Override
  public List<Double> instants(int most) {
    int from = recording.after(span.least());
    int to = Math.max(from, recording.before(span.most()));
    int stride = 1 + (to - from) / most;
    return IntStream.iterate(from, i -> i <= to, i -> i + stride)
        .mapToObj(recording::time)
        .toList();
  }

  @Override
  public List<Stretch> stretches() {
    List<Window> windows = TossKeys.windows(settings);
    return IntStream.range(0, windows.size())
        .filter(i -> windows.get(i).end() > span.least() && windows.get(i).start() < span.most())
        .mapToObj(
            i ->
                new Stretch(
                    new Control.Range(windows.get(i).start(), windows.get(i).end()),
                    (before, to) ->
                        TossWindows.moved(before, i, new Window(to.least(), to.most()))))
        .toList();
  }

  @Override
  public Report report() {
    if (report == null) {
      report = new TossReport(settings.get(TossKeys.SURVEY).name(), findings, shown).of(inertia);
    }
    return report;
  }
}
