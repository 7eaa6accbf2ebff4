package org.polhode.body;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/**
 * One uniform piece of a body.
 *
 * @param size its extent along its own x, y and z, in m
 * @param position its centre in the body's axes, in m
 * @param rotation the turn from its own axes to the body's
 * @param mass in kg; zero for a marking
 */
public record Part(
    Solid solid, Vector3D size, Vector3D position, Attitude rotation, double mass, Finish finish) {

  static Part box(Vector3D size, Vector3D position, double density, Finish finish) {
    return new Part(
        Solid.BOX, size, position, Attitude.IDENTITY, density * Solid.BOX.volume(size), finish);
  }

  static Part cylinder(Vector3D from, Vector3D to, double radius, double density, Finish finish) {
    Vector3D size = new Vector3D(2 * radius, 2 * radius, from.distance(to));
    return new Part(
        Solid.CYLINDER,
        size,
        new Vector3D(0.5, from, 0.5, to),
        Attitude.between(Vector3D.PLUS_K, to.subtract(from)),
        density * Solid.CYLINDER.volume(size),
        finish);
  }

  /** The mean of (r·a)(r·b) over the part, times its mass, with r measured from {@code origin}. */
  double secondMoment(Vector3D origin, Vector3D a, Vector3D b) {
    Vector3D arm = position.subtract(origin);
    double sum = arm.dotProduct(a) * arm.dotProduct(b);
    for (int i = 0; i < 3; i++) {
      Vector3D own = rotation.toSpace(Vectors.axis(i));
      sum += solid.spread(size, i) * own.dotProduct(a) * own.dotProduct(b);
    }
    return mass * sum;
  }
}
