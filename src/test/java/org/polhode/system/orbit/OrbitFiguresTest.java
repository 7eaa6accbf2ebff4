package org.polhode.system.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.polhode.system.orbit.Trip.MU;
import static org.polhode.system.orbit.Trip.R;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.polhode.Scenarios;

/** The examples of Thomson's chapter 4, measured from the motion. */
class OrbitFiguresTest {
  private static void close(double measured, double expected) {
    assertThat(measured).isCloseTo(expected, withinPercentage(1e-4));
  }

  private static Trip builtIn(String name, String... more) {
    return Trip.of(Scenarios.builtIn(name, more));
  }

  private static double anomaly(Trip trip, double time) {
    return Math.toDegrees(trip.pose(time).conic().anomalyOf(trip.position(time)));
  }

  @Test
  void burnoutFixesTheEllipseAndABurnKeepsItsApseLine() {
    Trip trip = builtIn("burnout-orbit");
    Conic before = trip.pose(1000).conic();
    Conic after = trip.pose(20_000).conic();
    close(before.eccentricity(), 0.5081942);
    close(1 / before.alpha(), 10 * R / 3);
    close(anomaly(trip, 0), 62.29986);
    close(anomaly(trip, 7473.3539), 150);
    close(1 / after.alpha(), 3.6 * R);
    close(after.eccentricity(), 0.2956360);
    assertThat(Vector3D.angle(before.towardPerigee(), after.towardPerigee())).isLessThan(1e-6);
    close(trip.pose(20_000).spent() / Math.sqrt(MU / trip.position(7473.354).getNorm()), 0.2033569);
  }

  @Test
  void aNudgeRoundsTheEllipseAndAdvancesItsPerigee() {
    Trip trip = builtIn("burnout-orbit", "orbit.burns=[{time=7473.354, along=1}]");
    Conic before = trip.pose(0).conic();
    Conic after = trip.pose(9000).conic();
    assertThat(before.eccentricity() - after.eccentricity())
        .isCloseTo(2.314e-4, withinPercentage(0.1));
    assertThat(before.anomalyOf(after.towardPerigee())).isCloseTo(6.370e-4, withinPercentage(0.1));
  }

  @Test
  void hohmannsTransferEndsOnTheCircleThatWasAskedFor() {
    Trip trip = builtIn("hohmann");
    close(trip.burns().get(0).along(), 2336.798);
    close(trip.burns().get(1).along(), 1433.933);
    close(trip.fact("plan_flight_time"), 19_178.14);
    for (double time : List.of(23_000.0, 50_000.0, 1e9)) {
      close(trip.position(time).getNorm(), 42_164_000);
    }
  }

  @Test
  void hohmannsTransferCostsAsMuchAsEscapeAtARatioOf3304() {
    close(
        Trip.of("plan.radius=" + 3.304167 * 7e6).pose(1e5).spent(),
        (Math.sqrt(2) - 1) * Math.sqrt(MU / 7e6));
  }

  @Test
  void theCoaxialTransferEndsOnTheOuterEllipse() {
    Trip trip = builtIn("coaxial-transfer");
    Conic end = trip.pose(30_000).conic();
    close(1 / end.alpha(), 2e7);
    close(end.eccentricity(), 0.3);
    assertThat(end.towardPerigee().distance(Vector3D.PLUS_I)).isLessThan(1e-5);
  }

  @Test
  void theRendezvousIsOnAHyperbola() {
    Trip trip = builtIn("rendezvous");
    Orbit.Pose met = trip.pose(2926.784);
    close(trip.burns().get(0).along(), 2817.383);
    close(trip.burns().get(0).out(), -7897.165);
    close(met.conic().eccentricity(), 3.231207);
    close(met.craft().velocity().distance(met.target().orElseThrow().velocity()), 8384.680);
    assertThat(met.range()).isLessThan(1e-3);
  }

  @Test
  void aTargetOutOfThePlaneIsMetByTheListedBurnAndThePlannedOne() {
    for (String way :
        List.of(
            "orbit.burns=[{along=1865.194, out=-3076.375, normal=5641.040}]",
            "plan.meet=1669.860")) {
      Trip trip =
          Trip.from(
              1.5 * R,
              Math.sqrt(MU / R),
              0,
              way,
              Trip.vector("target.position", 0, 2.5 * R, 0),
              Trip.vector("target.velocity", 0, 0, Math.sqrt(MU / (2.5 * R))));
      close(trip.pose(100).conic().eccentricity(), 2.217522);
      assertThat(trip.pose(1669.860).range()).isLessThan(10);
    }
  }

  @Test
  void brakingCatchesUpInOneLapAndThePlannerFindsThatBurn() {
    Trip trip = builtIn("phasing");
    assertThat(trip.pose(5666.608).range()).isLessThan(10);
    Trip planned = builtIn("phasing", "orbit.burns=[]", "plan.meet=5666.608");
    assertThat(planned.burns().get(0).along()).isCloseTo(-71.87156, within(1e-3));
    assertThat(planned.fact("plan_delta_v")).isCloseTo(71.87156, within(1e-3));
  }

  @Test
  void theBallisticShotIsTheSlowestOfItsRange() {
    Trip trip = builtIn("ballistic");
    double arc = Math.toDegrees(trip.position(1e4).getAlpha());
    close(arc, 72.34316);
    close(45 - arc / 4, 26.91421);
    close(trip.pose(1688.263 / 2).height(), 1_267_522);
    assertThat(trip.motion().stopsBy(1688.262)).isEmpty();
    assertThat(trip.motion().stopsBy(1688.264)).containsExactly("The craft hits the ground.");
    for (double climb : List.of(26.0, 28.0)) {
      assertThat(Math.toDegrees(Trip.from(R, 6811.023, climb).position(1e4).getAlpha()))
          .isLessThan(arc);
    }
  }

  @Test
  void oblatenessMovesTheNodeWest() {
    Trip trip = builtIn("oblate-earth");
    double tenth =
        new BrentSolver(1e-9).solve(100, time -> trip.position(time).getZ(), 57_000, 59_000);
    close(Math.toDegrees(trip.position(tenth).getAlpha()) / 10, -0.3979050);
    close(Math.toDegrees(trip.pose(tenth).nodeDrift()) / 10, -0.3979050);
    close(Math.toDegrees(trip.fact("node_drift_per_orbit")), -0.3975850);
    assertThat(trip.motion().at(tenth).momentumInSpace().getZ())
        .isCloseTo(trip.motion().at(0).momentumInSpace().getZ(), withinPercentage(1e-8));
  }

  private static Trip underLaw(double n) {
    return Trip.from(
        2 * R, 1.0001 * Math.sqrt(MU / R * Math.pow(0.5, n - 1)), 0, "planet.exponent=" + n);
  }

  @Test
  void anotherLawMovesTheApogeeAndASteepOneLosesTheCraft() {
    Trip trip = underLaw(2.5);
    double apogee =
        new BrentSolver(1e-9).solve(100, time -> trip.pose(time).craft().climb(), 5000, 18_000);
    assertThat(360 + Math.toDegrees(trip.position(apogee).getAlpha()))
        .isCloseTo(254.5584, within(1e-3));
    assertThat(trip.position(1e6).getNorm()).isLessThan(2.01 * R);
    assertThat(underLaw(3).position(1e6).getNorm()).isGreaterThan(4 * R);
    assertThat(underLaw(3.5).position(1e6).getNorm()).isGreaterThan(4 * R);
  }

  @Test
  void theMoonGoesRoundInAMonth() {
    Trip trip =
        Trip.of("planet.mu=" + MU * 82 / 81, Trip.vector("start.position", 384_738_400, 0, 0));
    assertThat(trip.position(27.32 * 86_400).getAlpha()).isCloseTo(0, within(2e-6));
  }
}
