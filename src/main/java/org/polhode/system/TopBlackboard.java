package org.polhode.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.equation.Blackboard;
import org.polhode.equation.Equation;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;

/**
 * The top's equations, written out. The colour of torque is the weight's here, as its arrow has it,
 * so the gyroscopic terms take that of the momentum which they come from.
 */
final class TopBlackboard {
  /**
   * The sine and cosine of θ, θ̇, ψ̇ and the spin n. The rates are 0 while the axis is vertical.
   */
  private record Angles(double sin, double cos, double nod, double turn, double spin) {
    static Angles of(State state) {
      Vector3D up = state.attitude().toBody(Vector3D.PLUS_K);
      Vector3D omega = state.omega();
      double sin = Math.hypot(up.getX(), up.getY());
      return new Angles(
          sin,
          up.getZ(),
          sin < 1e-10 ? 0 : (omega.getX() * up.getY() - omega.getY() * up.getX()) / sin,
          pose(state).precession(),
          omega.getZ());
    }
  }

  private TopBlackboard() {}

  /** Euler's equations in the tilt and the precession, whose terms do not turn with the spin. */
  static Blackboard symmetric(SymmetricTop top) {
    double a = top.transverse();
    double c = top.axial();
    return new Blackboard(
        "The top’s equations",
        List.of(
            new Blackboard.Note("The weight tips it; precession can hold it up:"),
            Equation.live(
                "Aθ̈ @omega = Wℓ sin θ @torque − Cnψ̇ sin θ @momentum + Aψ̇² sin θ cos θ @polhode",
                List.of(
                    term(now -> top.torque() * now.sin),
                    term(now -> -c * now.spin * now.turn * now.sin),
                    term(now -> a * now.turn * now.turn * now.sin * now.cos))),
            new Blackboard.Note("Tipping drives the precession:"),
            Equation.live(
                "Aψ̈ sin θ @omega = Cnθ̇ @momentum − 2Aψ̇θ̇ cos θ @polhode",
                List.of(
                    term(now -> c * now.spin * now.nod),
                    term(now -> -2 * a * now.turn * now.nod * now.cos))),
            new Blackboard.Note("θ is the tilt, ψ the heading, n the spin, ℓ the arm.")));
  }

  private static ToDoubleFunction<State> term(ToDoubleFunction<Angles> value) {
    return state -> value.applyAsDouble(Angles.of(state));
  }

  /** For any body, given its inertia about the pivot and the greatest torque of its weight. */
  static Blackboard general(Inertia inertia, double greatestTorque) {
    List<Blackboard.Line> lines = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      Vector3D along = inertia.axis(axis);
      ToDoubleFunction<State> weight =
          state ->
              greatestTorque * Vectors.dot(along, state.attitude().toBody(pose(state).torque()));
      lines.add(
          Equation.live(
              EulerBlackboard.written(axis, "momentum")
                  + " + T%s @torque".formatted(Meaning.subscript(axis)),
              List.of(new EulerBlackboard(inertia).couple(axis), weight)));
    }
    lines.add(new Blackboard.Note("In principal axes at the pivot. T is the weight’s torque."));
    return new Blackboard("Euler’s equations", lines);
  }

  private static HeavyTop.Pose pose(State state) {
    return MechanismState.pose(state, HeavyTop.Pose.class);
  }
}
