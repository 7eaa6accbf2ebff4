package org.polhode.system;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.polhode.dynamics.AdaptiveTrajectory;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.Solver;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Control;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** A rigid body with no torque on it: the Euler–Poinsot problem. */
final class FreeBody implements DynamicalSystem {
  static final List<Quantity> MOMENTUM_IN_BODY =
      Quantity.components(
          "h",
          i -> "L" + Meaning.subscript(i),
          Unit.MOMENTUM,
          state -> ((FreeBodyState) state).momentumInBody());
  static final Quantity MOMENTUM_SIZE =
      new Quantity(
          "L",
          "|L|",
          Unit.MOMENTUM,
          Meaning.MOMENTUM,
          state -> Vectors.length(state.momentumInSpace()));

  /** Leaves room to add and square the largest results. */
  private static final double LARGEST = 1e305;

  /** Whether a quantity turns with the body, rather than changing only as ω moves through it. */
  static boolean followsAttitude(Quantity quantity) {
    return Quantity.QUATERNION.contains(quantity);
  }

  @Override
  public String name() {
    return "free-body";
  }

  @Override
  public List<Parameter<?>> parameters() {
    List<Parameter<?>> solver = List.of(Solver.METHOD, Solver.TOLERANCE);
    return Stream.of(BodyKeys.ALL, SpinKeys.ALL, AttitudeKeys.ALL, solver)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<Alternatives> alternatives() {
    return List.of(BodyKeys.FORMS, SpinKeys.FORMS, AttitudeKeys.FORMS);
  }

  @Override
  public List<Parameter<Boolean>> layers() {
    return FreeBodyLayers.ALL;
  }

  @Override
  public List<Control.Group> controls() {
    return List.of(BodyKeys.controls(), SpinKeys.controls(), AttitudeKeys.controls());
  }

  @Override
  public List<Quantity> quantities() {
    return Stream.of(Quantity.COMMON, MOMENTUM_IN_BODY, List.of(MOMENTUM_SIZE))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<Chart> charts() {
    return List.of(
        new Chart("omega", "ω in body axes", Quantity.OMEGA, false),
        new Chart("momentum", "L in body axes", MOMENTUM_IN_BODY, false),
        new Chart("conserved", "Energy and |L|", List.of(Quantity.ENERGY, MOMENTUM_SIZE), true),
        new Chart("momentum-in-space", "L in space axes", Quantity.MOMENTUM_IN_SPACE, false),
        new Chart("quaternion", "Attitude quaternion", Quantity.QUATERNION, false));
  }

  @Override
  public double pace(Settings settings) {
    return Vectors.length(SpinKeys.omega(settings));
  }

  @Override
  public void check(Settings settings) {
    double greatest = BodyKeys.inertia(settings).moments().getNormInf();
    double rate = pace(settings);
    if (!(rate < LARGEST && greatest * rate < LARGEST && greatest * rate * rate < LARGEST)) {
      throw new BadInputException(
          SpinKeys.leading(settings).key(),
          "This spin is too fast: its rate, momentum and energy must stay below 1e305.");
    }
  }

  @Override
  public Motion solve(Settings settings, BooleanSupplier cancelled) {
    double tolerance = settings.get(Solver.TOLERANCE);
    return new FreeMotion(
        BodyKeys.body(settings),
        AttitudeKeys.attitude(settings),
        SpinKeys.omega(settings),
        settings.get(Solver.METHOD) == Solver.Method.ADAPTIVE
            ? (start, polhode) ->
                new AdaptiveTrajectory(new EulerEquations(start), tolerance, cancelled)
            : ExactRotation::of);
  }
}
