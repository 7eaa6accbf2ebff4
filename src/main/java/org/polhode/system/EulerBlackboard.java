package org.polhode.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.State;
import org.polhode.equation.Blackboard;
import org.polhode.equation.Equation;
import org.polhode.math.Numerals;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;

/** Euler's equations in principal axes, written out. */
record EulerBlackboard(Inertia inertia) {
  /** Moments that differ by less than this share are equal but for rounding. */
  private static final double TIE = 1e-12;

  /** The cosine of the widest tilt that counts as small. */
  private static final double NEAR = 0.95;

  /** A free body's three, and the pair that a small tilt obeys near the axis nearest its start. */
  Blackboard free(State start) {
    List<Blackboard.Line> lines = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      lines.add(Equation.live(written(i, "torque"), List.of(couple(i))));
    }
    Vector3D omega = inertia.toPrincipal(start.omega());
    int axis =
        Stream.of(0, 1, 2)
            .max(Comparator.comparingDouble(i -> Math.abs(Vectors.get(omega, i))))
            .orElseThrow();
    double spin = Vectors.get(omega, axis);
    if (spin != 0 && !inertia.isLine()) {
      lines.addAll(linearised(axis, spin, Math.abs(spin) > NEAR * Vectors.length(omega)));
    }
    return new Blackboard("Euler’s equations", lines);
  }

  private List<Blackboard.Line> linearised(int axis, double spin, boolean near) {
    int first = axis == 0 ? 1 : 0;
    int second = 3 - axis - first;
    double sign = Math.signum(difference(first)) * Math.signum(difference(second));
    return List.of(
        new Blackboard.Note(
            (near
                    ? "Near axis %s, ω%s stays close to Ω\u00A0=\u00A0%s\u00A0rad/s:"
                    : "This start is not near axis %s. One that is, with ω%s = Ω = %s rad/s, obeys:")
                .formatted(axis + 1, Meaning.subscript(axis), figure(spin))),
        linear(first, second, spin),
        linear(second, first, spin),
        new Blackboard.Verdict(
            sign > 0
                ? "Same signs: each feeds the other, so a small tilt grows into a flip."
                : sign < 0
                    ? "Opposite signs: each turns the other back, so a small tilt only wobbles."
                    : "A zero: with equal moments, a small tilt does not feed itself."));
  }

  private Equation linear(int i, int other, double spin) {
    double gain = difference(i) / inertia.moment(i) * spin;
    return Equation.of(
        "ω̇%1$s @axis_%2$s ≈ {I%3$s − I%4$s / I%1$s}Ωω%5$s @torque = %6$s ω%5$s @axis_%7$s"
            .formatted(
                index(i),
                i + 1,
                index(i + 1),
                index(i + 2),
                index(other),
                (gain > 0 ? "+" : "") + figure(gain),
                other + 1));
  }

  private static String figure(double value) {
    return Numerals.brief(value + 0.0, 2).replace('-', '−');
  }

  /** The equation about an axis, with Iω × ω in the colour of a meaning. */
  static String written(int i, String meaning) {
    return "I%1$sω̇%1$s @axis_%4$s = (I%2$s − I%3$s)ω%2$sω%3$s @%5$s"
        .formatted(index(i), index(i + 1), index(i + 2), i + 1, meaning);
  }

  /** A component of Iω × ω. */
  ToDoubleFunction<State> couple(int i) {
    return state -> {
      Vector3D omega = inertia.toPrincipal(state.omega());
      return difference(i) * Vectors.get(omega, (i + 1) % 3) * Vectors.get(omega, (i + 2) % 3);
    };
  }

  private double difference(int i) {
    double difference = inertia.moment((i + 1) % 3) - inertia.moment((i + 2) % 3);
    return Math.abs(difference) < TIE * inertia.moment((i + 1) % 3) ? 0 : difference;
  }

  private static String index(int i) {
    return Meaning.subscript(i % 3);
  }
}
