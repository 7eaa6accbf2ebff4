package org.polhode.system.turning;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The ellipse that a bob is tracing, seen from above. If ζ = x + iy, and w is its level velocity in
 * space over the frequency, then ζ² + w² stays fixed through a small swing, at twice the angle of
 * the long axis.
 *
 * @param square ζ² + w²
 * @param size |ζ|² + |w|², which {@code square} equals in size only if the swing is a line
 */
record Swing(Complex square, double size) {
  /** A swing of this share of the rod is too small to have a direction. */
  private static final double FAINT = 1e-7;

  static Swing of(Field field, Start start, Vector3D r, Vector3D v) {
    Complex place = new Complex(r.getX(), r.getY());
    Complex pace =
        new Complex(
                v.getX() - field.floorRate() * r.getY(), v.getY() + field.floorRate() * r.getX())
            .divide(start.frequency());
    return new Swing(
        place.multiply(place).add(pace.multiply(pace)),
        Math.pow(place.abs(), 2) + Math.pow(pace.abs(), 2) + Math.pow(FAINT * start.length(), 2));
  }

  /** 1 for a line, and 0 for a circle or no swing at all. */
  double flatness() {
    return square.abs() / size;
  }

  /** The angle of the long axis from x, to within half turns. */
  double axis() {
    return square.getArgument() / 2;
  }

  /** The same, on the half turn nearest to a guess, which stands if there is no long axis. */
  double axisNear(double guess) {
    return flatness() < 1e-6 ? guess : guess + Math.IEEEremainder(axis() - guess, Math.PI);
  }

  /** How strongly a guess is drawn towards the long axis. It is smooth, even through a circle. */
  double pullOn(double guess) {
    return (square.getImaginary() * Math.cos(2 * guess) - square.getReal() * Math.sin(2 * guess))
        / size;
  }
}
