package org.polhode.dynamics;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hipparchus.analysis.differentiation.Gradient;
import org.polhode.math.Vectors;

/** Something that acts on a {@link RigidBody}. Loads combine by being listed together. */
public sealed interface Load {

  /** A force on the centre of mass, in space axes, and a torque, in body axes. */
  record Wrench(Vector3D force, Vector3D torque) {
    public static Wrench ofTorque(Vector3D torque) {
      return new Wrench(Vector3D.ZERO, torque);
    }
  }

  /**
   * A potential V(c, e) of the position and the Euler parameters. Its force and torque are found by
   * differentiating it exactly, so only V is ever written.
   */
  record Potential(Function<Configuration, Gradient> energy) implements Load {}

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
      return w.square()
          .add(a.square())
          .subtract(b.square())
          .subtract(c.square())
          .multiply(Vectors.get(inBody, axis))
          .add(a.multiply(b).subtract(w.multiply(c)).multiply(2 * Vectors.get(inBody, next)))
          .add(a.multiply(c).add(w.multiply(b)).multiply(2 * Vectors.get(inBody, last)));
    }
  }

  /** A weight in N that acts at a point of the body (S&F eq. 47). */
  static Load weight(double weight, Vector3D inBody) {
    return new Potential(at -> at.position.get(2).add(at.inSpace(inBody, 2)).multiply(weight));
  }
}
