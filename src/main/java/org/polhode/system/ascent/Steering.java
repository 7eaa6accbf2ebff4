package org.polhode.system.ascent;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/**
 * Which way the thrust points.
 *
 * @param speed at which a gravity turn begins, by tipping the velocity through {@code tip}
 * @param angle the linear-tangent law's first angle above the level, φ₀
 * @param levelAt when that law points level, T
 */
record Steering(Law law, double speed, double tip, double angle, double levelAt) {
  enum Law {
    VERTICAL,
    GRAVITY_TURN,
    LINEAR_TANGENT
  }

  boolean tips() {
    return law == Law.GRAVITY_TURN && tip > 0;
  }

  /** The direction that is set in advance: all but a gravity turn's, once that has begun. */
  Vector3D programmed(double time) {
    return law == Law.LINEAR_TANGENT
        ? Vectors.direction(new Vector3D(1, (1 - time / levelAt) * Math.tan(angle), 0))
        : Vector3D.PLUS_J;
  }

  /** How fast that direction turns about Z. */
  double programmedRate(double time) {
    return law == Law.LINEAR_TANGENT
        ? -Math.tan(angle) / levelAt * Math.pow(programmed(time).getX(), 2)
        : 0;
  }
}
