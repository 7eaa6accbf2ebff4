package org.polhode.system.top;

import static java.math.BigDecimal.ZERO;
import static org.polhode.system.top.Digits.exact;
import static org.polhode.system.top.Digits.excess;
import static org.polhode.system.top.Digits.half;
import static org.polhode.system.top.Digits.logRoot;
import static org.polhode.system.top.Digits.over;
import static org.polhode.system.top.Digits.plus;
import static org.polhode.system.top.Digits.root;
import static org.polhode.system.top.Digits.times;

import java.math.BigDecimal;
import org.polhode.math.Jacobi;

/**
 * The tilt of a symmetric top. With the depth s = sin² ½θ and the height h = cos² ½θ = 1 − s,
 *
 * <pre>ṡ² = (s₁ − s)(s − s₂)(Fs + G),   s = s₁ cn² v + s₂ sn² v,   v = v₀ + λt,
 * 4λ² = Fs₁ + G,   m = F(s₁ − s₂)/4λ²,</pre>
 *
 * where F = 4Wl/A. The cubic's coefficients are exact. Its third root, −G/F, is alone on its side
 * of zero and so is never ill-conditioned; dividing it out leaves a quadratic. Both s and h are
 * found for each turning point, so that the distance from either pole keeps its digits.
 */
final class Nod {
  /** No start that doubles can hold has a G beyond ten to this power, either way. */
  private static final int DECADES = 1 << 14;

  private static final int NEWTON_STEPS = 40;

  /** The cubic −Fs³ + c₂s² + c₁s + c₀. */
  private record Cubic(BigDecimal f, BigDecimal c2, BigDecimal c1, BigDecimal c0) {
    /** G, the greatest root of G³ + c₂G² − Fc₁G + F²c₀: its decade by bisection, then by Newton. */
    BigDecimal third() {
      BigDecimal linear = times(f, c1).negate();
      BigDecimal constant = times(times(f, f), c0);
      int below = -DECADES;
      int above = DECADES;
      while (above - below > 1) {
        int middle = (above + below) / 2;
        BigDecimal g = BigDecimal.ONE.scaleByPowerOfTen(middle);
        if (plus(times(plus(times(plus(g, c2), g), linear), g), constant).signum() > 0) {
          above = middle;
        } else {
          below = middle;
        }
      }
      if (below == -DECADES) {
        return ZERO;
      }
      BigDecimal g = BigDecimal.ONE.scaleByPowerOfTen(above);
      for (int i = 0; i < NEWTON_STEPS; i++) {
        BigDecimal inner = plus(g, c2);
        BigDecimal outer = plus(times(inner, g), linear);
        BigDecimal step =
            over(plus(times(outer, g), constant), plus(times(plus(inner, g), g), outer));
        g = plus(g, step.negate());
        if (step.abs().scaleByPowerOfTen(30).compareTo(g) < 0) {
          break;
        }
      }
      return g;
    }
  }

  private final Launch launch;
  private final BigDecimal f;
  private final BigDecimal g;

  /** At the lowest point of the nod (1) and the highest (2). */
  private final BigDecimal s1;

  private final BigDecimal s2;
  private final BigDecimal h1;
  private final BigDecimal h2;
  private final BigDecimal gap;

  /** 4λ². */
  private final BigDecimal span;

  /** 1 − m. */
  private final BigDecimal complement;

  final double m;
  final double frequency;
  final Jacobi jacobi;
  final Jacobi.Argument start;

  Nod(Launch launch) {
    this.launch = launch;
    BigDecimal up = launch.upright.moment().pow(2);
    BigDecimal down = launch.tilted.moment().pow(2);
    f = launch.fall.round(Digits.SIXTY);
    Cubic cubic =
        new Cubic(
            f,
            launch.fall.subtract(launch.headroom).round(Digits.SIXTY),
            launch.headroom.subtract(up).add(down).round(Digits.SIXTY),
            down.negate().round(Digits.SIXTY));
    g = cubic.third();

    BigDecimal depthProduct = g.signum() == 0 ? over(cubic.c1.negate(), f) : over(down, g);
    BigDecimal depthSum =
        times(g, g).compareTo(times(times(f, f), depthProduct)) > 0
            ? over(plus(cubic.c1, times(f, depthProduct)), g)
            : over(plus(cubic.c2, g), f);
    BigDecimal heightProduct = over(up, plus(f, g));
    BigDecimal slopeAtBottom = launch.fall.add(launch.headroom).add(up).subtract(down);
    BigDecimal heightSum = over(excess(slopeAtBottom, times(f, heightProduct)), plus(f, g));
    gap =
        depthSum.compareTo(heightSum) < 0
            ? gap(depthSum, depthProduct)
            : gap(heightSum, heightProduct);
    s1 = half(plus(depthSum, gap));
    s2 = over(depthProduct, s1);
    h2 = half(plus(heightSum, gap));
    h1 = over(heightProduct, h2);

    span = plus(times(f, s1), g);
    complement = over(plus(times(f, s2), g), span);
    m = over(times(f, gap), span).doubleValue();
    frequency = launch.rate(half(root(span)));
    jacobi = new Jacobi(logRoot(complement));
    BigDecimal s = over(launch.tilted.square(), launch.norm);
    BigDecimal h = over(launch.upright.square(), launch.norm);
    start =
        s.compareTo(h) < 0
            ? phase(excess(s1, s), excess(s, s2))
            : phase(excess(h, h1), excess(h2, h));
  }

  private static BigDecimal gap(BigDecimal sum, BigDecimal product) {
    return root(excess(times(sum, sum), times(exact(4), product)));
  }

  /** From how far the start is above the lowest point, and below the highest. */
  private Jacobi.Argument phase(BigDecimal risen, BigDecimal left) {
    if (risen.signum() == 0) {
      return new Jacobi.Argument(0, 0);
    }
    BigDecimal sn2 = over(risen, plus(risen, left));
    BigDecimal cn2 = over(left, plus(risen, left));
    return jacobi.argumentOf(
        Math.copySign(root(sn2).doubleValue(), launch.upright.outwards()),
        logRoot(cn2),
        logRoot(plus(cn2, times(complement, sn2))));
  }

  /** The path of w + iz, whose squared size is h₁(1 + n sn² v), with n = (h₂ − h₁)/h₁. */
  Rosette.Shape upright() {
    return times(gap, span).compareTo(times(f, times(h1, h1))) < 0
        ? round(h1, over(gap, h1), over(launch.upright.moment(), h1))
        : slender(h1, h2, over(times(f, h1), span), ZERO);
  }

  /**
   * The path of (x + iy)/dn v. Its squared size is s₂(1 + n sn²(v − K))/(1 − m), with n = mG/Fs₂;
   * on the separatrix it stands still.
   */
  Rosette.Shape tilted() {
    if (complement.signum() == 0) {
      return round(s1, ZERO, ZERO);
    }
    BigDecimal least = over(s2, complement);
    BigDecimal pull = times(f, s2);
    return times(times(f, gap), times(g, g)).compareTo(times(span, times(pull, pull))) < 0
        ? round(least, over(times(gap, g), times(span, s2)), over(launch.tilted.moment(), s2))
        : slender(least, s1, over(pull, g), root(over(times(times(f, s1), pull), g)).negate());
  }

  private Rosette.Shape round(BigDecimal least, BigDecimal n, BigDecimal twiceRate) {
    return new Rosette.Round(
        root(least).doubleValue(), n.doubleValue(), launch.rate(half(twiceRate.abs())));
  }

  private Rosette.Shape slender(
      BigDecimal least, BigDecimal most, BigDecimal nu, BigDecimal twiceRate) {
    return new Rosette.Slender(
        root(least).doubleValue(),
        root(times(most, plus(BigDecimal.ONE, nu))).doubleValue(),
        nu.doubleValue(),
        launch.rate(half(twiceRate)));
  }
}
