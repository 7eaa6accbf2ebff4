package org.polhode.system;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.polhode.dynamics.AdaptiveTrajectory;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.Solver;
import org.polhode.io.BadInputException;
import org.polhode.math.Vectors;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Control;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** A rigid body with no torque on it: the Euler–Poinsot problem. */
final class FreeBody implements DynamicalSystem {
  /** Leaves room to add the largest results. */
  private static final double LARGEST = 1e305;

  private static final List<Parameter<?>> PARAMETERS =
      Stream.of(
              BodyKeys.ALL, SpinKeys.ALL, AttitudeKeys.ALL, Neighbours.ALL, Kicks.ALL, Solver.KEYS)
          .flatMap(List::stream)
          .toList();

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
  public List<Control.Group> controls() {
    Control.Group spin = SpinKeys.controls();
    return List.of(
        BodyControls.group(),
        new Control.Group(
            spin.title(),
            Stream.concat(spin.controls().stream(), Stream.of(Kicks.buttons())).toList()),
        AttitudeKeys.controls(),
        Neighbours.controls());
  }

  @Override
  public List<Quantity> quantities() {
    return FreeBodyQuantities.ALL;
  }

  @Override
  public List<Chart> charts() {
    return FreeBodyQuantities.CHARTS;
  }

  @Override
  public List<String> usualCharts(Settings settings) {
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
    double tolerance = settings.get(Solver.TOLERANCE);
    FreeRotation.Method method =
        settings.get(Solver.METHOD) == Solver.Method.ADAPTIVE
            ? (start, polhode) ->
                new AdaptiveTrajectory(new EulerEquations(start), tolerance, cancelled)
            : ExactRotation::of;
    return Kicks.in(settings).isEmpty()
        ? new FreeMotion(settings, method)
        : new KickedMotion(settings, method);
  }
}
