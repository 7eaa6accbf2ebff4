package org.polhode.system.linkage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/**
 * A start that meets the constraints. What the scenario leaves out gives way first, then the
 * centres, then the angles of all but one body, and that one's last. Velocities do the same.
 *
 * @param moved whether anything that the scenario gives had to change
 */
@SuppressWarnings("ArrayRecordComponent") // The solver's arrays, which are never compared.
record Assembly(double[] q, double[] v, boolean moved) {
  private static final int MOST_PASSES = 60;

  /** {@code firmest} is the index of the body whose angle and spin give way last. */
  static Assembly of(Layout layout, List<Settings> bodies, int firmest) {
    double[] q = given(bodies, LinkageKeys.POSITION, LinkageKeys.ANGLE);
    double[] placed =
        yieldings(layout, bodies, LinkageKeys.POSITION, LinkageKeys.ANGLE, firmest)
            .flatMap(yielding -> placed(layout, q, yielding).stream())
            .findFirst()
            .or(() -> placed(layout, bent(q), layout.evenYielding()))
            .orElseThrow(
                () ->
                    new BadInputException(
                        LinkageKeys.BODIES.key(),
                        "No start near these angles meets every pin, guide and wall. Check that the"
                            + " lengths can reach, and give angles nearer to the shape you mean."));
    double[] v = given(bodies, LinkageKeys.VELOCITY, LinkageKeys.SPIN);
    List<Constraint.Row> rows = Layout.rows(layout.joints, placed, v);
    double slack = 1e-10 * (1 + layout.size()) * Math.sqrt(Projection.dot(v, v));
    double[] moving =
        yieldings(layout, bodies, LinkageKeys.VELOCITY, LinkageKeys.SPIN, firmest)
            .map(yielding -> allowed(rows, v, yielding))
            .filter(tried -> rows.stream().allMatch(row -> Math.abs(row.times(tried)) <= slack))
            .findFirst()
            .orElseGet(() -> allowed(rows, v, layout.evenYielding()));
    return new Assembly(
        placed,
        moving,
        differs(q, placed, written(bodies, LinkageKeys.POSITION, LinkageKeys.ANGLE))
            || differs(v, moving, written(bodies, LinkageKeys.VELOCITY, LinkageKeys.SPIN)));
  }

  /** Bars that lie in one line give Newton's method no side to fold to. */
  private static double[] bent(double[] q) {
    return IntStream.range(0, q.length).mapToDouble(i -> q[i] + 0.3 * Math.sin(i * i)).toArray();
  }

  private static boolean differs(double[] given, double[] found, IntPredicate written) {
    return IntStream.range(0, given.length)
        .anyMatch(i -> written.test(i) && Math.abs(given[i] - found[i]) > 1e-4);
  }

  private static double[] given(
      List<Settings> bodies, Parameter<Vector2D> linear, Parameter<Double> angular) {
    double[] values = new double[3 * bodies.size()];
    for (int i = 0; i < bodies.size(); i++) {
      Vector2D pair = bodies.get(i).find(linear).orElse(Vector2D.ZERO);
      values[3 * i] = pair.getX();
      values[3 * i + 1] = pair.getY();
      values[3 * i + 2] = bodies.get(i).find(angular).orElse(0.0);
    }
    return values;
  }

  private static IntPredicate written(
      List<Settings> bodies, Parameter<Vector2D> linear, Parameter<Double> angular) {
    return i -> bodies.get(i / 3).has(i % 3 == 2 ? angular : linear);
  }

  /** Measures of change that hold less and less. */
  private static Stream<double[]> yieldings(
      Layout layout,
      List<Settings> bodies,
      Parameter<Vector2D> linear,
      Parameter<Double> angular,
      int firmest) {
    IntPredicate written = written(bodies, linear, angular);
    double[] even = layout.evenYielding();
    return Stream.<IntPredicate>of(
            written.or(i -> i % 3 == 2),
            written,
            written.and(i -> i % 3 == 2),
            written.and(i -> i == 3 * firmest + 2),
            i -> false)
        .map(
            held ->
                IntStream.range(0, even.length)
                    .mapToDouble(i -> held.test(i) ? 0 : even[i])
                    .toArray());
  }

  /** By Newton's method, in steps of at most half a radian. */
  private static Optional<double[]> placed(Layout layout, double[] from, double[] yielding) {
    double[] q = from;
    double[] still = new double[q.length];
    List<Constraint> held = new ArrayList<>(layout.joints);
    held.addAll(layout.leaning);
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double[] now = q;
      double slack = 1e-14 * (layout.size() + Math.sqrt(Projection.dot(q, q)));
      if (Layout.rows(held, q, still).stream().allMatch(row -> Math.abs(row.gap()) <= slack)) {
        Optional<Constraint> deepest =
            layout.contacts.stream()
                .filter(contact -> contact.at(now, still).gap() < -slack)
                .min(Comparator.comparingDouble(contact -> contact.at(now, still).gap()));
        if (deepest.isEmpty()) {
          return Optional.of(q);
        }
        held.add(deepest.get());
      }
      double[] step = closing(held, q, yielding);
      double turn =
          IntStream.range(0, q.length / 3)
              .mapToDouble(i -> Math.abs(step[3 * i + 2]))
              .max()
              .orElse(0);
      q = Projection.plus(q, Math.min(1, 0.5 / turn), step);
    }
    return Optional.empty();
  }

  /** The least move that closes some constraints' gaps, to first order. */
  static double[] closing(List<Constraint> held, double[] q, double[] yielding) {
    List<Constraint.Row> rows =
        held.stream()
            .filter(constraint -> !(constraint instanceof Constraint.NoSkid))
            .map(constraint -> constraint.at(q, new double[q.length]))
            .toList();
    return new Projection(rows, yielding).giving(Projection.each(rows, row -> -row.gap())).change();
  }

  /** The nearest velocities that some rows allow. */
  static double[] allowed(List<Constraint.Row> rows, double[] v, double[] yielding) {
    double[] wanted = Projection.each(rows, row -> -row.times(v));
    return Projection.plus(v, 1, new Projection(rows, yielding).giving(wanted).change());
  }
}
