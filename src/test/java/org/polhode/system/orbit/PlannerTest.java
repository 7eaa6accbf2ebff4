package org.polhode.system.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.polhode.system.orbit.Trip.MU;
import static org.polhode.system.orbit.Trip.R;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.polhode.Measure;
import org.polhode.dynamics.Motion;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Scenario;

/** Plans are flown to see that they arrive, and controls are worked as the window works them. */
class PlannerTest {
  private static final String AHEAD = "target.position=[0, 7e6, 0]";

  private static Vector3D place(Random random) {
    return new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .normalize()
        .scalarMultiply(R * (1.2 + 5 * random.nextDouble()));
  }

  @Test
  void plannedMeetingsHappen() {
    Random random = new Random(4);
    int met = 0;
    for (int i = 0; i < 150; i++) {
      double time = 100 * Math.pow(1e4, random.nextDouble());
      Trip trip =
          Trip.of(
              "start.position=" + Vectors.toList(place(random)),
              "target.position=" + Vectors.toList(place(random)),
              "plan.start=50",
              "plan.match=true",
              "plan.meet=" + time);
      if (trip.burns().isEmpty()) {
        assertThat(Measure.fact(trip.motion(), "plan_problem"))
            .asString()
            .contains("through the planet");
      } else {
        met++;
        assertThat(trip.pose(time).range()).isLessThan(0.1);
        assertThat(trip.pose(time + 1000).range()).isLessThan(1);
      }
    }
    assertThat(met).isGreaterThan(120);
  }

  @Test
  void aMeetingHalfATurnAwayIsHohmannsTransfer() {
    double time = Math.PI * Math.sqrt(Math.pow(24_582_000, 3) / MU);
    double lead = Math.PI - time * Math.sqrt(MU / Math.pow(42_164_000, 3));
    Trip trip =
        Trip.of(
            Trip.vector(
                "target.position", 42_164_000 * Math.cos(lead), 42_164_000 * Math.sin(lead), 0),
            "plan.meet=" + time);
    assertThat(trip.fact("plan_delta_v")).isCloseTo(2336.798, within(1e-3));
    assertThat(trip.fact("plan_closing_speed")).isCloseTo(1433.933, within(1e-3));
  }

  @Test
  void aMeetingAtTheStartingPlaceAfterManyLapsOnlyChangesThePeriod() {
    double time = 9.75 * 2 * Math.PI * Math.sqrt(Math.pow(7e6, 3) / MU);
    Trip trip = Trip.of(AHEAD, "plan.meet=" + time);
    assertThat(trip.fact("plan_laps")).isEqualTo(10);
    assertThat(trip.burns().get(0).out()).isCloseTo(0, within(1e-6));
    assertThat(trip.pose(time).range()).isLessThan(1);
  }

  @Test
  void aPlanThatCannotBeSaysWhy() {
    assertThat(Trip.of(AHEAD, "plan.meet=6000", "plan.laps=5").motion().summary())
        .contains("no path of so many laps");
    assertThat(Trip.of(AHEAD, "plan.meet=200").motion().summary()).contains("through the planet");
    assertThat(Trip.of(AHEAD, "plan.meet=0").motion().summary()).contains("must come after");
    assertThat(Trip.of("plan.radius=6e6").motion().summary()).contains("inside the planet");
    assertThatThrownBy(() -> Trip.of("plan.meet=100")).hasMessageContaining("target.position");
  }

  private static Settings press(Settings settings, String text, double time) {
    return Orbit.SYSTEM.controls().stream()
        .flatMap(group -> group.controls().stream())
        .flatMap(
            control ->
                control instanceof Control.Buttons row ? row.buttons().stream() : Stream.empty())
        .filter(button -> button.text().equals(text))
        .findFirst()
        .orElseThrow()
        .press()
        .apply(settings, time);
  }

  private static Control.Slider slider(String label) {
    return Control.Slider.allIn(Orbit.SYSTEM.controls()).stream()
        .filter(slider -> slider.label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void burnsAreAddedMovedAndRemovedAndTheTimelineFollows() {
    Settings added = press(Trip.of("plan.radius=2e7").scenario().settings(), "Add now", 500);
    Settings moved = slider("Time").write().apply(added, 700.0);
    assertThat(Trip.of(new Scenario(moved)).motion().eventsAfter(-1).map(Motion.Event::time))
        .hasSize(3)
        .contains(0.0, 700.0);
    assertThat(Trip.of(new Scenario(press(moved, "Remove", 0))).position(1e5).getNorm())
        .isCloseTo(2e7, within(1e-3));
  }

  @Test
  void theStartsSlidersLeaveEachOtherAlone() {
    Map<String, Double> wanted =
        Map.of("Speed", 8000.0, "Climb", 0.2, "Incl.", 2.0, "Height", 9e5, "Lead", -1.0);
    Settings settings = Trip.of("start.position=[5e6, 4e6, 3e6]").scenario().settings();
    for (String label : List.of("Speed", "Climb", "Incl.", "Height", "Lead")) {
      settings = slider(label).write().apply(settings, wanted.getOrDefault(label, 0.0));
    }
    for (Map.Entry<String, Double> entry : wanted.entrySet()) {
      assertThat(slider(entry.getKey()).read().applyAsDouble(settings))
          .isCloseTo(entry.getValue(), within(1e-6));
    }
    assertThat(Trip.of(new Scenario(settings)).pose(0).conic().inclination())
        .isCloseTo(2, within(1e-12));
  }
}
