package org.polhode.system;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.State;
import org.polhode.dynamics.Trajectory;
import org.polhode.math.Attitude;
import org.polhode.math.Jacobi;
import org.polhode.math.ThetaIntegral;
import org.polhode.math.Vectors;
import org.polhode.system.method.FreeBodyState;

/**
 * A torque-free body in closed form, attitude included, at the same cost for any time.
 *
 * <p>{@link Polhode} gives the direction of L in the body, which fixes two Euler angles measured
 * from a polar axis. The third is the precession ψ about L. With c as the polar axis,
 *
 * <pre>ψ̇ = L/I_a − L·(1/I_a − 1/I_c)·ν sn²/(1 + ν sn²),   ν = I_c(I_b − I_a) / I_a(I_c − I_b),
 * </pre>
 *
 * and with a as the polar axis a and c change places and ν becomes m/ν. Taking whichever has the
 * smaller ν keeps ν ≤ 1. The integral's factor, √(ν(1 + ν)(ν + m)), is then at most 2, so no digits
 * cancel even when the body is nearly symmetric.
 */
final class ExactRotation implements Trajectory {
  /** From 0 to 3 half turns about z. */
  private static final List<Attitude> HALF_TURNS =
      List.of(
          Attitude.IDENTITY,
          new Attitude(0, 0, 0, 1),
          new Attitude(-1, 0, 0, 0),
          new Attitude(0, 0, 0, -1));

  private final FreeBodyState start;
  private final Polhode polhode;
  private final Vector3D momentumAmplitudes;
  private final boolean polarAxisIsC;
  private final double ellipticity;
  private final double steadyPrecession;
  private final double integralSign;
  private final ToDoubleFunction<Jacobi.Values> integral;
  private final double integralAtStart;

  /** From axes whose z is along L to space axes. */
  private final Attitude momentumFrame;

  /** From the body's own axes to axes whose z is the polar axis. */
  private final Attitude toPolarAxes;

  static Trajectory of(FreeBodyState start, Optional<Polhode> polhode) {
    if (polhode.isPresent()) {
      return new ExactRotation(start, polhode.get());
    }
    Vector3D axis = Vectors.direction(start.omega());
    double rate = Vectors.length(start.omega());
    return time ->
        new FreeBodyState(
            time,
            start.attitude().times(Attitude.about(axis, rate * time)),
            start.omega(),
            start.inertia());
  }

  private ExactRotation(FreeBodyState start, Polhode polhode) {
    this.start = start;
    this.polhode = polhode;
    momentumAmplitudes = polhode.momentumAmplitudes();
    double ia = polhode.moments().getX();
    double ib = polhode.moments().getY();
    double ic = polhode.moments().getZ();
    double nuAboutC = ic / ia * ((ib - ia) / (ic - ib));
    double nuAboutA = Math.pow(momentumAmplitudes.getX() / momentumAmplitudes.getZ(), 2);
    polarAxisIsC = nuAboutC < nuAboutA;
    double nu = Math.min(nuAboutC, nuAboutA);
    double m = nu == 0 ? 0 : Math.min(1, nuAboutC * nuAboutA);
    ellipticity = Math.copySign(Math.sqrt(ib / ia * ((ic - ia) / (ic - ib))), ic - ia);
    steadyPrecession = polhode.momentumOver(polarAxisIsC ? 0 : 2);
    integralSign = Math.copySign(1, polarAxisIsC ? ia - ic : ic - ia);
    integral = nu == 0 ? phase -> 0 : ThetaIntegral.of(polhode.jacobi(), m, nu);

    List<Vector3D> abc = polhode.axes();
    Attitude polarAxes =
        polarAxisIsC
            ? Attitude.ofAxes(abc.get(0), abc.get(1))
            : Attitude.ofAxes(abc.get(2), abc.get(1).negate());
    toPolarAxes = polarAxes.inverse();
    Jacobi.Values phase = polhode.phaseAt(0);
    integralAtStart = integral.applyAsDouble(phase);
    momentumFrame = start.attitude().times(polarAxes).times(uprighting(phase).inverse());
  }

  @Override
  public State at(double time) {
    if (time == 0) {
      return start;
    }
    Jacobi.Values phase = polhode.phaseAt(time);
    double precession =
        steadyPrecession * time + integralSign * (integral.applyAsDouble(phase) - integralAtStart);
    Attitude attitude =
        momentumFrame
            .times(Attitude.about(Vector3D.PLUS_K, precession))
            .times(uprighting(phase))
            .times(toPolarAxes);
    return new FreeBodyState(time, attitude, polhode.omega(phase), start.inertia());
  }

  /** The turn, about z and then y, that takes L from where it lies in polar axes to z. */
  private Attitude uprighting(Jacobi.Values phase) {
    double la = momentumAmplitudes.getX() * phase.cn();
    double lb = momentumAmplitudes.getY() * phase.sn();
    double lc = momentumAmplitudes.getZ() * phase.dn();
    if (!polarAxisIsC) {
      return back(Vector3D.PLUS_J, la, Math.sqrt(lb * lb + lc * lc))
          .times(back(Vector3D.PLUS_K, lc, -lb));
    }
    // The azimuth gains half a turn each half period. Counting those keeps q's sign continuous.
    double halfTurns = phase.halfPeriods() - 4 * Math.floor(phase.halfPeriods() / 4);
    return back(Vector3D.PLUS_J, lc, Math.sqrt(la * la + lb * lb))
        .times(back(Vector3D.PLUS_K, phase.cosine(), ellipticity * phase.sine()))
        .times(HALF_TURNS.get((int) (ellipticity < 0 ? halfTurns : 4 - halfTurns) & 3));
  }

  /** The turn about an axis by minus the angle whose cosine and sine are in this ratio. */
  private static Attitude back(Vector3D axis, double cosine, double sine) {
    double w = cosine + Math.sqrt(cosine * cosine + sine * sine);
    double norm = Math.sqrt(w * w + sine * sine);
    double v = -sine / norm;
    return new Attitude(w / norm, v * axis.getX(), v * axis.getY(), v * axis.getZ());
  }
}
