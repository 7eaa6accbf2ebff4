package org.polhode.system;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.polhode.claim.Statement;
import org.polhode.claim.Telling;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.Solver;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Control;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.parameter.View;
import org.polhode.system.kit.AttitudeCharts;
import org.polhode.system.kit.AttitudeKeys;
import org.polhode.system.kit.BodyControls;
import org.polhode.system.kit.SpinKeys;
import org.polhode.system.phase.PhaseCharts;

/** A rigid body with no torque on it: the Euler–Poinsot problem. */
final class FreeBody implements Telling {
  /** Leaves room to add the largest results. */
  private static final double LARGEST = 1e305;

  /** How much of a run is told, in radians, if it is given no duration. */
  private static final double USUAL_TURNING = 60;

  private static final List<Parameter<?>> PARAMETERS =
      Stream.of(
              BodyKeys.ALL,
              List.<Parameter<?>>of(FreeBodyLayers.EARTH),
              SpinKeys.ALL,
              AttitudeKeys.ALL,
              Neighbours.ALL,
              Kicks.ALL,
              Solver.KEYS,
              CompareKeys.ALL)
          .flatMap(List::stream)
          .toList();

  private static final List<Chart> CHARTS =
      Stream.of(FreeBodyQuantities.CHARTS, ErrorCharts.ALL, AttitudeCharts.ALL, PhaseCharts.ALL)
          .flatMap(List::stream)
          .toList();

  static final Telling SYSTEM = new FreeBody();

  @Override
  public String name() {
    return "free-body";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return PARAMETERS;
  }

  @Override
  public List<Alternatives> alternatives() {
    return Stream.concat(BodyKeys.FORMS.stream(), Stream.of(SpinKeys.FORMS, AttitudeKeys.FORMS))
        .toList();
  }

  @Override
  public List<Layers> layerGroups() {
    return FreeBodyLayers.ALL;
  }

  @Override
  public List<View> views() {
    return FreeBodyLayers.VIEWS;
  }

  @Override
  public List<Control.Group> controls() {
    Control.Group spin = SpinKeys.controls();
    return List.of(
        BodyControls.group(),
        new Control.Group(
            spin.title(),
            Stream.concat(spin.controls().stream(), Stream.of(Kicks.buttons())).toList()),
        AttitudeKeys.controls(),
        Neighbours.controls(),
        AttitudeKeys.entry(),
        CompareKeys.controls());
  }

  @Override
  public List<Quantity> quantities() {
    return FreeBodyQuantities.ALL;
  }

  @Override
  public List<Chart> charts() {
    return CHARTS;
  }

  @Override
  public List<Quantity> columns(Settings settings) {
    List<Quantity> phase = settings.get(FreeBodyLayers.PHASE) ? PhaseCharts.COLUMNS : List.of();
    return Stream.of(quantities(), ErrorCharts.columns(CompareKeys.judged(settings)), phase)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Chart fitted(Chart chart, Settings settings) {
    return ErrorCharts.fitted(chart, CompareKeys.judged(settings));
  }

  @Override
  public List<String> usualCharts(Settings settings) {
    if (!CompareKeys.ghosts(settings).isEmpty()) {
      return ErrorCharts.USUAL.stream().map(Chart::key).toList();
    }
    if (settings.get(FreeBodyLayers.PHASE)) {
      return List.of("turn", "phase", "momentum");
    }
    String second =
        settings.get(FreeBodyLayers.TWIN)
            ? "twin"
            : settings.get(FreeBodyLayers.EULER) ? "euler" : "momentum";
    return List.of("omega", second, "conserved");
  }

  @Override
  public double pace(Settings settings) {
    return Vectors.length(SpinKeys.omega(settings));
  }

  @Override
  public void check(Settings settings) {
    Solver.COORDINATES.blamed(() -> Recipe.of(settings));
    double greatest = BodyKeys.inertia(settings).moments().getNormInf();
    double rate = pace(settings) + Kicks.addedRate(settings);
    if (!(rate < LARGEST && greatest * rate < LARGEST && greatest * rate * rate < LARGEST)) {
      throw new BadInputException(
          SpinKeys.leading(settings).key(),
          "This spin is too fast: its rate, momentum and energy must stay below 1e305.");
    }
  }

  @Override
  public Motion solve(Settings settings, BooleanSupplier cancelled) {
    return Kicks.in(settings).isEmpty()
        ? new FreeMotion(settings, cancelled)
        : new KickedMotion(settings, cancelled);
  }

  /** Of the exact motion, from the run's last kick on. It takes no solving. */
  @Override
  public Statement statement(Settings settings, BooleanSupplier cancelled) {
    double end =
        settings.find(DURATION).orElseGet(() -> USUAL_TURNING / Math.max(1e-90, pace(settings)));
    Settings exact = settings.without(Solver.KEYS).without(CompareKeys.ALL);
    KickedMotion.Leg leg = new KickedMotion(exact, cancelled).legAt(end);
    List<Double> kicks = Kicks.in(settings).stream().map(Kicks.Kick::time).toList();
    double next = kicks.stream().filter(t -> t > end).findFirst().orElse(Double.POSITIVE_INFINITY);
    Statement told = new SpinSentence(leg.motion().rotation(), leg.start(), end, next).tell();
    if (kicks.contains(leg.start())) {
      told = Statement.of("From the kick at %s on: %s", Unit.time(leg.start()), told);
    }
    return Recipe.of(settings).isExact()
        ? told
        : told.then("That is the exact motion, from which this method may stray.");
  }
}
