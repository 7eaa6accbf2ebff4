package org.polhode.math;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.hipparchus.special.elliptic.carlson.CarlsonEllipticIntegral;

/**
 * Jacobi's sn, cn and dn for one modulus, and the integral of the third kind that goes with them.
 *
 * <p>The modulus is given by the logarithm of its complement k′ = √(1 − m), because a spin 1e-308
 * off the middle axis has a 1 − m that no double holds. An argument is kept as whole quarter
 * periods and an offset of at most K/2, so cn and dn keep their relative accuracy however small
 * they get. Equation numbers are those of the NIST Digital Library of Mathematical Functions.
 */
public final class Jacobi {
  /** Below this k′ the functions equal their hyperbolic limits to rounding, within K/2 of 0. */
  private static final double HYPERBOLIC = 1e-16;

  private final double logComplement;
  private final double complement;
  private final boolean hyperbolic;
  private final double quarterPeriod;

  /** The complements along the descending Landen sequence, from k′ towards 1. */
  private final double[] landen;

  /** The argument {@code quarters·K + offset}, where {@code quarters} is a whole number. */
  public record Argument(double quarters, double offset) {
    public Argument plus(double change) {
      return new Argument(quarters, offset + change);
    }
  }

  /**
   * The functions at {@code 2K·halfPeriods + reduced}, with {@code reduced} in [−K, K]. The fields
   * {@code sine} and {@code cosine} are sn and cn of {@code reduced}.
   */
  public record Values(double halfPeriods, double reduced, double sine, double cosine, double dn) {
    public double sn() {
      return sign() * sine;
    }

    public double cn() {
      return sign() * cosine;
    }

    private double sign() {
      return isOdd(halfPeriods) ? -1 : 1;
    }
  }

  /** For ln k′, from −∞ (m = 1) to 0 (m = 0). */
  public Jacobi(double logComplement) {
    this.logComplement = Math.min(0, logComplement);
    complement = Math.exp(this.logComplement);
    hyperbolic = complement < HYPERBOLIC;
    landen =
        hyperbolic
            ? new double[0]
            : DoubleStream.iterate(complement, c -> c < 1 - 4e-16, c -> 2 * Math.sqrt(c) / (1 + c))
                .toArray();
    quarterPeriod =
        hyperbolic
            ? Math.log(4) - logComplement
            : Arrays.stream(landen).reduce(Math.PI / 2, (k, c) -> 2 * k / (1 + c));
  }

  /** K, which is infinite for m = 1. */
  public double quarterPeriod() {
    return quarterPeriod;
  }

  /** Whether m is so near 1 that the functions are hyperbolic ones. */
  boolean isHyperbolic() {
    return hyperbolic;
  }

  /** k′ = √(1 − m). */
  public double complement() {
    return complement;
  }

  /** The argument in [−K, K] that has this sn and these logarithms of cn and dn. */
  public Argument argumentOf(double sn, double logCn, double logDn) {
    if (Math.log(Math.abs(sn)) + logComplement / 2 <= logCn) {
      return new Argument(0, firstKind(sn, logCn, logDn));
    }
    double side = Math.signum(sn);
    double logShiftedDn = logComplement - logDn;
    double back =
        firstKind(Math.exp(logCn - logDn), logShiftedDn + Math.log(Math.abs(sn)), logShiftedDn);
    return new Argument(side, -side * back);
  }

  /** The inverse of sn (19.25.5). */
  private double firstKind(double sn, double logCn, double logDn) {
    if (!hyperbolic) {
      return sn * CarlsonEllipticIntegral.rF(Math.exp(2 * logCn), Math.exp(2 * logDn), 1);
    }
    return Math.abs(sn) < 0.5
        ? FastMath.atanh(sn)
        : Math.copySign(Math.log1p(Math.abs(sn)) - logDn, sn);
  }

  public Values at(Argument u) {
    if (Double.isInfinite(quarterPeriod)) {
      return nearZero(0, u.offset());
    }
    double more = Math.rint(u.offset() / quarterPeriod);
    double quarters = u.quarters() + more;
    // The bounds only bind once the argument is too large to have a fractional part.
    double v =
        Math.max(
            -quarterPeriod / 2,
            Math.min(quarterPeriod / 2, Math.fma(-more, quarterPeriod, u.offset())));
    if (!isOdd(quarters)) {
      return nearZero(quarters / 2, v);
    }
    // Shifting by K gives sn = cd, cn = −k′ sd and dn = k′ nd (table 22.4.3).
    Values near = nearZero(0, v);
    double side = v <= 0 ? 1 : -1;
    double dn =
        hyperbolic
            ? (Math.exp(logComplement + v) + Math.exp(logComplement - v)) / 2
            : complement / near.dn;
    return new Values(
        (quarters - side) / 2,
        side * quarterPeriod + v,
        hyperbolic ? side : side * near.cosine / near.dn,
        Math.abs(near.sine) * dn,
        dn);
  }

  /** Gauss's transformation (22.7.1–3), with dn's numerator rewritten as a sum of positives. */
  private Values nearZero(double halfPeriods, double v) {
    if (hyperbolic) {
      double sech = 1 / Math.cosh(v);
      return new Values(halfPeriods, v, Math.tanh(v), sech, sech);
    }
    double angle = v * (Math.PI / 2 / quarterPeriod);
    double sn = Math.sin(angle);
    double cn = Math.cos(angle);
    double dn = 1;
    for (int i = landen.length - 1; i >= 0; i--) {
      double c = landen[i];
      double scale = 1 / ((1 + c) + (1 - c) * sn * sn);
      double nextDn = (2 * c + (1 - c) * cn * cn) * scale;
      cn = (1 + c) * cn * dn * scale;
      sn = 2 * sn * scale;
      dn = nextDn;
    }
    return new Values(halfPeriods, v, sn, cn, dn);
  }

  /** The function u ↦ ∫₀ᵘ sn² / (1 + ν sn²), for 0 ≤ ν ≤ 1 (19.25.14). */
  public ToDoubleFunction<Values> thirdKind(double nu) {
    double perHalfPeriod =
        Double.isInfinite(quarterPeriod)
            ? 0
            : 2 * reducedThirdKind(nu, new Values(0, quarterPeriod, 1, 0, complement));
    return at -> at.halfPeriods * perHalfPeriod + reducedThirdKind(nu, at);
  }

  private double reducedThirdKind(double nu, Values at) {
    double sn = at.sine;
    if (hyperbolic) {
      double root = Math.sqrt(nu);
      return (at.reduced - (root == 0 ? sn : Math.atan(root * sn) / root)) / (1 + nu);
    }
    double carlson =
        CarlsonEllipticIntegral.rJ(at.cosine * at.cosine, at.dn * at.dn, 1, 1 + nu * sn * sn);
    return sn * sn * sn / 3 * carlson;
  }

  private static boolean isOdd(double whole) {
    return Math.rint(whole / 2) != whole / 2;
  }
}
