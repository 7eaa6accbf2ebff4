package org.polhode.system.guidance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Measure;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.Motion;
import org.polhode.math.Vectors;
import org.polhode.system.Runs;

/** Thomson 6.9 to 6.11, measured from the motion. */
class GuidanceTest {
  private static final Percentage CLOSE = Percentage.withPercentage(1e-4);
  private static final String HIGH = "vehicle.height=160934.4";
  private static final String FAST = "vehicle.speed=5364.48";
  private static final String NO_BIAS = "accelerometer.bias_y=0";

  /** In a vehicle that is already turned. */
  private static Motion platform(String... settings) {
    return Runs.of(
            "three-axis-platform",
            Stream.concat(Stream.of("vehicle.turn_time=0", "vehicle.yaw=0"), Stream.of(settings))
                .toArray(String[]::new))
        .motion();
  }

  private static double swing(Motion motion, double from) {
    return IntStream.range(0, 200)
        .mapToDouble(i -> motion.at(from + i / 400.0).omega().getNorm())
        .max()
        .orElseThrow();
  }

  private static DoubleUnaryOperator error(int axis, String... settings) {
    Motion motion = Runs.of("schuler", settings).motion();
    return time -> Vectors.get(Navigator.pose(motion.at(time)).error(), axis);
  }

  private static double period(DoubleUnaryOperator swing) {
    List<Double> zeros = Measure.zeros(swing, 12_000);
    return zeros.get(2) - zeros.get(0);
  }

  @Test
  void thePlatformSettlesWhereItsMotorsCancelTheTorque() {
    Platform.Pose pose = Platform.pose(platform().at(3));
    assertThat(pose.pickoffs().getX()).isCloseTo(0.005, CLOSE);
    assertThat(pose.turn().getX()).isCloseTo(0.001, CLOSE);
  }

  @ParameterizedTest
  @CsvSource({
    "servo.gain, 18.58579, '', true",
    "vehicle.yaw, 64.08841, deg, true",
    "vehicle.pitch, 55.67199, deg, false"
  })
  void itHuntsJustPastEachLimit(String key, double limit, String unit, boolean resolver) {
    DoubleFunction<Motion> run =
        share ->
            platform(
                (key + "=" + share * limit + " " + unit).strip(),
                "servo.resolver=" + resolver,
                "platform.torque_x=1e-7");
    for (double share : new double[] {0.97, 1.03}) {
      Motion motion = run.apply(share);
      assertThat(swing(motion, 4) > swing(motion, 2)).isEqualTo(share > 1);
    }
    for (double share : new double[] {1 - 1e-6, 1 + 1e-6}) {
      Platform platform = (Platform) ((MechanismMotion) run.apply(share)).mechanism();
      assertThat(platform.loopAt(0).isUnstable()).isEqualTo(share > 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"19.4, false", "20.6, true"})
  void oneAxisAloneHuntsAboveChOverI(double gain, boolean grows) {
    // No setting makes B = 0, so the loop's z axis is stepped here with σ = θ.
    ServoLoop loop = new ServoLoop(0.02, 1e-4, 0.1, 0.02, gain, true, Resolver.at(0, 0));
    double step = 2e-5;
    Vector3D pickoff = Vector3D.PLUS_K;
    Vector3D slip = Vector3D.ZERO;
    Vector3D rate = Vector3D.ZERO;
    double[] widest = new double[3];
    for (int i = 0; i < 150_000; i++) {
      double push = loop.platformAcceleration(loop.servo(pickoff), slip, slip).getZ();
      rate = rate.add(step * push, Vector3D.PLUS_K);
      slip = slip.add(step, loop.gyroAcceleration(rate, slip));
      pickoff = pickoff.add(step, slip);
      widest[i / 50_000] = Math.max(widest[i / 50_000], pickoff.getNorm());
    }
    assertThat(widest[2] > widest[1]).isEqualTo(grows);
  }

  @Test
  void withTheResolverPitchChangesNothing() {
    assertThat(
            platform("vehicle.pitch=80 deg").at(0.1).omega().distance(platform().at(0.1).omega()))
        .isLessThan(1e-12);
  }

  @Test
  void theTurningVehicleSetsItHuntingUntilTheAnglesAreNotSmall() {
    Runs run = Runs.of("three-axis-platform");
    assertThat(run.motion().summary()).contains("no longer small", "passes 64.1° of yaw");
    assertThat(Platform.pose(run.motion().at(2)).turn().getNorm()).isLessThan(0.0011);
    assertThat(Platform.pose(run.motion().at(20)).pickoffs().getNorm())
        .isCloseTo(Math.toRadians(5), CLOSE);
  }

  @Test
  void aBiasSwingsWithSchulersPeriod() {
    DoubleUnaryOperator ahead = error(1);
    double period = period(time -> ahead.applyAsDouble(time) - 600);
    assertThat(period).isCloseTo(5069.339, CLOSE);
    assertThat(ahead.applyAsDouble(period / 2)).isCloseTo(1301.886, CLOSE);
  }

  @Test
  void anUnheldHeightRunsAwayAndAHeldOneDoesNot() {
    Motion loose = Runs.of("vertical-channel").motion();
    assertThat(Navigator.pose(loose.at(3600)).error().getZ()).isCloseTo(89_208.48, CLOSE);
    assertThat(loose.stopsBy(7200)).singleElement().asString().contains("no longer small");
    assertThat(error(2, "accelerometer.bias_z=1e-3", FAST).applyAsDouble(3600)).isZero();
  }

  @Test
  void gyroDriftCarriesTheErrorAway() {
    assertThat(error(1, NO_BIAS, "table.drift_x=0.01 deg/h").applyAsDouble(3600))
        .isCloseTo(-1354.899, CLOSE);
  }

  @Test
  void speedSlowsTheSwingAheadButNotAcross() {
    assertThat(period(error(0, HIGH, FAST, "start.error_x=100"))).isCloseTo(5262.410, CLOSE);
    assertThat(period(error(1, HIGH, FAST, NO_BIAS, "start.error_y=100")))
        .isCloseTo(7242.830, CLOSE);
  }

  /** Prony's method: adding the values τ before and after multiplies a mode by 2 cos or 2 cosh. */
  @Test
  void withNoAltimeterTheErrorAheadBothSwingsAndGrows() {
    double step = 600;
    DoubleUnaryOperator y =
        error(1, HIGH, FAST, NO_BIAS, "start.error_y=100", "vehicle.altimeter=false");
    UnaryOperator<DoubleUnaryOperator> spread =
        f -> time -> f.applyAsDouble(time - step) + f.applyAsDouble(time + step);
    DoubleUnaryOperator once = spread.apply(y);
    DoubleUnaryOperator twice = spread.apply(once);
    ToDoubleBiFunction<DoubleUnaryOperator, DoubleUnaryOperator> cross =
        (f, g) ->
            f.applyAsDouble(1200) * g.applyAsDouble(2400)
                - f.applyAsDouble(2400) * g.applyAsDouble(1200);
    double sum = cross.applyAsDouble(twice, y) / cross.applyAsDouble(once, y);
    double product = cross.applyAsDouble(twice, once) / cross.applyAsDouble(once, y);
    double gap = Math.sqrt(sum * sum - 4 * product);
    assertThat(2 * Math.PI * step / Math.acos((sum - gap) / 4)).isCloseTo(4984.058, CLOSE);
    assertThat(step / FastMath.acosh((sum + gap) / 4)).isCloseTo(774.1001, CLOSE);
  }

  @ParameterizedTest
  @CsvSource({"true, 3000", "true, 8000", "false, 0"})
  void theDashedLinesAreExactUnlessTheErrorsAreCoupled(boolean altimeter, double speed) {
    Navigator.Pose pose =
        Navigator.pose(
            Runs.of(
                    "schuler",
                    "vehicle.altimeter=" + altimeter,
                    "vehicle.speed=" + speed,
                    "table.drift_x=0.02 deg/h",
                    "table.tilt_y=0.01 deg",
                    "start.error_y=50",
                    "start.error_z=-20")
                .motion()
                .at(2000));
    assertThat(pose.error().distance(pose.predicted())).isLessThan(1e-8 * pose.error().getNorm());
  }
}
