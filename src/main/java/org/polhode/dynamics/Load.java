package org.polhode.dynamics;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hipparchus.analysis.differentiation.Gradient;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/** Something that acts on a {@link RigidBody}. Loads combine by being listed together. */
public sealed interface Load {

  /** A force on the centre of mass, in space axes, and a torque, in body axes. */
  record Wrench(Vector3D force, Vector3D torque) {
    public static Wrench ofTorque(Vector3D torque) {
      return new Wrench(Vector3D.ZERO, torque);
    }

    Wrench plus(Wrench other) {
      return new Wrench(force.add(other.force), torque.add(other.torque));
    }
  }

  /**
   * A potential V(c, e) of the position and the Euler parameters. Its force and torque are found by
   * differentiating it exactly, so only V is ever written.
   */
  record Potential(Function<Configuration, Gradient> energy) implements Load {}

  /**
   * The potential W·z of a weight in N that acts at a point of the body (S&F eq. 47). It is the
   * commonest one, so its force and torque are written out.
   */
  record Weight(double weight, Vector3D inBody) implements Load {
    double energy(RigidBody.Phase phase) {
      return weight * (phase.position().getZ() + phase.attitude().toSpace(inBody).getZ());
    }

    Vector3D force() {
      return new Vector3D(0, 0, -weight);
    }

    Vector3D torque(Attitude attitude) {
      return Vectors.cross(inBody, attitude.toBody(force()));
    }
  }

  /** Does work on the body. */
  record Drive(Function<RigidBody.Phase, Wrench> wrench) implements Load {}

  /** Turns energy into heat. */
  record Friction(Function<RigidBody.Phase, Wrench> wrench) implements Load {}

  /** Position and Euler parameters, as the variables of a potential. */
  record Configuration(List<Gradient> position, List<Gradient> parameters) {
    /** Space component 0, 1 or 2 of a vector that is fixed in the body. */
    public Gradient inSpace(Vector3D inBody, int axis) {
      int next = (axis + 1) % 3;
      int last = (axis + 2) % 3;
      Gradient w = parameters.get(0);
      Gradient a = parameters.get(1 + axis);
      Gradient b = parameters.get(1 + next);
      Gradient c = parameters.get(1 + last);
      double x = 2 * Vectors.get(inBody, axis);
      double y = 2 * Vectors.get(inBody, next);
      double z = 2 * Vectors.get(inBody, last);
      // It is x(w² + a² − b² − c²)/2 + y(ab − wc) + z(ac + wb), and these are its slopes.
      double byW = x * w.getValue() - y * c.getValue() + z * b.getValue();
      double byA = x * a.getValue() + y * b.getValue() + z * c.getValue();
      double byB = -x * b.getValue() + y * a.getValue() + z * w.getValue();
      double byC = -x * c.getValue() - y * w.getValue() + z * a.getValue();
      double[] slopes = new double[w.getFreeParameters()];
      for (int i = 0; i < slopes.length; i++) {
        slopes[i] =
            byW * w.getPartialDerivative(i)
                + byA * a.getPartialDerivative(i)
                + byB * b.getPartialDerivative(i)
                + byC * c.getPartialDerivative(i);
      }
      return new Gradient(
          (byW * w.getValue() + byA * a.getValue() + byB * b.getValue() + byC * c.getValue()) / 2,
          slopes);
    }
  }

  static Load weight(double weight, Vector3D inBody) {
    return new Weight(weight, inBody);
  }
}
