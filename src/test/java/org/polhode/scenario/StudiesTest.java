package org.polhode.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.polhode.Measure;
import org.polhode.Scenarios;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.dynamics.Study;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Control;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Plot;
import org.polhode.scene.Span;
import org.polhode.scene.Theme;
import org.polhode.stage.Run;
import org.polhode.system.Orbiter;
import org.polhode.system.RollingCoin;

/** The twin and the section, and the motions that they were made for. */
class StudiesTest {
  private static final double ORBIT = 1_838_718.772;
  private static final double MEAN = 2 * Math.PI / ORBIT;

  private static Plot plot(Scenario scenario, String name, double end) {
    Chart chart = scenario.with(Keys.PLOTS, List.of(name)).charts().get(0);
    return Plot.sample(chart, scenario.solve(), new Span(0, end));
  }

  private static Plot section(Scenario scenario) {
    return plot(scenario, "poincare", 1);
  }

  private static double pitch(State state) {
    return MechanismState.pose(state, Orbiter.Pose.class).pitch();
  }

  @Test
  void aGhostIsDrawnAsFarAwayAsItHasRolled() {
    Scenario coin = Scenarios.builtIn("rolling-coin", "twin.shown=true", "twin.by=0.01");
    Run run = new Run(coin, () -> false);
    State real = run.motion().at(3);
    State twin = Twin.of(coin.settings()).nudged().scenario().solve().at(3);
    double radii =
        MechanismState.pose(real, RollingCoin.Pose.class)
            .centre()
            .distance(MechanismState.pose(twin, RollingCoin.Pose.class).centre());
    List<Placement> discs =
        run.frame(coin, real, Theme.DARK).panes().get(0).items().stream()
            .flatMap(
                item ->
                    item instanceof Item.Surface part && part.mesh() == Mesh.DRUM
                        ? Stream.of(part.placement())
                        : Stream.empty())
            .toList();
    assertThat(radii).isGreaterThan(0.1);
    assertThat(discs.get(0).origin().distance(discs.get(1).origin()))
        .isCloseTo(radii * discs.get(0).x().getNorm() / 2, within(1e-9));
  }

  @Test
  void kovalevskayasTopKeepsKAndItsTwin() {
    Scenario top = Scenarios.builtIn("kovalevskaya");
    assertThat(plot(top, "kovalevskaya", 200).lines().get(0).values())
        .allSatisfy(k -> assertThat(k).isCloseTo(4, within(4e-8)));
    assertThat(
            top.solve()
                .at(10)
                .omega()
                .subtract(new Vector3D(0.404725, -1.011114, 0.798502))
                .getNormInf())
        .isLessThan(1e-6);
    List<Double> gaps = plot(top, "twin-gap", 200).lines().get(0).values();
    assertThat(gaps.get(0)).isCloseTo(1e-8, within(1e-14));
    assertThat(gaps).allMatch(gap -> gap < 2e-6);
    assertThat(top.summary(() -> false)).contains("It is Kovalevskaya's top", "K stays at 4");
    assertThat(top.system().columns(top.settings()))
        .extracting(Quantity::key)
        .doesNotContain("kovalevskaya", "twin_gap");
  }

  @Test
  void itsNeighbourLosesBoth() {
    Scenario top = Scenarios.builtIn("kovalevskaya-chaos");
    assertThat(
            top.solve()
                .at(10)
                .omega()
                .subtract(new Vector3D(1.491416, 0.203783, -0.047167))
                .getNormInf())
        .isLessThan(1e-6);
    assertThat(plot(top, "twin-gap", 150).lines().get(0).values()).anyMatch(gap -> gap > 1);
    assertThat(top.summary(() -> false)).contains("It is not Kovalevskaya's top", "K ranges");
  }

  @Test
  void hyperionsSectionHasADotAtEachPeriapsis() {
    List<State> dots =
        section(Scenarios.builtIn("hyperion", "section.starts=1", "section.span=1.9e7")).states();
    assertThat(dots).hasSize(11);
    assertThat(dots.get(1).time()).isCloseTo(ORBIT, within(1e-3));
    assertThat(((Study.Sample) dots.get(1)).up() / MEAN).isCloseTo(0.877549, within(1e-6));
    assertThat(((Study.Sample) dots.get(5)).up() / MEAN).isCloseTo(1.580378, within(1e-6));
    assertThat(((Study.Sample) dots.get(10)).up() / MEAN).isCloseTo(1.0583, within(1e-4));
  }

  /** The growth of a twin's gap, in e-folds for each orbit, until it is large or 40 have passed. */
  private static double[] growth(double eccentricity, double pitching) {
    Scenario scenario =
        Scenarios.builtIn(
            "hyperion",
            "twin.by=1e-10",
            "orbit.eccentricity=" + eccentricity,
            "start.pitching=" + pitching);
    Motion own = scenario.solve();
    Motion twin = Twin.of(scenario.settings()).nudged().scenario().solve();
    DoubleUnaryOperator gap =
        orbits -> {
          State one = own.at(orbits * ORBIT);
          State two = twin.at(orbits * ORBIT);
          return Math.hypot(
              one.omega().distance(two.omega()) / MEAN, one.attitude().angleTo(two.attitude()));
        };
    int end =
        IntStream.range(4, 40).filter(i -> gap.applyAsDouble(i) > 1e-2).findFirst().orElse(40);
    // The first orbits only turn the gap towards the direction in which it grows.
    return new double[] {Math.log(gap.applyAsDouble(end) / gap.applyAsDouble(3)), end - 3};
  }

  @Test
  void hyperionsLyapunovTimeIsAboutAnOrbitAndAThird() {
    Random random = new Random(1984);
    List<double[]> runs =
        IntStream.range(0, 40).mapToObj(i -> growth(0.1, 0.02 * random.nextGaussian())).toList();
    double time =
        runs.stream().mapToDouble(run -> run[1]).sum()
            / runs.stream().mapToDouble(run -> run[0]).sum();

    assertThat(time).isBetween(1.1, 1.7);
    // On a circular orbit the gap grows only in proportion to time.
    assertThat(growth(0, 0.3)[0]).isLessThan(Math.log(100));
  }

  private static double orbitOf(Motion motion) {
    return (Double) Measure.fact(motion, "predicted_period");
  }

  /** The period, in orbits, with which a nudged twin swings about the scenario's own motion. */
  private static double libration(String name) {
    Scenario scenario = Scenarios.builtIn(name, "twin.by=1e-5");
    Motion own = scenario.solve();
    Motion twin = Twin.of(scenario.settings()).nudged().scenario().solve();
    double orbit = orbitOf(own);
    return Measure.zeros(t -> Math.sin(pitch(twin.at(t)) - pitch(own.at(t))), 55 * orbit).get(1)
        / orbit;
  }

  @Test
  void mercuryTurnsThreeTimesInTwoOrbitsAndRocks() {
    Scenario scenario = Scenarios.builtIn("mercury");
    Motion mercury = scenario.solve();
    double orbit = orbitOf(mercury);
    assertThat(orbit / 86_400).isCloseTo(87.97, within(0.01));
    // The part of the rocking that comes once an orbit.
    double rocking =
        2
            * IntStream.range(0, 64)
                .mapToDouble(
                    i -> {
                      double mean = 2 * Math.PI * i / 64;
                      double turned =
                          mercury.at(orbit * i / 64).attitude().toSpace(Vector3D.PLUS_K).getAlpha();
                      return Math.sin(turned - 1.5 * mean) * Math.sin(mean);
                    })
                .average()
                .orElseThrow();
    assertThat(Math.toDegrees(rocking) * 3600).isCloseTo(38.8, within(0.1));
    assertThat(libration("mercury")).isCloseTo(48.11, within(0.01));
    assertThat(scenario.summary(() -> false)).startsWith("It turns 3 times in two orbits");
  }

  @Test
  void theMoonRocksByAboutTwiceItsEccentricity() {
    Motion moon = Scenarios.builtIn("moon").solve();
    assertThat(
            Math.toDegrees(
                Measure.samples(t -> pitch(moon.at(t)), orbitOf(moon)).max().orElseThrow()))
        .isCloseTo(6.298, within(0.001));
    assertThat(libration("moon")).isCloseTo(38.38, within(0.01));
  }

  @Test
  void crossingsAreFoundToRoundingAndInTheDirectionAsked() {
    // Here ω₁ + iω₂ = exp(it), so ω₂ rises through ½ at 30° of each turn, and falls at 150°.
    for (String way : List.of("rising", "falling")) {
      List<State> dots =
          section(
                  Scenarios.free(
                      "1, 1, 2",
                      "1, 0, 1",
                      "section.when=wy",
                      "section.level=0.5",
                      "section.span=628",
                      "section.direction=" + way))
              .states();
      assertThat(dots).hasSize(100);
      assertThat(dots.get(99).time())
          .isCloseTo(Math.PI * (198 + (way.equals("rising") ? 1 : 5) / 6.0), within(1e-9));
    }
  }

  @Test
  void aConstantCrossesNothingAndAWrapIsNoCrossing() {
    assertThat(
            section(Scenarios.builtIn("heavy-top", "section.when=wz", "section.span=20"))
                .chart()
                .title())
        .startsWith("No dots");
    assertThat(
            section(
                    Scenarios.builtIn(
                        "mercury",
                        "section.when=pitch",
                        "section.starts=1",
                        "section.level=1",
                        "section.direction=both"))
                .states())
        .isNotEmpty()
        .allSatisfy(
            dot -> assertThat(pitch(((Study.Sample) dot).state())).isCloseTo(1, within(1e-9)));
  }

  @Test
  void aSpanBeyondTheLimitIsCutAndSaysSo() {
    Plot plot =
        section(
            Scenarios.free(
                "1, 2, 3",
                "1, 1, 1",
                "section.when=period",
                "section.period=0.001",
                "section.span=1e90",
                "section.starts=3"));
    assertThat(plot.states()).hasSize(12_000);
    assertThat(plot.chart().title()).contains("cut at 4 s");
  }

  private static long ghostParts(Scenario scenario, double time) {
    Run run = new Run(scenario, () -> false);
    Frame frame = run.frame(scenario, run.motion().at(time), Theme.DARK);
    return frame.panes().get(0).items().stream()
        .filter(
            item ->
                item instanceof Item.Surface
                    && item.colour().rgb() == Theme.DARK.of(Meaning.TWIN).rgb())
        .count();
  }

  @Test
  void aGhostShowsOnceItHasPartedFromTheBody() {
    Scenario hyperion = Scenarios.builtIn("hyperion");
    assertThat(ghostParts(hyperion, ORBIT)).isZero();
    assertThat(ghostParts(hyperion, 28 * ORBIT)).isPositive();
    assertThat(
            ghostParts(
                Scenarios.free(
                    "1, 2, 2.5",
                    "1, 1, 1",
                    "twin.shown=true",
                    "twin.key=start.omega[2]",
                    "twin.by=0.1"),
                9))
        .isPositive();
  }

  @Test
  void everySolvedSystemHasBothFromItsSwitchesAlone() {
    Set<String> seen = new HashSet<>();
    for (String name : Catalogue.names()) {
      Scenario scenario = Catalogue.get(name);
      if (!StudyKeys.serve(scenario.system()) || !seen.add(scenario.system().name())) {
        continue;
      }
      double end = scenario.duration() / 50;
      Settings settings = scenario.settings().with(StudyKeys.SPAN, end);
      for (Control control : Studies.controls(scenario).get(0).controls()) {
        settings =
            control instanceof Control.Toggle toggle
                ? toggle.write().apply(settings, true)
                : settings;
      }
      Scenario on = new Scenario(settings);
      Run run = new Run(on, () -> false);
      assertThat(run.frame(on, run.motion().at(end), Theme.DARK).legend())
          .as(name)
          .anyMatch(key -> key.text().startsWith("Twin: "));
      assertThat(plot(on, "twin-gap", end).lines().get(0).values().stream().skip(1))
          .as(name)
          .allMatch(Double::isFinite);
      assertThat(section(on).states()).as(name).isNotEmpty();
      // Or they would be solved again for every frame.
      assertThat(on.with(Keys.ZOOM, 2.0).charts().subList(0, 2))
          .isEqualTo(on.charts().subList(0, 2));
    }
  }

  @Test
  void aListNamesANumberAsItsSliderDoesAndThenByItsKey() {
    Scenario scenario = Scenarios.builtIn("double-pendulum");
    Control.Choice nudged = (Control.Choice) Studies.controls(scenario).get(0).controls().get(1);
    assertThat(nudged.options().get(nudged.read().apply(scenario.settings())))
        .isEqualTo("Δθ₀  (start.nudge)");
  }

  @Test
  void aFieldReadsBackWhatItShows() {
    Scenario scenario = Scenarios.builtIn("hyperion");
    List<Control.Form> forms =
        Studies.controls(scenario).get(0).controls().stream()
            .flatMap(
                control ->
                    control instanceof Control.Entry entry
                        ? entry.forms().stream()
                        : Stream.empty())
            .toList();
    assertThat(forms).hasSize(6);
    for (Control.Form form : forms) {
      String shown = form.read().apply(scenario.settings());
      assertThat(form.read().apply(form.write().apply(scenario.settings(), shown)))
          .isEqualTo(shown);
    }
  }

  @Test
  void aWrongNameIsRefusedWithItsKey() {
    for (String wrong :
        List.of(
            "twin.key=start.omgea[1]",
            "twin.key=start.omega",
            "section.key=view.zoom",
            "section.up=wq",
            "section.when=never")) {
      assertThatThrownBy(() -> Scenarios.builtIn("kovalevskaya", wrong))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(wrong.substring(0, wrong.indexOf('=')));
    }
  }

  @Test
  void aNumberInAListIsNamedByItsKey() {
    Scenario top = Scenarios.builtIn("tippe-top");
    Settings second = top.settings().with(StudyKeys.NUDGED, "start.omega[2]");
    assertThat(Twin.of(second).nudged().change()).startsWith("ω₂ greater by");
    Settings whole = top.settings().with(StudyKeys.NUDGED, "start.omega");
    assertThatThrownBy(() -> Twin.of(whole).nudged()).hasMessageContaining("start.omega[1]");
  }
}
