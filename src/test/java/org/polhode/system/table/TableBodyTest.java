package org.polhode.system.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.dynamics.MechanismState;
import org.polhode.io.BadInputException;
import org.polhode.system.Runs;

/** The figures are from a separate integration of the same equations, or from closed forms. */
class TableBodyTest {
  private static TableBody.Pose pose(Runs run, double time) {
    return MechanismState.pose(run.motion().at(time), TableBody.Pose.class);
  }

  private static double tilt(Runs run, double time) {
    return Math.toDegrees(pose(run, time).tilt());
  }

  /** The first change of sign after a time, or infinity if there is none by another. */
  private static double zero(DoubleUnaryOperator f, double from, double to) {
    double step = 5e-4;
    double sign = f.applyAsDouble(from);
    for (double t = from; t < to; t += step) {
      if (sign * f.applyAsDouble(t + step) <= 0) {
        return new BrentSolver(1e-9).solve(100, f::applyAsDouble, t, t + step);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static DoubleSummaryStatistics span(DoubleUnaryOperator f, double from, double to) {
    return IntStream.rangeClosed(0, 20_000)
        .mapToDouble(i -> f.applyAsDouble(from + (to - from) * i / 20_000))
        .summaryStatistics();
  }

  private static double stop(Runs run, double by) {
    return zero(t -> ((MechanismState) run.motion().at(t)).stopped() ? -1 : 1, by - 0.2, by);
  }

  private static double fact(Runs run, String key) {
    return run.motion().facts().stream()
        .filter(fact -> fact.key().equals(key))
        .mapToDouble(fact -> fact.value() instanceof Double value ? value : Double.NaN)
        .sum();
  }

  @Test
  void theTippeTopTurnsOverAndKeepsJellettsIntegral() {
    Runs top = Runs.of("tippe-top");
    assertThat(zero(t -> top.motion().at(t).omega().getZ(), 0, 6)).isCloseTo(5.0718, within(1e-4));
    assertThat(zero(t -> tilt(top, t) - 90, 4, 6)).isCloseTo(5.1004, within(1e-4));
    assertThat(zero(t -> tilt(top, t) - 170, 5, 7)).isCloseTo(5.9294, within(1e-4));
    DoubleSummaryStatistics load = span(t -> pose(top, t).force().getZ(), 0, 8);
    assertThat(load.getMin()).isCloseTo(0.70, within(0.01));
    assertThat(load.getMax()).isCloseTo(1.31, within(0.01));
    assertThat(top.motion().at(15).omega().getZ()).isCloseTo(-82.866, within(1e-3));
    assertThat(pose(top, 0).jellett()).isCloseTo(6.894441e-6, within(1e-12));
    assertThat(pose(top, 15).jellett()).isCloseTo(pose(top, 0).jellett(), withinPercentage(1e-6));
    assertThat(fact(top, "leaves_upright")).isCloseTo(27.649, within(1e-3));
    assertThat(fact(top, "stays_inverted")).isCloseTo(76.709, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          start.omega=[0,0,25]                 | 30 | 0.03    | 0.01
          start.omega=[0,0,50]                 | 60 | 86.108  | 0.001
          toy.moments=[1.92e-6,1.92e-6,3.2e-6] | 20 | 0.08    | 0.01
          toy.moments=[4.48e-6,4.48e-6,3.2e-6] | 20 | 121.505 | 0.001
          """)
  void otherTopsSettleShortOfThat(String change, double time, double tilt, double error) {
    assertThat(tilt(Runs.of("tippe-top", change), time)).isCloseTo(tilt, within(error));
  }

  @Test
  void dryFrictionThrowsTheTopOffTheTable() {
    Runs top = Runs.of("tippe-top", "table.viscous=0", "table.dry=0.3");
    assertThat(stop(top, 1)).isCloseTo(0.9096, within(1e-4));
    assertThat(top.motion().stopsBy(1)).containsExactly("It leaves the table.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rattleback          | table.drag=0         | 2.7617   | -2.5924 | -1.5421 | 4.0568
          rattleback          | start.omega=[0,0,-1] | 1.9285   | -0.5642 | -0.3235 | 1.2858
          rattleback-reversed | table.drag=0         | 11.4606  | 6.8321  | 0.4782  | 4.3125
          rattleback          | table.drag=1e-4      | 2.5130   | -4.2685 | 0.0816  | 3.4367
          rattleback          | toy.product=0           | Infinity | 1.8652  | 0.2065  | -5.0167
          """)
  void theRattlebackTurnsBack(
      String name, String change, double when, double x, double y, double z) {
    Runs celt = Runs.of(name, change);
    assertThat(celt.motion().at(5).omega().distanceInf(new Vector3D(x, y, z))).isLessThan(1e-4);
    assertThat(zero(t -> celt.motion().at(t).omegaInSpace().getZ(), 0, celt.scenario().duration()))
        .isCloseTo(when, within(1e-4));
  }

  @Test
  void theRattlebackLosesNoEnergyButPoundsTheTable() {
    Runs celt = Runs.of("rattleback");
    assertThat(celt.motion().at(5).energy())
        .isCloseTo(celt.motion().at(0).energy(), withinPercentage(1e-6));
    DoubleSummaryStatistics load = span(t -> pose(celt, t).force().getZ(), 0, 5);
    assertThat(load.getMin()).isCloseTo(0.17, within(0.01));
    assertThat(load.getMax()).isCloseTo(7.0, within(0.1));
    assertThat(span(t -> grip(celt, t), 0, 5).getMax()).isCloseTo(0.8, within(0.1));
  }

  @Test
  void theRattlebacksSpinDithersAsItTurnsBack() {
    Runs celt = Runs.of("rattleback");
    DoubleUnaryOperator spin = t -> celt.motion().at(t).omegaInSpace().getZ();
    List<Double> zeros =
        Stream.iterate(zero(spin, 0, 5), t -> t < 5, t -> zero(spin, t + 1e-6, 5)).toList();
    assertThat(zeros).hasSize(5);
    assertThat(zeros.get(4) - zeros.get(0)).isCloseTo(0.1, within(0.05));
  }

  @Test
  void withNoFrictionTheTopOnlyNods() {
    Runs top = Runs.of("tippe-top", "table.viscous=0");
    assertThat(span(t -> tilt(top, t), 0, 10).getMax()).isLessThan(6);
  }

  private static double grip(Runs run, double time) {
    return pose(run, time).friction() / pose(run, time).force().getZ();
  }

  @Test
  void anUnskewedCeltRocksAndPitchesAtItsOwnRates() {
    Runs celt =
        Runs.of("rattleback", "toy.product=0", "start.omega=[0,0,0]", "start.euler=[1e-5,1e-5,0]");
    assertThat(Math.PI / 2 / zero(t -> pose(celt, t).up().getY(), 0, 1))
        .isCloseTo(33.825, within(1e-3));
    assertThat(Math.PI / 2 / zero(t -> pose(celt, t).up().getX(), 0, 1))
        .isCloseTo(107.143, within(1e-3));
  }

  @Test
  void eulersDiskRattlesFasterUntilItLiesFlat() {
    Runs disk = Runs.of("eulers-disk");
    double[][] figures = {
      {5, 14.680, 108.4}, {2, 20.600, 171.3}, {1, 21.894, 242.4}, {0.5, 22.352, 342.8}
    };
    for (double[] row : figures) {
      double when = zero(t -> tilt(disk, t) - row[0], row[1] - 0.5, 23);
      assertThat(when).isCloseTo(row[1], within(1e-3));
      assertThat(pose(disk, when).precession()).isCloseTo(row[2], within(0.1));
    }
    SimpleRegression sinking = new SimpleRegression();
    SimpleRegression quickening = new SimpleRegression();
    for (double t = 20.6; t < 22.53; t += 0.001) {
      sinking.addData(Math.log(22.60 - t), Math.log(tilt(disk, t)));
      quickening.addData(Math.log(22.60 - t), Math.log(pose(disk, t).precession()));
    }
    assertThat(sinking.getSlope()).isCloseTo(0.666, within(0.01));
    assertThat(quickening.getSlope()).isCloseTo(-0.335, within(0.01));
    assertThat(span(t -> grip(disk, t), 21.85, 21.9).getMax()).isCloseTo(0.6, within(0.1));
    assertThat(stop(disk, 22.7)).isCloseTo(22.580, within(1e-3));
    assertThat(disk.motion().stopsBy(23)).containsExactly("The disk lies flat.");
  }

  @Test
  void theEggStandsUpWithNearlyTheSameJellettIntegral() {
    Runs egg = Runs.of("spinning-egg");
    assertThat(tilt(egg, egg.scenario().duration())).isLessThan(1);
    assertThat(pose(egg, 8).jellett()).isCloseTo(pose(egg, 0).jellett(), withinPercentage(5));
    Runs slow = Runs.of("spinning-egg", "start.omega=[0,40,0]");
    assertThat(span(t -> tilt(slow, t), 0, 8).getMin()).isGreaterThan(60);
  }

  /** For a uniform spheroid, the least spin is √(5gc³)/a². */
  @ParameterizedTest
  @CsvSource({"0.97, false", "1.03, true"})
  void anEggStaysOnEndOnlyAboveItsCriticalSpin(double share, boolean stays) {
    double critical = Math.sqrt(5 * 9.80665 * Math.pow(0.029, 3)) / (0.022 * 0.022);
    Runs egg =
        Runs.of(
            "spinning-egg", "start.euler=[0,0.01,0]", "start.omega=[0,0," + share * critical + "]");
    assertThat(fact(egg, "stands")).isCloseTo(critical, withinPercentage(0.01));
    assertThat(tilt(egg, 6) < tilt(egg, 3)).isEqualTo(stays);
  }

  @Test
  void frictionThatWouldJamItIsAPlainStop() {
    Runs egg =
        Runs.of(
            "spinning-egg", "start.euler=[0,0.8,0]", "start.omega=[-30,0,0]", "table.viscous=10");
    Runs other =
        Runs.of(
            "spinning-egg", "start.euler=[0,0.8,0]", "start.omega=[30,0,0]", "table.viscous=10");
    assertThat(List.of(egg.motion().summary(), other.motion().summary()))
        .filteredOn(text -> text.contains("Painlevé"))
        .hasSize(1);
  }

  @Test
  void aDiskThatStartsFlatCannotStart() {
    assertThat(Runs.of("eulers-disk", "start.euler=[0,0,0]").motion().summary())
        .isEqualTo("The disk lies flat. It cannot start from here.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "toy.semi_axes|[0,1,1]",
        "toy.moments|[1,1,3]",
        "toy.moments|[1,1,0]",
        "toy.product|1"
      })
  void aToyThatCannotExistIsRefusedByItsKey(String key, String value) {
    assertThatThrownBy(() -> Runs.of("tippe-top", key + "=" + value))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(key);
  }
}
