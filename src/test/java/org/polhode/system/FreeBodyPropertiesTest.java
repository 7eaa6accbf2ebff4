package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.AdaptiveTrajectory;
import org.polhode.dynamics.Solver;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.system.method.FreeBodyState;
import org.polhode.system.method.FreeEquations;

class FreeBodyPropertiesTest {
  record Start(Vector3D moments, Attitude attitude, Vector3D omega) {
    FreeRotation exact() {
      return new FreeRotation(Inertia.diagonal(moments), attitude, omega);
    }
  }

  private static Arbitrary<Vector3D> vectors(Arbitrary<Double> component) {
    return Combinators.combine(component, component, component).as(Vector3D::new);
  }

  /** Any body is a box, so sums of squared sides give every possible set of moments. */
  @Provide
  Arbitrary<Start> starts() {
    Arbitrary<Double> sides =
        Arbitraries.oneOf(
            Arbitraries.doubles().between(0.01, 1).ofScale(9),
            Arbitraries.of(0.5, 0.5 + 1e-9, 0.5 + 2e-16));
    Arbitrary<Double> rates =
        Arbitraries.frequencyOf(
            net.jqwik.api.Tuple.of(3, Arbitraries.doubles().between(-2, 2).ofScale(9)),
            net.jqwik.api.Tuple.of(1, Arbitraries.of(0.0, 1e-7, -1e-20, 1e-308)));
    return Combinators.combine(vectors(sides), vectors(rates), vectors(rates))
        .as(
            (box, angles, omega) ->
                new Start(
                    Vectors.of(i -> Vectors.get(box, (i + 1) % 3) + Vectors.get(box, (i + 2) % 3)),
                    Attitude.ofEuler(angles),
                    omega));
  }

  private static void assertSame(
      Attitude attitude, Vector3D omega, State expected, double tolerance) {
    assertThat(attitude.angleTo(expected.attitude())).isLessThan(tolerance);
    assertThat(Vectors.length(omega.subtract(expected.omega()))).isLessThan(tolerance);
  }

  @Property(seed = "11", tries = 1000)
  void energyAndMomentumInSpaceNeverChange(
      @ForAll("starts") Start start, @ForAll @DoubleRange(min = -1e6, max = 1e6) double time) {
    State first = start.exact().at(0);
    State later = start.exact().at(time);
    assertThat(later.energy()).isCloseTo(first.energy(), within(1e-13 * first.energy() + 1e-320));
    assertThat(Vectors.length(later.momentumInSpace().subtract(first.momentumInSpace())))
        .isLessThanOrEqualTo(1e-13 * Vectors.length(first.momentumInSpace()) + 1e-320);
  }

  @Property(seed = "12")
  void relabellingTheAxesChangesNothing(
      @ForAll("starts") Start start, @ForAll @DoubleRange(min = 0, max = 100) double time) {
    // A third of a turn about the diagonal, and a half turn that swaps x and y.
    for (Attitude relabel :
        List.of(Attitude.normalised(1, 1, 1, 1), Attitude.normalised(0, 1, 1, 0))) {
      List<Vector3D> axes =
          Stream.of(0, 1, 2)
              .map(i -> relabel.toSpace(Vectors.axis(i)))
              .map(a -> Vectors.of(j -> Math.rint(Vectors.get(a, j))))
              .toList();
      Start relabelled =
          new Start(
              Vectors.of(i -> Math.abs(axes.get(i).dotProduct(start.moments))),
              start.attitude.times(relabel),
              Vectors.of(i -> axes.get(i).dotProduct(start.omega)));
      State state = relabelled.exact().at(time);
      assertSame(
          state.attitude().times(relabel.inverse()),
          relabel.toSpace(state.omega()),
          start.exact().at(time),
          1e-11);
    }
  }

  @Property(seed = "13")
  void reversingTheSpinRetracesTheMotion(
      @ForAll("starts") Start start, @ForAll @DoubleRange(min = 0, max = 5) double time) {
    State there = start.exact().at(time);
    State back =
        new Start(start.moments, there.attitude(), there.omega().negate()).exact().at(time);
    assertSame(back.attitude(), back.omega().negate(), start.exact().at(0), 1e-10);
  }

  @Property(seed = "14")
  void theExactAndAdaptiveSolversAgreeEvenOnTheQuaternionsSign(
      @ForAll("starts") Start start, @ForAll @DoubleRange(min = -8, max = 8) double time) {
    FreeBodyState first =
        new FreeBodyState(0, start.attitude, start.omega, Inertia.diagonal(start.moments));
    State numerical =
        new AdaptiveTrajectory(
                new FreeEquations(first, Solver.Coordinates.QUATERNION), 1e-14, () -> false)
            .at(time);
    State exact = start.exact().at(time);
    assertSame(numerical.attitude(), numerical.omega(), exact, 1e-9);
    assertThat(numerical.attitude().inverse().times(exact.attitude()).w()).isPositive();
  }

  @Property(seed = "15")
  void scalingByPowersOfTwoOnlyRescalesTime(
      @ForAll("starts") Start start, @ForAll @DoubleRange(min = 0, max = 50) double time) {
    double faster = Math.scalb(1.0, 43);
    Start molecule =
        new Start(
            start.moments.scalarMultiply(Math.scalb(1.0, -155)),
            start.attitude,
            start.omega.scalarMultiply(faster));
    State state = molecule.exact().at(time / faster);
    assertSame(
        state.attitude(), Vectors.divide(state.omega(), faster), start.exact().at(time), 1e-11);
  }
}
