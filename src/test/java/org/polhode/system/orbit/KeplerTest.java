package org.polhode.system.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.polhode.system.orbit.Trip.MU;
import static org.polhode.system.orbit.Trip.R;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;
import org.polhode.dynamics.MechanismState;

/** The exact solution, held against the adaptive solver and the classical anomalies. */
class KeplerTest {
  private static final List<Double> SHAPES =
      List.of(0.0, 0.3, 1.0, 1.9, 2 - 1e-6, 2 - 1e-13, 2.0, 2 + 1e-13, 2 + 1e-6, 3.0, 200.0);

  @Test
  void everyConicAgreesWithTheAdaptiveSolverThroughBurnsAndImpacts() {
    String burns =
        "orbit.burns=[{time=9000, normal=200, out=50}, {time=4000, along=1e-9}, {time=9000, along=-300}]";
    for (double q : SHAPES) {
      for (double climb : List.of(-90.0, -40.0, 0.0, 25.0, 90.0)) {
        double speed = Math.sqrt(q * MU / (3 * R));
        Trip exact = Trip.from(3 * R, speed, climb, burns);
        Trip solved = Trip.from(3 * R, speed, climb, burns, "solver.method=adaptive");
        for (double time : List.of(500.0, 8000.0, 30_000.0)) {
          MechanismState one = (MechanismState) exact.motion().at(time);
          MechanismState other = (MechanismState) solved.motion().at(time);
          String name = "q = %s, climb %s, t = %s".formatted(q, climb, time);
          assertThat(exact.position(time).distance(solved.position(time)))
              .as(name)
              .isLessThan(1e-9 * exact.position(time).getNorm());
          assertThat(one.stopped()).as(name).isEqualTo(other.stopped());
          assertThat(one.work()).as(name).isCloseTo(other.work(), within(0.1));
          assertThat(one.energy() - one.work())
              .as(name)
              .isCloseTo(exact.motion().at(0).energy(), within(0.1));
        }
      }
    }
  }

  @Test
  void aBillionSecondsOnEachConicKeepsItsOwnEquationOfTime() {
    double r = 7e6;
    double parabolic = Trip.from(r, Math.sqrt(2 * MU / r), 0).position(1e9).getNorm();
    double tangent = Math.sqrt(parabolic / r - 1);
    assertThat(Math.sqrt(2 * r * r * r / MU) * (tangent + Math.pow(tangent, 3) / 3))
        .isCloseTo(1e9, withinPercentage(1e-7));
    for (double e : List.of(1.0001, 2.0, 500.0)) {
      double a = r / (e - 1);
      double psi =
          FastMath.acosh(
              (1 + Trip.from(r, Math.sqrt((1 + e) * MU / r), 0).position(1e9).getNorm() / a) / e);
      assertThat((e * Math.sinh(psi) - psi) * Math.sqrt(a * a * a / MU))
          .isCloseTo(1e9, withinPercentage(1e-7));
    }
    for (double e : List.of(0.0, 0.7, 0.9999)) {
      double a = r / (1 - e);
      Vector3D at = Trip.from(r, Math.sqrt((1 + e) * MU / r), 0).position(1e9);
      double psi = Math.atan2(at.getY() / Math.sqrt(1 - e * e), at.getX() + a * e);
      double mean = 1e9 * Math.sqrt(MU / (a * a * a));
      assertThat(Math.IEEEremainder(psi - e * Math.sin(psi) - mean, 2 * Math.PI))
          .isCloseTo(0, within(1e-8));
    }
  }

  @Test
  void aFallFromRestTakesTheTimeOfTheCycloid() {
    double time = Math.sqrt(8 * R * R * R / (2 * MU)) * (0.5 + Math.PI / 4);
    assertThat(Trip.from(2 * R, 0, 0).fact("impact_time")).isCloseTo(time, withinPercentage(1e-9));
  }

  private static void says(Trip trip, String... words) {
    assertThat(trip.motion().summary()).contains(words);
  }

  @Test
  void eachOddStartHasItsSentence() {
    says(Trip.from(R / 2, 100, 0), "The craft is inside the planet");
    says(Trip.from(R, 100, 0), "on the ground, and not rising");
    says(Trip.from(R, 5000, 90), "rises straight up to 1590 km", "hits the ground");
    says(Trip.from(R, 12_000, 90), "escapes straight up");
    says(Trip.from(7e6, Math.sqrt(2 * MU / 7e6), 0), "just escapes on a parabola");
    says(Trip.from(R, Math.sqrt(MU / R), 0), "circles 0 km up");
    says(
        Trip.of("orbit.burns=[{time=100, along=-7546.05}]"),
        "falls straight down from rest at 622 km");
    says(Trip.of("orbit.burns=[{along=-1000}]", "duration=60"), "meets the ground at");
    says(
        Trip.of("target.position=[0, 7e6, 0]", "target.velocity=[0, 0, 0]"),
        "The target hits the ground");
  }
}
