package org.polhode.system;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.math.Jacobi;
import org.polhode.math.Vectors;
import org.polhode.system.phase.Loop;

/**
 * The path of ω through a torque-free body, in Jacobi's functions (Thomson 5.11, for both
 * branches).
 *
 * <p>Call c the principal axis that ω circles, b the middle axis and a the third, signed so that
 * they are right-handed and ω starts with no negative part along a or c. Then
 *
 * <pre>ω = (α cn u, ±β sn u, γ dn u),   u = u₀ + λt,</pre>
 *
 * with + when c has the greatest moment. Each constant is a sum of positive terms in the starting
 * components, except the distance from the separatrix, L² − 2T·I_b, which is formed exactly.
 */
public final class Polhode {
  /** The error of the principal axes that are found from a full tensor, in rad. */
  private static final double AXES_ROUNDING = 2e-15;

  private final int circled;
  private final Vector3D axisA;
  private final Vector3D axisB;
  private final Vector3D axisC;

  /** The moments about a, b and c, scaled to order 1. */
  private final Vector3D moments;

  /** α, ±β and γ, in units of {@link #rateUnit}. */
  private final Vector3D amplitudes;

  /** A power of two that lifts a very slow spin out of the subnormal numbers. */
  private final double rateUnit;

  private final double frequency;
  private final Jacobi jacobi;
  private final Jacobi.Argument startPhase;

  /** The polhode through ω, or none if the spin is steady. */
  public static Optional<Polhode> through(Inertia inertia, Vector3D omega) {
    Vector3D spin = inertia.acrossLine(inertia.toPrincipal(omega));
    List<Integer> order = inertia.ascending();
    int b = order.get(1);
    BigDecimal towardLeast = pull(inertia, spin, order.get(0), b);
    BigDecimal towardGreatest = pull(inertia, spin, order.get(2), b);
    int c = towardGreatest.compareTo(towardLeast) >= 0 ? order.get(2) : order.get(0);
    BigDecimal stronger = towardGreatest.max(towardLeast);
    if (stronger.signum() == 0 || isSteady(inertia, spin)) {
      return Optional.empty();
    }
    double margin =
        towardGreatest
            .subtract(towardLeast)
            .abs()
            .divide(stronger, MathContext.DECIMAL128)
            .doubleValue();
    return Optional.of(new Polhode(inertia, omega, b, c, margin));
  }

  /** Whether a spin, in principal axes, is only about axes of one moment. */
  private static boolean isSteady(Inertia inertia, Vector3D spin) {
    double rounding = inertia.isDiagonal() ? 0 : AXES_ROUNDING * spin.getNormInf();
    double moment = inertia.moment(Vectors.dominant(spin));
    return IntStream.range(0, 3)
        .allMatch(i -> inertia.moment(i) == moment || Math.abs(Vectors.get(spin, i)) <= rounding);
  }

  /** I·|I − I_b|·ω² for one axis: its term of L² − 2T·I_b. */
  private static BigDecimal pull(Inertia inertia, Vector3D spin, int axis, int middle) {
    BigDecimal moment = new BigDecimal(inertia.moment(axis));
    return moment
        .multiply(moment.subtract(new BigDecimal(inertia.moment(middle))).abs())
        .multiply(new BigDecimal(Vectors.get(spin, axis)).pow(2));
  }

  /** {@code margin} is L² − 2T·I_b over its term for axis c: 0 on the separatrix, at most 1. */
  private Polhode(Inertia inertia, Vector3D omega, int b, int c, double margin) {
    circled = c;
    rateUnit = Math.min(1, Math.scalb(1.0, Math.getExponent(omega.getNormInf())));
    Vector3D spin = Vectors.divide(omega, rateUnit);
    axisA = along(inertia.axis(3 - b - c), spin);
    axisC = along(inertia.axis(c), spin);
    axisB = along(inertia.axis(b), axisC.crossProduct(axisA));
    moments =
        Vectors.divide(
            new Vector3D(inertia.moment(3 - b - c), inertia.moment(b), inertia.moment(c)),
            Math.scalb(1.0, Math.getExponent(inertia.moments().getNormInf())));

    double ia = moments.getX();
    double ib = moments.getY();
    double ic = moments.getZ();
    double wa = Math.abs(Vectors.dot(spin, axisA));
    double wb = Vectors.dot(spin, axisB);
    double wc = Math.abs(Vectors.dot(spin, axisC));
    double aspect = Math.sqrt(ib / ia * ((ic - ib) / (ic - ia)));
    double alpha = Math.max(Double.MIN_VALUE, Math.hypot(wa, aspect * wb));
    double beta = Math.copySign(Math.hypot(wa / aspect, wb), ic - ia);
    double gamma = Math.hypot(wc, Math.sqrt(ib / ic * ((ib - ia) / (ic - ia))) * wb);
    amplitudes = new Vector3D(alpha, beta, gamma);
    frequency = rateUnit * (gamma * Math.sqrt((ic - ib) / ib * ((ic - ia) / ia)));

    double logDn = logRatio(wc, gamma);
    jacobi = new Jacobi(logDn + Math.log(margin) / 2);
    startPhase = jacobi.argumentOf(wb == 0 ? 0 : wb / beta, logRatio(wa, alpha), logDn);
  }

  private static Vector3D along(Vector3D axis, Vector3D direction) {
    return Vectors.dot(axis, direction) < 0 ? axis.negate() : axis;
  }

  private static double logRatio(double part, double whole) {
    double ratio = part / whole;
    return ratio >= Double.MIN_NORMAL ? Math.log(ratio) : Math.log(part) - Math.log(whole);
  }

  /** The index of the principal axis that ω circles. Meaningless on the separatrix. */
  public int circledAxis() {
    return circled;
  }

  public boolean isSeparatrix() {
    return Double.isInfinite(jacobi.quarterPeriod());
  }

  /** The period of ω in seconds; infinite on the separatrix. */
  public double period() {
    return 4 * jacobi.quarterPeriod() / frequency;
  }

  /** λ, in rad/s. */
  public double frequency() {
    return frequency;
  }

  /** ω in body axes where the amplitude am u has this value; a turn of it is one period. */
  public Vector3D atAmplitude(double angle) {
    double sn = Math.sin(angle);
    double cn = Math.cos(angle);
    return omega(sn, cn, Math.hypot(cn, jacobi.complement() * sn));
  }

  /** ω in body axes at a share, from 0 to 1, of the way along the whole path. */
  public Vector3D along(double share) {
    return atAmplitude((isSeparatrix() ? Math.PI : 2 * Math.PI) * share - Math.PI / 2);
  }

  /** ω in body axes at a time. */
  public Vector3D omegaAt(double time) {
    return omega(phaseAt(time));
  }

  /** The times after {@code time} at which ω has no part along the middle axis. */
  DoubleStream middleAxisZerosAfter(double time) {
    if (isSeparatrix()) {
      return DoubleStream.of(-startPhase.offset() / frequency).filter(t -> t > time);
    }
    double first = phaseAt(time).halfPeriods();
    return LongStream.iterate(0, n -> n + 1)
        .mapToDouble(n -> 2 * (first + n) - startPhase.quarters())
        .map(quarters -> (quarters * jacobi.quarterPeriod() - startPhase.offset()) / frequency)
        // Time runs out of digits before the zeros do; this ends the stream there.
        .takeWhile(t -> Double.isFinite(t) && Math.abs(first) < 1e15)
        .filter(t -> t > time);
  }

  /** The amplitude am u at a time, with its whole turns. */
  double amplitudeAt(double time) {
    Jacobi.Values phase = phaseAt(time);
    return Math.PI * phase.halfPeriods() + Math.atan2(phase.sine(), phase.cosine());
  }

  /** The path of the direction of L. */
  Loop loop() {
    return new Loop(axisA, axisC, momentumAmplitudes(), jacobi.complement());
  }

  Jacobi.Values phaseAt(double time) {
    return jacobi.at(startPhase.plus(frequency * time));
  }

  Vector3D omega(Jacobi.Values phase) {
    return omega(phase.sn(), phase.cn(), phase.dn());
  }

  private Vector3D omega(double sn, double cn, double dn) {
    return Vectors.combine(
        amplitudes.getX() * cn * rateUnit, axisA,
        amplitudes.getY() * sn * rateUnit, axisB,
        amplitudes.getZ() * dn * rateUnit, axisC);
  }

  Jacobi jacobi() {
    return jacobi;
  }

  /** The axes a, b and c, in the body's own. */
  List<Vector3D> axes() {
    return List.of(axisA, axisB, axisC);
  }

  /** The moments about a, b and c, in an arbitrary unit. */
  Vector3D moments() {
    return moments;
  }

  /** The factors of cn, sn and dn in the unit vector along L. */
  Vector3D momentumAmplitudes() {
    return Vectors.divide(scaledMomenta(), scaledMomentum());
  }

  /** |L| over the moment about a (0), b (1) or c (2), in rad/s. */
  double momentumOver(int axis) {
    return scaledMomentum() / Vectors.get(moments, axis) * rateUnit;
  }

  private Vector3D scaledMomenta() {
    return Vectors.of(i -> Vectors.get(moments, i) * Vectors.get(amplitudes, i));
  }

  private double scaledMomentum() {
    return Math.hypot(scaledMomenta().getX(), scaledMomenta().getZ());
  }
}
