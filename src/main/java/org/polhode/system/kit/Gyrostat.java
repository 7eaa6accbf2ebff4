package org.polhode.system.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.body.Inertia;
import org.polhode.formula.Calculator;
import org.polhode.io.BadInputException;
import org.polhode.math.Vectors;

/**
 * A body's wheels through one run. With I the tensor with the wheels locked, and wheel i of axis a,
 * moment J and speed Ω relative to the body, the whole momentum is Iω + Σha, where h = JΩ.
 *
 * <p>Each wheel has two variables: its angle, and p = h + Ja·ω, whose rate is its motor's torque. A
 * wheel whose h is set has no use for p. Whoever asks must first have given the calculator the
 * time, and for a motor's torque whatever else that depends on.
 */
public final class Gyrostat {
  /** A wheel at one instant. {@code momentum} and {@code speed} are relative to the body. */
  public record Rotor(Vector3D axis, double angle, double speed, double momentum) {}

  /** {@code spin} is the index of its p, and its angle comes next. */
  private record Axle(
      Vector3D axis,
      double moment,
      Calculator.Entry set,
      Calculator.@Nullable Entry motor,
      int spin) {}

  private final Inertia locked;
  private final List<Axle> axles = new ArrayList<>();

  /** The inverse of I − ΣJaaᵀ over the wheels that have motors, by rows. */
  private final List<Vector3D> inverse;

  /** Its variables start at index {@code first}. */
  public Gyrostat(Inertia locked, List<Wheel> wheels, Calculator calculator, int first) {
    this.locked = locked;
    for (Wheel wheel : wheels) {
      String name = "wheel " + (axles.size() + 1) + "'s ";
      axles.add(
          new Axle(
              wheel.direction(),
              wheel.momentIn(locked),
              calculator.add(name + "momentum", wheel.momentum()),
              wheel.torque().map(torque -> calculator.add(name + "torque", torque)).orElse(null),
              first + 2 * axles.size()));
    }
    List<Vector3D> bare = less(axles);
    Vector3D across = bare.get(0).crossProduct(bare.get(1));
    if (!(bare.get(0).getX() > 0 && across.getZ() > 0 && across.dotProduct(bare.get(2)) > 0)) {
      throw new BadInputException(
          WheelKeys.KEY,
          "The body's moments include its wheels', and these wheels leave nothing for the rest of"
              + " it. Give them smaller moments, or the body larger ones.");
    }
    List<Vector3D> rows = less(axles.stream().filter(axle -> axle.motor != null).toList());
    double volume = rows.get(0).crossProduct(rows.get(1)).dotProduct(rows.get(2)) * size();
    inverse =
        Stream.of(0, 1, 2)
            .map(
                i ->
                    Vectors.divide(
                        rows.get((i + 1) % 3).crossProduct(rows.get((i + 2) % 3)), volume))
            .toList();
  }

  /** The rows of the tensor that a blow meets: wheels that have motors do not turn with it. */
  public List<Vector3D> tensor() {
    return less(axles.stream().filter(axle -> axle.motor != null).toList()).stream()
        .map(row -> row.scalarMultiply(size()))
        .toList();
  }

  private double size() {
    return locked.moments().getNormInf();
  }

  /** The rows of I − ΣJaaᵀ, in units of the greatest moment. */
  private List<Vector3D> less(List<Axle> some) {
    List<Vector3D> rows = new ArrayList<>(locked.tensor());
    for (Axle axle : some) {
      for (int i = 0; i < 3; i++) {
        rows.set(i, rows.get(i).subtract(axle.moment * Vectors.get(axle.axis, i), axle.axis));
      }
    }
    return rows.stream().map(row -> Vectors.divide(row, size())).toList();
  }

  private Vector3D solved(Vector3D momentum) {
    return Vectors.of(i -> Vectors.dot(inverse.get(i), momentum));
  }

  /** Typical magnitudes of its variables. */
  public List<Double> sizes(double momentum, double rate) {
    return axles.stream()
        .flatMap(axle -> Stream.of(momentum, momentum / (axle.moment * rate)))
        .toList();
  }

  /** A formula with no value has stopped the run, whose last state must still be read. */
  private static double setMomentum(Axle axle) {
    double momentum = axle.set.value().getAsDouble();
    return Double.isFinite(momentum) ? momentum : 0;
  }

  /** Fills in its variables at the start, and returns the whole momentum in body axes. */
  public Vector3D start(Vector3D omega, double[] variables) {
    Vector3D whole = locked.momentum(omega);
    for (Axle axle : axles) {
      variables[axle.spin] = setMomentum(axle) + axle.moment * Vectors.dot(axle.axis, omega);
      whole = whole.add(setMomentum(axle), axle.axis);
    }
    return whole;
  }

  /** The body's ω, given the whole momentum in body axes. */
  public Vector3D omega(Vector3D whole, double[] variables) {
    Vector3D rest = whole;
    for (Axle axle : axles) {
      rest =
          rest.subtract(axle.motor == null ? setMomentum(axle) : variables[axle.spin], axle.axis);
    }
    return solved(rest);
  }

  private static double relative(Axle axle, Vector3D omega, double[] variables) {
    return axle.motor == null
        ? setMomentum(axle)
        : variables[axle.spin] - axle.moment * Vectors.dot(axle.axis, omega);
  }

  /** The rate of ω, given that of the whole momentum's parts in body axes. */
  public Vector3D acceleration(Vector3D change) {
    Vector3D rest = change;
    for (Axle axle : axles) {
      DoubleSupplier taken = axle.motor == null ? axle.set.rate() : axle.motor.value();
      rest = rest.subtract(taken.getAsDouble(), axle.axis);
    }
    return solved(rest);
  }

  /** Fills in the rates of its variables, and returns the motors' power. */
  public double derive(Vector3D omega, Vector3D change, double[] variables, double[] rates) {
    double power = 0;
    Vector3D acceleration = null;
    for (Axle axle : axles) {
      double torque;
      if (axle.motor == null) {
        acceleration = acceleration == null ? acceleration(change) : acceleration;
        torque = axle.set.rate().getAsDouble() + axle.moment * Vectors.dot(axle.axis, acceleration);
      } else {
        torque = axle.motor.value().getAsDouble();
        rates[axle.spin] = torque;
      }
      rates[axle.spin + 1] = relative(axle, omega, variables) / axle.moment;
      power += torque * rates[axle.spin + 1];
    }
    return power;
  }

  public List<Rotor> rotors(Vector3D omega, double[] variables) {
    List<Rotor> rotors = new ArrayList<>();
    for (Axle axle : axles) {
      double momentum = relative(axle, omega, variables);
      rotors.add(new Rotor(axle.axis, variables[axle.spin + 1], momentum / axle.moment, momentum));
    }
    return rotors;
  }

  /** Σha, in body axes. */
  public static Vector3D momentum(List<Rotor> rotors) {
    return rotors.stream()
        .map(rotor -> rotor.axis.scalarMultiply(rotor.momentum))
        .reduce(Vector3D.ZERO, Vector3D::add);
  }

  /** The kinetic energy of the body and its wheels. */
  public double energy(Vector3D omega, List<Rotor> rotors) {
    double energy = Vectors.dot(omega, locked.momentum(omega)) / 2;
    for (Rotor rotor : rotors) {
      energy += rotor.momentum * (Vectors.dot(rotor.axis, omega) + rotor.speed / 2);
    }
    return energy;
  }
}
