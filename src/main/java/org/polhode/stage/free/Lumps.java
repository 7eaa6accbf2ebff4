package org.polhode.stage.free;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.math.Vectors;

/**
 * Six lumps of unit mass, a pair on each principal axis, that have a body's tensor. A pair at ±a
 * gives the second moment 2a², which for axis 1 must be (I₂ + I₃ − I₁)/2.
 *
 * @param places in body axes; those of axis i are at 2i and 2i + 1
 */
record Lumps(List<Vector3D> places) {
  /** With the tensor divided by {@code unit}. */
  static Lumps of(Inertia inertia, double unit) {
    Vector3D moments = Vectors.divide(inertia.moments(), unit);
    return new Lumps(
        Stream.of(0, 1, 2)
            .map(
                i -> {
                  double second = moments.getNorm1() / 2 - Vectors.get(moments, i);
                  return inertia.axis(i).scalarMultiply(Math.sqrt(Math.max(0, second) / 2));
                })
            .flatMap(place -> Stream.of(place, place.negate()))
            .toList());
  }

  /** −ω × (ω × r), straight away from the axis of spin. */
  static Vector3D force(Vector3D place, Vector3D omega) {
    return Vectors.cross(Vectors.cross(omega, place), omega);
  }

  /** Σ r × f, which is the Iω × ω of Euler's equations. */
  Vector3D couple(Vector3D omega) {
    return places.stream()
        .map(place -> Vectors.cross(place, force(place, omega)))
        .reduce(Vector3D.ZERO, Vector3D::add);
  }
}
