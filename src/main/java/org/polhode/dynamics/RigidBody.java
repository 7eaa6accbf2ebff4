package org.polhode.dynamics;

import java.util.List;
import java.util.function.Function;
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

  /** Where each variable starts in the array. */
  private static final int C = 0;

  private static final int P = 3;
  private static final int H = 6;
  private static final int E = 9;

  /** Its state: position and velocity in space axes, and ω in body axes. */
  public record Phase(Vector3D position, Vector3D velocity, Attitude attitude, Vector3D omega) {}

  private boolean isPinned() {
    return Double.isInfinite(mass);
  }

  /** The variables c, p, h and e. */
  public double[] variables(Phase phase) {
    double[] y = new double[13];
    Vectors.write(phase.position, y, C);
    Vectors.write(isPinned() ? Vector3D.ZERO : phase.velocity.scalarMultiply(mass), y, P);
    Vectors.write(inertia.momentum(phase.omega), y, H);
    put(y, phase.attitude);
    return y;
  }

  private static void put(double[] y, Attitude e) {
    y[E] = e.w();
    Vectors.write(e.vector(), y, E + 1);
  }

  private static Attitude parameters(double[] y) {
    return new Attitude(y[E], y[E + 1], y[E + 2], y[E + 3]);
  }

  private static Attitude attitude(double[] y) {
    return Attitude.normalised(y[E], y[E + 1], y[E + 2], y[E + 3]);
  }

  public Phase phase(double[] y) {
    return new Phase(
        Vectors.read(y, C),
        Vectors.divide(Vectors.read(y, P), mass),
        attitude(y),
        inertia.angularVelocity(Vectors.read(y, H)));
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
    Vector3D omega = inertia.angularVelocity(Vectors.read(y, H));
    Vectors.write(Vectors.read(y, P).scalarMultiply(1 / mass), rates, C);
    Vectors.write(Vector3D.ZERO, rates, P);
    Vectors.write(Vectors.cross(Vectors.read(y, H), omega), rates, H);
    put(rates, parameters(y).rate(omega));
    double input = 0;
    double loss = 0;
    for (int i = 0; i < loads.size(); i++) {
      Load load = loads.get(i);
      if (load instanceof Load.Weight weight) {
        add(weight.force(), weight.torque(attitude(y)), rates);
      } else if (load instanceof Load.Potential potential) {
        Load.Wrench wrench = wrench(potential, Vectors.read(y, C), attitude(y));
        add(wrench.force(), wrench.torque(), rates);
      } else if (load instanceof Load.Drive drive) {
        input += add(drive.wrench(), phase(y), rates);
      } else {
        loss -= add(((Load.Friction) load).wrench(), phase(y), rates);
      }
    }
    return new Mechanism.Power(input, loss);
  }

  private void add(Vector3D force, Vector3D torque, double[] rates) {
    if (!isPinned()) {
      Vectors.write(Vectors.read(rates, P).add(force), rates, P);
    }
    Vectors.write(Vectors.read(rates, H).add(torque), rates, H);
  }

  /** Adds a load that is no potential's, and returns its power. */
  private double add(Function<Phase, Load.Wrench> load, Phase phase, double[] rates) {
    Load.Wrench wrench = load.apply(phase);
    add(wrench.force(), wrench.torque(), rates);
    return Vectors.dot(wrench.force(), phase.velocity) + Vectors.dot(wrench.torque(), phase.omega);
  }

  /** The force and torque of all the potentials together. */
  public Load.Wrench conservative(Phase phase) {
    Load.Wrench total = Load.Wrench.ofTorque(Vector3D.ZERO);
    for (Load load : loads) {
      if (load instanceof Load.Weight weight) {
        total = total.plus(new Load.Wrench(weight.force(), weight.torque(phase.attitude)));
      } else if (load instanceof Load.Potential potential) {
        total = total.plus(wrench(potential, phase.position, phase.attitude));
      }
    }
    return total;
  }

  private static Load.Wrench wrench(Load.Potential potential, Vector3D c, Attitude e) {
    double[] slope = energy(potential, c, e).getGradient();
    Attitude turned = e.inverse().times(new Attitude(slope[3], slope[4], slope[5], slope[6]));
    return new Load.Wrench(Vectors.read(slope, 0).negate(), turned.vector().scalarMultiply(-0.5));
  }

  private static Gradient energy(Load.Potential potential, Vector3D c, Attitude e) {
    return potential
        .energy()
        .apply(
            new Load.Configuration(
                List.of(variable(0, c.getX()), variable(1, c.getY()), variable(2, c.getZ())),
                List.of(
                    variable(3, e.w()),
                    variable(4, e.x()),
                    variable(5, e.y()),
                    variable(6, e.z()))));
  }

  private static Gradient variable(int index, double value) {
    return Gradient.variable(7, index, value);
  }

  private double potential(Phase phase) {
    double total = 0;
    for (Load load : loads) {
      if (load instanceof Load.Weight weight) {
        total += weight.energy(phase);
      } else if (load instanceof Load.Potential potential) {
        total += energy(potential, phase.position, phase.attitude).getValue();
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
        (travel + Vectors.dot(spin, phase.omega)) / 2 + potential(phase),
        pose);
  }
}
