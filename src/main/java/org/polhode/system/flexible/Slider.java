package org.polhode.system.flexible;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/**
 * A point mass on a spring and a dashpot, which slides along a line that is fixed in a hub.
 *
 * @param position where its spring is slack, from the hub's centre
 * @param direction of its line, as a unit vector
 * @param offset ζ at the start, and {@code speed} its rate
 */
public record Slider(
    Vector3D position,
    Vector3D direction,
    double mass,
    double stiffness,
    double damping,
    double offset,
    double speed) {
  public Vector3D at(double displacement) {
    return position.add(displacement, direction);
  }

  /** The push of its spring and dashpot on it. */
  double force(double displacement, double rate) {
    return -stiffness * displacement - damping * rate;
  }

  /** The part of a vector that is square to its line. */
  Vector3D across(Vector3D vector) {
    return vector.subtract(Vectors.dot(vector, direction), direction);
  }
}
