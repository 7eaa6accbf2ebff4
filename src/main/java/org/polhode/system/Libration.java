package org.polhode.system;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The linear theory of small swings about the orbit frame.
 *
 * @param moments about the roll, pitch and yaw axes
 */
public record Libration(Vector3D moments) {
  /** A ratio that is only the rounding of zero. */
  private static final double TIE = 1e-12;

  /** k₁ = (I₂ − I₃)/I₁. */
  public double rollRatio() {
    return (moments.getY() - moments.getZ()) / moments.getX();
  }

  /** k₃ = (I₂ − I₁)/I₃. */
  public double yawRatio() {
    return (moments.getY() - moments.getX()) / moments.getZ();
  }

  /** The square of the pitch frequency, in mean motions. */
  double pitchStiffness() {
    return 3 * (moments.getX() - moments.getZ()) / moments.getY();
  }

  /** In a circular orbit, about all three axes. */
  public boolean isStable() {
    double product = rollRatio() * yawRatio();
    return pitchStiffness() > 0
        && product > 0
        && 1 + 3 * rollRatio() + product > 4 * Math.sqrt(product);
  }

  /** The same in words that follow "it is". Equal moments leave an axis with no stiffness. */
  public String verdict() {
    double product = rollRatio() * yawRatio();
    if (pitchStiffness() < -TIE) {
      return "unstable in pitch";
    }
    if (product < -TIE || 1 + 3 * rollRatio() + product < 4 * Math.sqrt(Math.abs(product)) - TIE) {
      return "unstable in roll and yaw";
    }
    return isStable() && pitchStiffness() > TIE && product > TIE
        ? "stable"
        : "neutral, free to drift";
  }

  /** The least k₁ that is stable with a negative k₃. */
  public static double leastRollRatio(double yawRatio) {
    return -Math.pow(2 * Math.sqrt(-yawRatio) + Math.sqrt(3 - 3 * yawRatio), -2);
  }

  /** Solves θ″ + κθ = 2e sin M at the mean anomaly M, as far as ±180°. */
  double pitch(double start, double rate, double eccentricity, double anomaly) {
    // The formula is 0/0 at resonance and with no stiffness, but smooth on either side.
    double exact = pitchStiffness();
    double stiffness = Math.abs(exact * (exact - 1)) < 1e-9 ? exact + 1e-8 : exact;
    double frequency = Math.sqrt(Math.abs(stiffness));
    double phase =
        stiffness > 0 ? frequency * anomaly : Math.max(-50, Math.min(50, frequency * anomaly));
    double even = stiffness > 0 ? Math.cos(phase) : Math.cosh(phase);
    double odd = (stiffness > 0 ? Math.sin(phase) : Math.sinh(phase)) / frequency;
    double pitch =
        start * even + rate * odd + 2 * eccentricity * (Math.sin(anomaly) - odd) / (stiffness - 1);
    return Math.max(-Math.PI, Math.min(Math.PI, pitch));
  }
}
