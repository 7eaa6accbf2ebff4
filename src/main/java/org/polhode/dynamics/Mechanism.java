package org.polhode.dynamics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.math.Attitude;

/**
 * The equations of one mechanical system, in SI units. {@link MechanismMotion} scales and solves
 * them, and keeps the account of work and loss.
 */
public interface Mechanism {
  /** The rates at which work is done on it from outside and energy is lost within it, in W. */
  record Power(double input, double loss) {
    public static final Power NONE = new Power(0, 0);
  }

  /**
   * What the variables amount to.
   *
   * @param energy kinetic and potential, less any {@link #spinEnergy}
   * @param pose the system's own record, for its quantities and its stage
   */
  record Instant(
      Attitude attitude, Vector3D omega, Vector3D momentumInSpace, double energy, Record pose) {}

  /**
   * The sizes of its motion.
   *
   * @param fastRate the fastest rate in it, in rad/s
   * @param slowRate the rate at which its plotted quantities vary, in rad/s
   * @param variables a typical magnitude of each variable
   * @param energy a typical energy
   */
  record Scales(double fastRate, double slowRate, List<Double> variables, double energy) {}

  double[] start();

  Scales scales();

  /** Fills in the rates of change of the variables. */
  Power derive(double time, double[] variables, double[] rates);

  Instant read(double time, double[] variables);

  Body body();

  /**
   * Its exact motion, if these settings have one. It is then solved numerically only on request.
   */
  default Optional<ClosedForm> closedForm() {
    return Optional.empty();
  }

  /** The sentence for someone who asks for a closed form that it lacks. */
  default String whyNoClosedForm() {
    return "This system has no closed form.";
  }

  /** What happens in its run, beside what the textbook predicts. It may have to solve that run. */
  String summary();

  /** The textbook's predictions. */
  List<Fact> predictions();

  /** The constant energy of a rotor's spin, which would drown the rest in the balance. */
  default double spinEnergy() {
    return 0;
  }

  /** Positive while the equations hold. Where it reaches zero, the motion stops for good. */
  default double margin(double[] variables) {
    return 1;
  }

  /** What has happened, once the motion has stopped. */
  default String ending() {
    return "";
  }

  /** The same, for a mechanism that can stop in more ways than one. */
  default String ending(Record pose) {
    return ending();
  }

  /** A chart as it is to be drawn over some states, with any prediction that fails so marked. */
  default Chart judged(Chart chart, List<State> states) {
    return chart;
  }

  /** The work done and the energy lost in an instant, in J. */
  record Jump(double work, double loss) {
    public static final Jump NONE = new Jump(0, 0);
  }

  /**
   * Positive until its next sudden change, such as a release. The solver finds where it is zero.
   */
  default double untilChange(double time, double[] variables) {
    return 1;
  }

  /** Makes that change to the variables, so that {@link #untilChange} looks to the one after. */
  default Jump change(double time, double[] variables) {
    return Jump.NONE;
  }

  /** The longest step that cannot pass over something that time alone brings on, in s. */
  default double longestStep() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Called where the solver can follow it no further. It may note why in its variables and return
   * true, to stop there for good; otherwise that is an error.
   */
  default boolean giveUp(double time, double[] variables) {
    return false;
  }

  /** Its sudden changes, in order, for the timeline. */
  default List<Motion.Event> events(Trajectory run) {
    return List.of();
  }

  /** The period of whatever drives it, such as its orbit, at which a section may be taken. */
  default OptionalDouble drivingPeriod() {
    return OptionalDouble.empty();
  }

  /** How fast its attitude changes. An averaged model's is far above its fast rate. */
  default double turningRate() {
    return scales().fastRate();
  }

  /** For a chart of a function rather than of the motion: the poses along it, and its landmarks. */
  default Optional<Sweep> sweep() {
    return Optional.empty();
  }

  /** Poses in order along a function, and the named points of its horizontal axis. */
  record Sweep(List<Record> poses, Map<String, Double> landmarks) {}
}
