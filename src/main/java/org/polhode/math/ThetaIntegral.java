package org.polhode.math;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.hipparchus.special.elliptic.carlson.CarlsonEllipticIntegral;

/**
 * Jacobi's integral of the third kind, √(ν(1 + ν)(ν + m)) ∫₀ᵘ sn² / (1 + ν sn²), for ν² ≤ m.
 *
 * <p>It is a steady rate times u, less the phase of the theta function θ₄ at u + iβ, where m·sc²(β,
 * k′) = ν. That costs a few terms of a series, where Carlson's R_J needs a long iteration. For m >
 * ½ the series is that of Jacobi's imaginary transformation, so the nome is never above e^−π; and
 * ν² ≤ m keeps β within K′/2, so the terms fall off at once.
 */
public final class ThetaIntegral implements ToDoubleFunction<Jacobi.Values> {
  /** The next term would be below 1e-19. */
  private static final int TERMS = 4;

  /** Below this ν, the part that is not steady is lost in rounding. */
  private static final double SLIGHT = 1e-17;

  private final boolean transformed;
  private final double perHalfPeriod;

  /** The steady rate within a half period. */
  private final double slope;

  /** From u to the series' own argument. */
  private final double scale;

  private final double[] real = new double[TERMS];
  private final double[] imaginary = new double[TERMS];

  /**
   * {@code m} is the modulus of {@code jacobi}, given again so that a small one keeps its digits.
   */
  public static ToDoubleFunction<Jacobi.Values> of(Jacobi jacobi, double m, double nu) {
    double factor = Math.sqrt(nu * (1 + nu) * (nu + m));
    ToDoubleFunction<Jacobi.Values> plain = jacobi.thirdKind(nu);
    // Where the functions are hyperbolic the plain integral is elementary, and as quick.
    return jacobi.isHyperbolic() || nu < SLIGHT
        ? at -> factor * plain.applyAsDouble(at)
        : new ThetaIntegral(
            jacobi, m, nu, factor * plain.applyAsDouble(new Jacobi.Values(1, 0, 0, 1, 1)));
  }

  private ThetaIntegral(Jacobi jacobi, double m, double nu, double perHalfPeriod) {
    this.perHalfPeriod = perHalfPeriod;
    double quarter = jacobi.quarterPeriod();
    double otherQuarter = CarlsonEllipticIntegral.rF(0, m, 1);
    double beta = Math.sqrt(nu) * CarlsonEllipticIntegral.rF(m, m * (1 + nu), m + nu);
    transformed = m > 0.5;
    scale = Math.PI / 2 / (transformed ? otherQuarter : quarter);
    double logNome = -2 * scale * (transformed ? quarter : otherQuarter);
    double shift = scale * beta;
    slope = perHalfPeriod / (2 * quarter) + (transformed ? shift / quarter : 0);
    for (int n = 0; n < TERMS; n++) {
      if (transformed) {
        double size = Math.exp(n * (n + 1) * logNome);
        real[n] = size * Math.cos((2 * n + 1) * shift);
        imaginary[n] = size * Math.sin((2 * n + 1) * shift);
      } else {
        double size = (n == 0 ? 1 : n % 2 == 0 ? 2 : -2) * Math.exp(n * n * logNome);
        real[n] = size * Math.cosh(2 * n * shift);
        imaginary[n] = -size * Math.sinh(2 * n * shift);
      }
    }
  }

  @Override
  public double applyAsDouble(Jacobi.Values at) {
    double argument = scale * at.reduced();
    double phase = transformed ? hyperbolicPhase(argument) : circularPhase(2 * argument);
    return at.halfPeriods() * perHalfPeriod + slope * at.reduced() - phase;
  }

  /** Of Σ real·cos nx + i·imaginary·sin nx. */
  private double circularPhase(double x) {
    double cosine = Math.cos(x);
    double sine = Math.sin(x);
    double c = 1;
    double s = 0;
    double re = 0;
    double im = 0;
    for (int n = 0; n < TERMS; n++) {
      re += real[n] * c;
      im += imaginary[n] * s;
      double next = c * cosine - s * sine;
      s = s * cosine + c * sine;
      c = next;
    }
    return FastMath.atan(im / re);
  }

  /** Of Σ real·cosh (2n + 1)x + i·imaginary·sinh (2n + 1)x. */
  private double hyperbolicPhase(double x) {
    double up = Math.exp(2 * x);
    double down = 1 / up;
    // Both sums are multiplied by 2eˣ, which leaves the phase as it is.
    double rising = up;
    double falling = 1;
    double re = 0;
    double im = 0;
    for (int n = 0; n < TERMS; n++) {
      re += real[n] * (rising + falling);
      im += imaginary[n] * (rising - falling);
      rising *= up;
      falling *= down;
    }
    return FastMath.atan(im / re);
  }
}
