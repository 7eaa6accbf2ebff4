package org.polhode.system.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.claim.Narrated;
import org.polhode.formula.Calculator;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/**
 * A body that typed formulas drive. This follows their jumps, and stops the run where they fail.
 * The variables are those of {@link Turning}, with the whole momentum for its spin; the {@link
 * Faults}; the mechanism's own; the wheels'; and the sides of the formulas' switches.
 *
 * <p>A subclass adds any formulas of its own to the calculator, and ends its constructor with
 * {@link #begin}.
 */
public abstract class Driven implements Narrated {
  /** The index of the first variable that is the mechanism's own. */
  public static final int OWN = Turning.OWN + Faults.VARIABLES;

  /** Why it stopped; 0 while it runs. */
  private static final int FAULT = Turning.OWN;

  /** A spin has run away at so many times the rate expected of it, or of 1 rad/s. */
  private static final double MOST_GROWTH = 500;

  protected final Calculator calculator;
  protected final Gyrostat gyrostat;
  protected final double leastMoment;
  private final int firstSide;
  private double[] start = {};
  private Survey survey = new Survey(0, 1, 0);

  /**
   * Adds the wheels' formulas to a new calculator.
   *
   * @param names what a formula may use, with t first
   * @param own how many variables the mechanism has of its own
   */
  protected Driven(List<String> names, Inertia locked, List<Wheel> wheels, int own) {
    calculator = new Calculator(names);
    gyrostat = new Gyrostat(locked, wheels, calculator, OWN + own);
    leastMoment = locked.moment(locked.ascending().get(0));
    firstSide = OWN + own + 2 * wheels.size();
  }

  /**
   * Fills in its own variables at the start, and returns its whole momentum and attitude.
   *
   * @param rigid the momentum of the body and its wheels alone
   */
  protected abstract Turning setOut(Vector3D rigid, double[] variables);

  /** The body's ω. {@code rigid} is what that would be with no moving parts but the wheels. */
  protected Vector3D omega(Vector3D rigid, double[] variables) {
    return rigid;
  }

  /** Gives the calculator what its formulas know of the motion. */
  protected abstract void sense(Turning now, Vector3D omega);

  /** The torque from outside, in body axes, at the calculator's instant. */
  protected Vector3D torque(Attitude attitude) {
    return Vector3D.ZERO;
  }

  /**
   * Finds the start, and surveys the formulas.
   *
   * @param slowest the least rate that its scales suppose, if it turns at all
   */
  protected final void begin(Vector3D omega, double slowest) {
    start = new double[firstSide + calculator.switchCount()];
    calculator.hold(start, firstSide);
    calculator.throwSwitches();
    Turning turning = setOut(gyrostat.start(omega, start), start);
    System.arraycopy(turning.followedBy(), 0, start, 0, Turning.OWN);
    Arrays.fill(start, firstSide, start.length, 0);
    sense(turning, omega);
    calculator.throwSwitches();
    start[FAULT] = lackOr(0);

    double[] trial = start.clone();
    Vector3D spin = load(0, trial);
    double rate =
        spin.getNorm() + Gyrostat.momentum(gyrostat.rotors(spin, trial)).getNorm() / leastMoment;
    survey =
        Survey.of(
            rate > 0 ? Math.max(slowest, rate) : 0,
            calculator,
            gyrostat,
            time -> {
              load(time, trial);
              calculator.throwSwitches();
              return torque(Turning.of(trial).attitude());
            });
  }

  /** The fault of a formula that has no value now, or else another. */
  private int lackOr(int other) {
    int lacking = calculator.firstWithoutValue();
    return lacking < 0 ? other : Faults.NO_VALUE + lacking;
  }

  protected final Survey survey() {
    return survey;
  }

  /** Gives the calculator a time, and returns ω as if only the wheels moved within the body. */
  protected final Vector3D rigidOmega(double time, double[] variables) {
    calculator.hold(variables, firstSide);
    calculator.set(0, time);
    return gyrostat.omega(Vectors.read(variables, 0), variables);
  }

  /** Gives the calculator an instant, and returns ω. */
  protected final Vector3D load(double time, double[] variables) {
    Vector3D omega = omega(rigidOmega(time, variables), variables);
    sense(Turning.of(variables), omega);
    return omega;
  }

  /**
   * Its sizes, given those of its own variables.
   *
   * @param quickest the fastest rate that its own parts add
   * @param slowRate as in {@link Scales}
   */
  protected final Scales scales(List<Double> own, double quickest, double slowRate) {
    double momentum = leastMoment * survey.turning();
    List<Double> sizes = new ArrayList<>(Turning.sizes(momentum, 1.0, 1.0, 1.0));
    sizes.addAll(own);
    sizes.addAll(gyrostat.sizes(momentum, survey.turning()));
    sizes.addAll(Collections.nCopies(start.length - firstSide, 1.0));
    return new Scales(
        survey.pace() + quickest,
        slowRate,
        sizes,
        momentum * survey.turning() + read(0, start).energy());
  }

  /** One of the {@link Faults}, or 0. */
  protected static int fault(double[] variables) {
    return (int) variables[FAULT];
  }

  @Override
  public final double[] start() {
    return start.clone();
  }

  /** While nothing happens the steps would grow, and could pass right over a pulse. */
  @Override
  public final double longestStep() {
    return calculator.isTimed() ? 0.1 / survey.pace() : Double.POSITIVE_INFINITY;
  }

  @Override
  public double margin(double[] variables) {
    return variables[FAULT] == 0 ? 1 : -1;
  }

  /** Positive until the spin has run away. */
  private double headroom(Vector3D omega) {
    return 1 - omega.getNorm() / (MOST_GROWTH * Math.max(1, survey.pace()));
  }

  @Override
  public final double untilChange(double time, double[] variables) {
    if (variables[FAULT] != 0 || calculator.entries().isEmpty()) {
      return 1;
    }
    Vector3D omega = load(time, variables);
    return Math.min(headroom(omega), calculator.clearance());
  }

  /** A set momentum that jumps is a blow from the motor, whose work is the energy that it adds. */
  @Override
  public final Jump change(double time, double[] variables) {
    double before = read(time, variables).energy();
    if (headroom(load(time, variables)) <= 0) {
      variables[FAULT] = Faults.RUNAWAY;
    } else if (calculator.throwSwitches()) {
      Faults.noteJump(variables, FAULT, time, survey.pace());
    }
    return new Jump(read(time, variables).energy() - before, 0);
  }

  /** Looks just ahead for a formula that has no value there. */
  @Override
  public final boolean giveUp(double time, double[] variables) {
    if (calculator.entries().isEmpty()) {
      return false;
    }
    load(time, variables);
    if (calculator.firstWithoutValue() < 0) {
      double[] ahead = new double[variables.length];
      double step = 10 * Faults.INSTANT / survey.pace();
      derive(time, variables, ahead);
      Arrays.setAll(ahead, i -> variables[i] + (Double.isFinite(ahead[i]) ? step * ahead[i] : 0));
      load(time + step, ahead);
    }
    variables[FAULT] = lackOr(Faults.ABRUPT);
    return true;
  }
}
