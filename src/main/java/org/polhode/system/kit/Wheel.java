package org.polhode.system.kit;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.formula.Arithmetic;
import org.polhode.math.Vectors;

/**
 * A balanced wheel on an axle that is fixed in a body.
 *
 * @param axis in body axes, of any length
 * @param moment J, about its axis
 * @param momentum h = JΩ, where Ω is its speed relative to the body: at all times, or only at the
 *     start if it has a {@code torque}
 * @param torque its motor's, on the wheel
 */
public record Wheel(
    Vector3D axis, Optional<Double> moment, Arithmetic momentum, Optional<Arithmetic> torque) {
  public Vector3D direction() {
    return Vectors.direction(axis);
  }

  /** If no moment is given, it is a tenth of the body's least. */
  public double momentIn(Inertia locked) {
    return moment.orElse(locked.moment(locked.ascending().get(0)) / 10);
  }
}
