package org.polhode.system.top;

import java.util.function.ToDoubleFunction;
import org.polhode.math.Jacobi;
import org.polhode.math.ThetaIntegral;

/**
 * The path of a point that sweeps out area steadily while its squared radius goes as 1 + n sn² v.
 *
 * <p>Its angle is a steady rate less {@link ThetaIntegral}'s T(n). If it passes near the origin, n
 * is huge and the angle all but jumps. Changing the characteristic to ν = m/n (NIST Digital Library
 * of Mathematical Functions, 19.7.8) takes the jump out as the angle of a smooth complex factor.
 * The form with the smaller characteristic is used.
 */
final class Rosette {
  /** A point of the complex plane, and its velocity. */
  record Point(double x, double y, double vx, double vy) {
    /** The product with a point of the unit circle that moves round it at a rate. */
    Point turned(double cosine, double sine, double rate) {
      double ux = vx - rate * y;
      double uy = vy + rate * x;
      return new Point(
          x * cosine - y * sine,
          x * sine + y * cosine,
          ux * cosine - uy * sine,
          ux * sine + uy * cosine);
    }

    /** The product with a real factor that changes at a rate. */
    Point times(double factor, double rate) {
      return new Point(x * factor, y * factor, vx * factor + x * rate, vy * factor + y * rate);
    }

    /** Position and velocity over a frequency, together of length 1. */
    Point direction(double frequency) {
      double size = Math.hypot(Math.hypot(x, y), Math.hypot(vx, vy) / frequency);
      return size == 0
          ? new Point(1, 0, 0, 0)
          : new Point(x / size, y / size, vx / frequency / size, vy / frequency / size);
    }
  }

  /** One of the two forms. */
  sealed interface Shape {
    double characteristic();

    /** The steady part of its turning, in rad/s. */
    double rate();
  }

  /** radius·√(1 + n sn²)·exp i(rate·t − T(n)). */
  record Round(double radius, double characteristic, double rate) implements Shape {}

  /** (width·cn dn + i·length·sn)/√(1 + ν sn²)·exp i(rate·t + T(ν)). */
  record Slender(double width, double length, double characteristic, double rate)
      implements Shape {}

  private final Shape shape;
  private final double m;
  private final double frequency;
  private final int sense;
  private final ToDoubleFunction<Jacobi.Values> integral;

  /** T′ = factor·sn²/(1 + ν sn²). */
  private final double factor;

  /** A negative {@code sense} mirrors it. */
  Rosette(Shape shape, Nod nod, int sense) {
    this.shape = shape;
    this.sense = sense < 0 ? -1 : 1;
    m = nod.m;
    frequency = nod.frequency;
    double nu = shape.characteristic();
    integral = nu == 0 ? phase -> 0 : ThetaIntegral.of(nod.jacobi, m, nu);
    factor = Math.sqrt(nu * (1 + nu) * (nu + m));
  }

  Point at(double time, Jacobi.Values phase) {
    double sn = phase.sn();
    double cn = phase.cn();
    double dn = phase.dn();
    double swell = 1 + shape.characteristic() * sn * sn;
    double size = Math.sqrt(swell);
    double growth = frequency * shape.characteristic() * sn * cn * dn / swell;
    Point point;
    if (shape instanceof Slender slender) {
      point =
          new Point(
                  slender.width * cn * dn,
                  slender.length * sn,
                  -frequency * slender.width * sn * (dn * dn + m * cn * cn),
                  frequency * slender.length * cn * dn)
              .times(1 / size, -growth / size);
    } else {
      point = new Point(((Round) shape).radius, 0, 0, 0).times(size, growth * size);
    }
    int sign = shape instanceof Slender ? 1 : -1;
    double angle = shape.rate() * time + sign * integral.applyAsDouble(phase);
    Point turned =
        point.turned(
            Math.cos(angle),
            Math.sin(angle),
            shape.rate() + sign * frequency * factor * sn * sn / swell);
    return new Point(turned.x, sense * turned.y, turned.vx, sense * turned.vy);
  }
}
