package org.polhode.system.orbit;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/** A sudden change of velocity, in m/s, in the axes that {@link StateVector} has just before it. */
public record Burn(double time, double along, double out, double normal) {
  /** The burn that adds a velocity, given in space axes. */
  public static Burn adding(double time, StateVector before, Vector3D change) {
    return new Burn(
        time,
        Vectors.dot(change, before.along()),
        Vectors.dot(change, before.out()),
        Vectors.dot(change, before.normal()));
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
