package org.polhode.system.orbit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/** A sudden change of velocity, in m/s, in the axes that {@link StateVector} has just before it. */
public record Burn(double time, double along, double out, double normal) {
  /** The burn that adds a velocity, given in space axes. A part that is only rounding is 0. */
  public static Burn adding(double time, StateVector before, Vector3D change) {
    double rounding = 1e-14 * (before.speed() + change.getNorm());
    ToDoubleFunction<Vector3D> part =
        axis -> Math.abs(Vectors.dot(change, axis)) < rounding ? 0 : Vectors.dot(change, axis);
    return new Burn(
        time,
        part.applyAsDouble(before.along()),
        part.applyAsDouble(before.out()),
        part.applyAsDouble(before.normal()));
  }

  /** Δv in space axes. */
  public Vector3D inSpace(StateVector before) {
    return Vectors.combine(along, before.along(), out, before.out(), normal, before.normal());
  }

  public StateVector applyTo(StateVector before) {
    return before.moving(before.velocity().add(inSpace(before)));
  }

  public double size() {
    return Math.sqrt(along * along + out * out + normal * normal);
  }

  static double total(List<Burn> burns) {
    return burns.stream().mapToDouble(Burn::size).sum();
  }
}
