package org.polhode.system.top;

import java.math.BigDecimal;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.RigidBody;
import org.polhode.math.Attitude;
import org.polhode.math.Jacobi;
import org.polhode.math.Vectors;
import org.polhode.system.top.Rosette.Point;

/**
 * A symmetric heavy top in closed form, at the same cost for any time.
 *
 * <p>It moves as a spherical top of moment A with the same L, and spins besides at n(1 − C/A) about
 * its own axis. That top's quaternion is two complex numbers,
 *
 * <pre>w + iz = cos ½θ · exp ½i(ψ + φ),      x + iy = sin ½θ · exp ½i(ψ − φ),</pre>
 *
 * whose sizes {@link Nod} gives. Each sweeps out area steadily, since (1 ± cos θ)(ψ̇ ± φ̇) = (L_Z ±
 * Cn)/A, and so traces a {@link Rosette}. Unlike ψ and φ they are smooth at the poles. ω comes from
 * their derivatives.
 */
public final class ExactTop {
  private final RigidBody.Phase start;
  private final DoubleFunction<RigidBody.Phase> motion;
  private final double nutationRate;

  public ExactTop(Symmetry top, Attitude attitude, Vector3D omega) {
    start = pinned(attitude, omega);
    Launch launch = new Launch(top, attitude, omega);
    boolean vertical = launch.upright.staysAtZero() || launch.tilted.staysAtZero();
    Nod nod = vertical ? null : new Nod(launch);
    if (nod == null || nod.frequency == 0) {
      Vector3D axis = Vectors.direction(omega);
      double rate = Vectors.length(omega);
      motion = time -> pinned(attitude.times(Attitude.about(axis, rate * time)), omega);
      nutationRate = 0;
    } else {
      motion = new Nodding(launch, nod)::at;
      nutationRate = Math.PI * nod.frequency / nod.jacobi.quarterPeriod();
    }
  }

  private static RigidBody.Phase pinned(Attitude attitude, Vector3D omega) {
    return new RigidBody.Phase(Vector3D.ZERO, Vector3D.ZERO, attitude, omega);
  }

  public RigidBody.Phase at(double time) {
    return time == 0 ? start : motion.apply(time);
  }

  /** 2π over the period of the tilt, in rad/s; 0 if it stays vertical or never returns. */
  public double nutationRate() {
    return nutationRate;
  }

  private static final class Nodding {
    private final Launch launch;
    private final Nod nod;
    private final Rosette upright;
    private final Rosette tilted;

    /** The points of the unit circle that turn each rosette to its start. */
    private final Point uprightTurn;

    private final Point tiltedTurn;

    Nodding(Launch launch, Nod nod) {
      this.launch = launch;
      this.nod = nod;
      upright = new Rosette(nod.upright(), nod, launch.upright.moment().signum());
      tilted = new Rosette(nod.tilted(), nod, launch.tilted.moment().signum());
      Jacobi.Values phase = nod.jacobi.at(nod.start);
      uprightTurn = turn(upright.at(0, phase), launch.upright);
      tiltedTurn = turn(tilted(0, phase), launch.tilted);
    }

    /** Velocity counts as well as position, which says nothing at a pole. */
    private Point turn(Point found, Launch.Point start) {
      BigDecimal scale = Digits.half(launch.norm);
      Point from = found.direction(nod.frequency);
      Point to =
          new Point(
                  start.x().doubleValue(),
                  start.y().doubleValue(),
                  launch.rate(Digits.times(start.vx(), scale)),
                  launch.rate(Digits.times(start.vy(), scale)))
              .direction(nod.frequency);
      double cosine =
          from.x() * to.x() + from.y() * to.y() + from.vx() * to.vx() + from.vy() * to.vy();
      double sine =
          from.x() * to.y() - from.y() * to.x() + from.vx() * to.vy() - from.vy() * to.vx();
      return new Point(cosine, sine, 0, 0).direction(1);
    }

    private Point tilted(double time, Jacobi.Values phase) {
      Jacobi.Argument fromTop =
          new Jacobi.Argument(nod.start.quarters() - 1, nod.start.offset() + nod.frequency * time);
      return tilted
          .at(time, nod.jacobi.at(fromTop))
          .times(phase.dn(), -nod.frequency * nod.m * phase.sn() * phase.cn());
    }

    RigidBody.Phase at(double time) {
      Jacobi.Values phase = nod.jacobi.at(nod.start.plus(nod.frequency * time));
      Point a = upright.at(time, phase).turned(uprightTurn.x(), uprightTurn.y(), 0);
      Point b = tilted(time, phase).turned(tiltedTurn.x(), tiltedTurn.y(), 0);
      Attitude spherical = new Attitude(a.x(), b.x(), b.y(), a.y());
      Attitude halfOmega = spherical.inverse().times(new Attitude(a.vx(), b.vx(), b.vy(), a.vy()));
      Attitude rest =
          Attitude.about(Vector3D.PLUS_K, launch.extraSpin * time).times(launch.frame.inverse());
      return pinned(
          spherical.times(rest),
          rest.toBody(new Vector3D(2 * halfOmega.x(), 2 * halfOmega.y(), launch.spin)));
    }
  }
}
