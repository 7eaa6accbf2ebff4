package org.polhode.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hipparchus.analysis.differentiation.Gradient;
import org.polhode.body.Inertia;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/**
 * Hamilton's equations for one rigid body with Euler parameters, free of any constraint on them
 * (Shivarama and Fahrenthold, eqs. 41–44):
 *
 * <pre>ṗ = −∂V/∂c + f,   ḣ = h × ω − ½ G ∂V/∂e + T,   ċ = p/m,   ė = ½ Gᵀω.</pre>
 *
 * G·x is the vector part of e* ⊗ x, which mends the misprint in the third row of their eq. 8.
 *
 * @param mass in kg; infinite for a body that turns about a fixed point
 * @param inertia about the centre of mass, or about that fixed point
 */
public record RigidBody(double mass, Inertia inertia, List<Load> loads) {

  /** Its state: position and velocity in space axes, and ω in body axes. */
  public record Phase(Vector3D position, Vector3D velocity, Attitude attitude, Vector3D omega) {}

  private boolean isPinned() {
    return Double.isInfinite(mass);
  }

  /** The variables c, p, h and e. */
  public double[] variables(Phase phase) {
    double[] y = new double[13];
    put(
        y,
        phase.position,
        isPinned() ? Vector3D.ZERO : phase.velocity.scalarMultiply(mass),
        inertia.momentum(phase.omega),
        phase.attitude);
    return y;
  }

  private static void put(
      double[] y, Vector3D position, Vector3D momentum, Vector3D spin, Attitude e) {
    System.arraycopy(position.toArray(), 0, y, 0, 3);
    System.arraycopy(momentum.toArray(), 0, y, 3, 3);
    System.arraycopy(spin.toArray(), 0, y, 6, 3);
    System.arraycopy(new double[] {e.w(), e.x(), e.y(), e.z()}, 0, y, 9, 4);
  }

  public Phase phase(double[] y) {
    return new Phase(
        new Vector3D(y[0], y[1], y[2]),
        Vectors.divide(new Vector3D(y[3], y[4], y[5]), mass),
        Attitude.normalised(y[9], y[10], y[11], y[12]),
        inertia.angularVelocity(new Vector3D(y[6], y[7], y[8])));
  }

  /** For a motion of about this rate, and of this length and speed if the body is free to move. */
  public Mechanism.Scales scales(double fastRate, double slowRate, double length, double speed) {
    double spin = inertia.moment(inertia.ascending().get(0)) * fastRate;
    double momentum = isPinned() ? 1 : mass * speed;
    List<Double> sizes =
        List.of(
            length, length, length, momentum, momentum, momentum, spin, spin, spin, 1.0, 1.0, 1.0,
            1.0);
    return new Mechanism.Scales(fastRate, slowRate, sizes, spin * fastRate + momentum * speed);
  }

  public Mechanism.Power derive(double[] y, double[] rates) {
    Phase phase = phase(y);
    Load.Wrench total = conservative(phase);
    double input = 0;
    double loss = 0;
    for (Load load : loads) {
      if (load instanceof Load.Drive drive) {
        Load.Wrench wrench = drive.wrench().apply(phase);
        total = sum(total, wrench);
        input += power(wrench, phase);
      } else if (load instanceof Load.Friction friction) {
        Load.Wrench wrench = friction.wrench().apply(phase);
        total = sum(total, wrench);
        loss -= power(wrench, phase);
      }
    }

    put(
        rates,
        phase.velocity,
        isPinned() ? Vector3D.ZERO : total.force(),
        Vectors.cross(inertia.momentum(phase.omega), phase.omega).add(total.torque()),
        new Attitude(y[9], y[10], y[11], y[12]).rate(phase.omega));
    return new Mechanism.Power(input, loss);
  }

  private static Load.Wrench sum(Load.Wrench a, Load.Wrench b) {
    return new Load.Wrench(a.force().add(b.force()), a.torque().add(b.torque()));
  }

  private static double power(Load.Wrench wrench, Phase phase) {
    return Vectors.dot(wrench.force(), phase.velocity) + Vectors.dot(wrench.torque(), phase.omega);
  }

  /** The force and torque of all the potentials together. */
  public Load.Wrench conservative(Phase phase) {
    double[] slope = potential(phase).getGradient();
    Attitude turned =
        phase.attitude.inverse().times(new Attitude(slope[3], slope[4], slope[5], slope[6]));
    return new Load.Wrench(
        new Vector3D(-slope[0], -slope[1], -slope[2]),
        new Vector3D(turned.x(), turned.y(), turned.z()).scalarMultiply(-0.5));
  }

  private Gradient potential(Phase phase) {
    Attitude e = phase.attitude;
    double[] values = {
      phase.position.getX(),
      phase.position.getY(),
      phase.position.getZ(),
      e.w(),
      e.x(),
      e.y(),
      e.z()
    };
    List<Gradient> variables = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      variables.add(Gradient.variable(values.length, i, values[i]));
    }
    Load.Configuration configuration =
        new Load.Configuration(variables.subList(0, 3), variables.subList(3, 7));
    Gradient total = Gradient.constant(values.length, 0);
    for (Load load : loads) {
      if (load instanceof Load.Potential potential) {
        total = total.add(potential.energy().apply(configuration));
      }
    }
    return total;
  }

  /** Its angular momentum is about the centre of mass, or about the fixed point. */
  public Mechanism.Instant instant(Phase phase, Record pose) {
    Vector3D spin = inertia.momentum(phase.omega);
    double travel = isPinned() ? 0 : mass * phase.velocity.getNormSq();
    return new Mechanism.Instant(
        phase.attitude,
        phase.omega,
        phase.attitude.toSpace(spin),
        (travel + Vectors.dot(spin, phase.omega)) / 2 + potential(phase).getValue(),
        pose);
  }
}
