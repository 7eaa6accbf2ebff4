package org.polhode.system.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.Equations;
import org.polhode.dynamics.Solver;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;

/**
 * A torque-free body in the chosen coordinates, on a clock that runs at the starting |ω|. The
 * variables are ω in principal axes over that rate, the time reached, whether it has stopped, and
 * the attitude's numbers. With conjugate vectors ω is not integrated, but found from the constant
 * L.
 */
public final class FreeEquations implements Equations {
  private static final int CLOCK = 3;
  private static final int STOPPED = 4;
  private static final int NUMBERS = 5;

  /** What the variable {@link #STOPPED} holds: 0, or one of these. */
  private static final int LOCKED = 1;

  private static final int BLEW_UP = 2;

  /** A method has blown up once it has multiplied the energy, or its numbers, by this. */
  private static final double BLOWN = 100;

  /** The axes of one step of splitting, in order. All but the middle one turn for half of it. */
  static final List<Integer> SPLIT = List.of(0, 1, 2, 1, 0);

  /**
   * A state as a method found it.
   *
   * @param stop why and when the method stopped, if it has; the state is then its last
   */
  public record Found(FreeBodyState state, double constraintError, Optional<String> stop)
      implements State {
    @Override
    public double time() {
      return state.time();
    }

    @Override
    public Attitude attitude() {
      return state.attitude();
    }

    @Override
    public Vector3D omega() {
      return state.omega();
    }

    @Override
    public Vector3D momentumInSpace() {
      return state.momentumInSpace();
    }

    @Override
    public double energy() {
      return state.energy();
    }
  }

  private final FreeBodyState start;
  private final Formulation form;
  private final boolean omegaFromMomentum;
  private final double rate;

  /** With moments of at most 1, and its L in space for the scaled ω. */
  private final Inertia inertia;

  private final Vector3D momentum;
  private final Vector3D startingSpin;

  /** (I₂ − I₃)/I₁ and its cyclic companions. */
  private final Vector3D coupling;

  public FreeEquations(FreeBodyState start, Solver.Coordinates coordinates) {
    this.start = start;
    form = Formulation.of(coordinates);
    omegaFromMomentum = coordinates == Solver.Coordinates.CONJUGATE_VECTORS;
    rate = Vectors.length(start.omega());
    Inertia given = start.inertia();
    inertia =
        new Inertia(Vectors.divide(given.moments(), given.moments().getNormInf()), given.axes());
    momentum = start.attitude().toSpace(inertia.momentum(Vectors.direction(start.omega())));
    startingSpin = Vectors.direction(inertia.toPrincipal(start.omega()));
    coupling =
        Vectors.of(i -> (given.moment((i + 1) % 3) - given.moment((i + 2) % 3)) / given.moment(i));
  }

  private static double[] numbers(double[] y) {
    return Arrays.copyOfRange(y, NUMBERS, y.length);
  }

  private static void setNumbers(double[] y, double[] numbers) {
    System.arraycopy(numbers, 0, y, NUMBERS, numbers.length);
  }

  private Vector3D omega(double[] y) {
    return omegaFromMomentum
        ? inertia.angularVelocity(form.attitude(numbers(y)).toBody(momentum))
        : inertia.fromPrincipal(Vectors.read(y, 0));
  }

  @Override
  public double[] start() {
    double[] numbers = form.numbers(start.attitude());
    double[] y = Arrays.copyOf(startingSpin.toArray(), NUMBERS + numbers.length);
    setNumbers(y, numbers);
    y[STOPPED] = form.margin(numbers) > 0 ? 0 : LOCKED;
    return y;
  }

  @Override
  public double pace() {
    return rate;
  }

  @Override
  public void derive(double scaledTime, double[] y, double[] derivatives) {
    Arrays.fill(derivatives, 0);
    if (y[STOPPED] == 0) {
      for (int i = 0; i < 3 && !omegaFromMomentum; i++) {
        derivatives[i] = Vectors.get(coupling, i) * y[(i + 1) % 3] * y[(i + 2) % 3];
      }
      derivatives[CLOCK] = 1;
      setNumbers(derivatives, form.rates(numbers(y), omega(y)));
    }
  }

  /**
   * One step of Strang splitting. Each axis's share of the energy alone gives a plain turn about
   * it.
   */
  double[] split(double[] from, double step) {
    double[] y = from.clone();
    for (int axis : SPLIT) {
      double angle = y[axis] * (axis == 2 ? step : step / 2);
      Vector3D turned =
          Attitude.about(Vectors.axis(axis), angle)
              .toBody(Vectors.of(i -> inertia.moment(i) * y[i]));
      for (int i = 0; i < 3; i++) {
        y[i] = Vectors.get(turned, i) / inertia.moment(i);
      }
      setNumbers(
          y,
          ((Formulation.Turnable) form)
              .turned(numbers(y), Attitude.about(inertia.axis(axis), angle)));
    }
    y[CLOCK] += step;
    return y;
  }

  private double energy(Vector3D omega) {
    return Vectors.dot(omega, inertia.momentum(omega));
  }

  @Override
  public double margin(double[] y) {
    if (y[STOPPED] != 0) {
      return -1;
    }
    double growth =
        Math.max(
            energy(omega(y)) / energy(inertia.fromPrincipal(startingSpin)),
            form.constraintError(numbers(y)));
    return Math.min(form.margin(numbers(y)), BLOWN - growth);
  }

  /** The margin ran out either at the coordinates' singularity, or because the method blew up. */
  @Override
  public void halt(double[] y) {
    y[STOPPED] = form.margin(numbers(y)) < 1e-3 ? LOCKED : BLEW_UP;
  }

  /** The last good variables, stopped for the reason that the next ones failed. */
  double[] halted(double[] good, double[] failed) {
    double[] y = good.clone();
    y[STOPPED] = form.margin(numbers(failed)) > 0 ? BLEW_UP : LOCKED;
    y[CLOCK] = failed[CLOCK];
    return y;
  }

  static boolean hasStopped(double[] y) {
    return y[STOPPED] != 0;
  }

  @Override
  public double untilChange(double scaledTime, double[] y) {
    return form.untilSwitch(numbers(y));
  }

  @Override
  public void change(double scaledTime, double[] y) {
    setNumbers(y, form.switched(numbers(y)));
  }

  @Override
  public Found state(double time, double[] y) {
    Optional<String> stop =
        hasStopped(y)
            ? Optional.of(
                (Math.round(y[STOPPED]) == LOCKED ? "met gimbal lock at " : "blew up at ")
                    + Unit.time(y[CLOCK] == 0 ? 0 : y[CLOCK] / rate))
            : Optional.empty();
    FreeBodyState state =
        y[CLOCK] == 0
            ? new FreeBodyState(time, start.attitude(), start.omega(), start.inertia())
            : new FreeBodyState(
                time, form.attitude(numbers(y)), omega(y).scalarMultiply(rate), start.inertia());
    return new Found(state, form.constraintError(numbers(y)), stop);
  }
}
