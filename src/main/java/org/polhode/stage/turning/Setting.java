package org.polhode.stage.turning;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Numerals;
import org.polhode.stage.kit.Shot;
import org.polhode.system.turning.Pose;

/** One way of picturing the particle and what stands round it, in the turning frame's axes. */
sealed interface Setting permits Hall, Range, Tank {
  /** Where the particle is drawn. */
  Vector3D place(Pose pose);

  /** The direction in which a vector at the particle is drawn. */
  default Vector3D turned(Pose pose, Vector3D vector) {
    return vector;
  }

  /** Draws all but the path and the forces. */
  void draw(Shot shot, Pose pose);

  /** What is not to scale, or nothing. */
  default String caveat() {
    return "";
  }

  /** A place on the floor that the path keeps away from. */
  default Vector3D aside() {
    return new Vector3D(-0.55, -1.5, 0);
  }

  /** The height at which the floor is drawn. */
  double floor();

  /** About the greatest speed across the axis (m/s) and distance from it (m), to scale forces. */
  double speed();

  double reach();

  /** How long a trail to keep, in s. */
  double memory();

  /** The greatest of 1, 2, 5, 10, 20 and so on, up to 100,000, that is no more than a wish. */
  static double magnification(double wish) {
    return Numerals.roundDown(Math.max(1, Math.min(1e5, wish)));
  }
}
