package org.polhode.math;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Panov's tangent vector τ = tan(φ/4)·axis and cotangent vector ρ = cot(φ/4)·axis, for a turn by φ.
 * Each is infinite for one quaternion of no turn at all, and is then given as zero, for the other.
 */
public final class ConjugateVectors {
  private ConjugateVectors() {}

  public static Vector3D tangent(Attitude q) {
    return q.w() >= 0 ? Vectors.divide(q.vector(), 1 + q.w()) : conjugate(cotangent(q));
  }

  public static Vector3D cotangent(Attitude q) {
    return q.w() < 0 ? Vectors.divide(q.vector(), 1 - q.w()) : conjugate(tangent(q));
  }

  /** Whichever of the two is no longer than 1. */
  public static Vector3D shorter(Attitude q) {
    return q.w() >= 0 ? tangent(q) : cotangent(q);
  }

  /** Either from the other, since τ·ρ = 1. */
  public static Vector3D conjugate(Vector3D vector) {
    return vector.getNormSq() < 1e-200 ? Vector3D.ZERO : Vectors.divide(vector, vector.getNormSq());
  }

  public static Attitude ofTangent(Vector3D tangent) {
    double quarter = Math.atan(Vectors.length(tangent));
    return Attitude.about(Vectors.direction(tangent), 4 * quarter);
  }

  public static Attitude ofCotangent(Vector3D cotangent) {
    Attitude q = ofTangent(cotangent);
    return new Attitude(-q.w(), q.x(), q.y(), q.z());
  }
}
