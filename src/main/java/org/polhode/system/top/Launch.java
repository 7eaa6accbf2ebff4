package org.polhode.system.top;

import static org.polhode.system.top.Digits.exact;

import java.math.BigDecimal;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Attitude;

/**
 * A top's start as that of a spherical one whose z is its axis, with no rounding at all.
 *
 * <p>So that nothing is divided, the quaternion is not normalised and rates are multiplied by
 * {@link #unit}.
 */
final class Launch {
  private record Quaternion(BigDecimal w, BigDecimal x, BigDecimal y, BigDecimal z) {
    static Quaternion of(Attitude q) {
      return new Quaternion(exact(q.w()), exact(q.x()), exact(q.y()), exact(q.z()));
    }

    Quaternion conjugate() {
      return new Quaternion(w, x.negate(), y.negate(), z.negate());
    }

    BigDecimal dot(Quaternion q) {
      return w.multiply(q.w).add(x.multiply(q.x)).add(y.multiply(q.y)).add(z.multiply(q.z));
    }

    Quaternion times(Quaternion q) {
      return new Quaternion(
          dot(q.conjugate()),
          dot(new Quaternion(q.x, q.w, q.z, q.y.negate())),
          dot(new Quaternion(q.y, q.z.negate(), q.w, q.x)),
          dot(new Quaternion(q.z, q.y, q.x.negate(), q.w)));
    }
  }

  /** Two of the quaternion's four numbers as a point in a plane, and twice its velocity. */
  record Point(BigDecimal x, BigDecimal y, BigDecimal vx, BigDecimal vy) {
    BigDecimal square() {
      return x.pow(2).add(y.pow(2));
    }

    /** Its moment of velocity, which never changes. */
    BigDecimal moment() {
      return x.multiply(vy).subtract(y.multiply(vx));
    }

    int outwards() {
      return x.multiply(vx).add(y.multiply(vy)).signum();
    }

    boolean staysAtZero() {
      return square().signum() == 0 && vx.signum() == 0 && vy.signum() == 0;
    }
  }

  /** From axes whose z is the top's axis to the body's own. */
  final Attitude frame;

  /** w + iz, of size cos ½θ. */
  final Point upright;

  /** x + iy, of size sin ½θ. */
  final Point tilted;

  /** The quaternion's squared length. */
  final BigDecimal norm;

  final BigDecimal unit;

  /** 4Wl/A: how much ω² gains in a fall from top to bottom. */
  final BigDecimal fall;

  /** The spherical top's ω² if it were upright. It is negative if it cannot get there. */
  final BigDecimal headroom;

  /** n, and the part of it that the spherical top lacks, n(1 − C/A), in rad/s. */
  final double spin;

  final double extraSpin;

  Launch(Symmetry top, Attitude attitude, Vector3D omega) {
    Vector3D e = top.axis();
    Attitude turn =
        e.getZ() >= 0
            ? new Attitude(1 + e.getZ(), -e.getY(), e.getX(), 0)
            : new Attitude(-e.getY(), 1 - e.getZ(), 0, e.getX());
    frame = Attitude.normalised(turn.w(), turn.x(), turn.y(), turn.z());
    Quaternion f = Quaternion.of(turn);
    Quaternion rate =
        f.conjugate()
            .times(Quaternion.of(new Attitude(0, omega.getX(), omega.getY(), omega.getZ())))
            .times(f);
    BigDecimal a = exact(top.transverse());
    BigDecimal c = exact(top.axial());
    Quaternion momentum =
        new Quaternion(BigDecimal.ZERO, rate.x.multiply(a), rate.y.multiply(a), rate.z.multiply(c));
    Quaternion q = Quaternion.of(attitude).times(f);
    Quaternion v = q.times(momentum);
    upright = new Point(q.w, q.z, v.w, v.z);
    tilted = new Point(q.x, q.y, v.x, v.y);
    norm = q.dot(q);
    BigDecimal scale = a.multiply(f.dot(f));
    unit = scale.multiply(norm);
    BigDecimal pull =
        exact(top.weight()).multiply(exact(top.arm())).multiply(exact(4)).multiply(f.dot(f));
    fall = pull.multiply(unit).multiply(norm);
    headroom = v.dot(v).multiply(norm).subtract(pull.multiply(unit).multiply(tilted.square()));
    spin = Digits.over(rate.z, f.dot(f)).doubleValue();
    extraSpin = Digits.over(rate.z.multiply(a.subtract(c)), scale).doubleValue();
  }

  /** In rad/s. */
  double rate(BigDecimal scaled) {
    return Digits.over(scaled, unit).doubleValue();
  }
}
