package org.polhode.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.polhode.Measure;
import org.polhode.Scenarios;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.Motion;
import org.polhode.math.Numerals;
import org.polhode.scenario.Scenario;

class SceneTest {
  private static final Area AREA = new Area(0, 0, 400, 400);

  @Test
  void roundingInARunWithNoEnergyIsNotDrift() {
    Scenario still = Scenarios.builtIn("falling-cat", "cat.bend=0");
    Plot plot = Plot.sample(MechanismState.BALANCE, still.solve(), new Span(0, still.duration()));
    assertThat(plot.lines().get(0).drift()).isLessThan(1e-12);
  }

  @Test
  void zIsUpAndTheAxesAreRightHandedOnScreen() {
    Projection fromX = new Projection(new Camera(0, 0, 1), AREA);
    assertThat(fromX.project(Vector3D.PLUS_K).y()).isLessThan(150);
    assertThat(fromX.project(Vector3D.PLUS_J).x()).isGreaterThan(250);
  }

  @Test
  void aPositiveSpinLooksCounterClockwiseFromItsTip() {
    Motion spin = Scenarios.free("1, 2, 3", "0, 0, 1").solve();
    Projection fromAbove = new Projection(new Camera(0.4, Math.PI / 2, 1), AREA);
    Spot first = fromAbove.project(spin.at(0).attitude().toSpace(Vector3D.PLUS_I));
    Spot next = fromAbove.project(spin.at(0.1).attitude().toSpace(Vector3D.PLUS_I));
    assertThat((first.x() - 200) * (200 - next.y()) - (200 - first.y()) * (next.x() - 200))
        .isPositive();
  }

  @Test
  void labelsOnOnePointAreParted() {
    List<Item> tags =
        Stream.of("a", "b")
            .<Item>map(text -> new Item.Tag(text, Vector3D.ZERO, Colour.of(0), 0, 0, 20))
            .toList();
    Frame frame = new Frame(Theme.DARK, List.of(Pane.bare(new Camera(0, 0, 1), tags)), List.of());
    List<Caption> captions = Captions.of(frame, new Viewport(400, 400, 1));
    assertThat(Math.abs(captions.get(0).at().x() - captions.get(1).at().x())).isGreaterThan(15);
  }

  @Test
  void behindASolidALabelIsDimmedOrLeftOut() {
    for (Mesh mesh : List.of(Mesh.BOX, Mesh.DRUM, Mesh.SPHERE)) {
      List<Item> items =
          List.of(
              new Item.Surface(mesh, Placement.IDENTITY.scaled(2), Colour.of(0), 0),
              new Item.Tag("behind", new Vector3D(-1.5, 0, 0.3), Colour.of(0), 0, 0, 20),
              new Item.Tag("minor", new Vector3D(-1.5, 0.3, 0), Colour.of(0), 0, 0, 12),
              new Item.Tag("on it", Vector3D.PLUS_I, Colour.of(0), 0, 0, 12),
              new Item.Tag("above", new Vector3D(-1.5, 0, 1.6), Colour.of(0), 0, 0, 12),
              new Item.Tag("beside", new Vector3D(-1.5, 1.6, 0), Colour.of(0), 0, 0, 12));
      Frame frame =
          new Frame(Theme.DARK, List.of(Pane.bare(new Camera(0, 0, 1), items)), List.of());
      assertThat(Captions.of(frame, new Viewport(400, 400, 1)))
          .extracting(label -> label.text() + (label.colour().isOpaque() ? "" : ", dimmed"))
          .containsExactly("behind, dimmed", "on it", "above", "beside");
    }
  }

  @Test
  void aConstantIsFlatOnAScaleFromZeroWithItsDriftAsANumber() {
    Scenario scenario =
        Scenarios.builtIn("morton", "solver.method=adaptive", "solver.tolerance=1e-8");
    Plot plot = Plot.sample(scenario.charts().get(2), scenario.solve(), new Span(0, 40));
    Plot.Line energy = plot.lines().get(0);
    assertThat(plot.scales().get(0).low()).isZero();
    assertThat(energy.values()).allSatisfy(value -> assertThat(value).isCloseTo(250, within(1e-3)));
    assertThat(energy.drift()).isBetween(1e-11, 1e-6);
    assertThat(new PlotLayout(plot, new Viewport(330, 200, 1), Theme.DARK).headings())
        .extracting(Caption::text)
        .contains("Energy drift " + Numerals.brief(energy.drift(), 1).replace('-', '−'));
  }

  @Test
  void thePartsOfABalanceReadZeroWhileNothingHasMoved() {
    Scenario scenario = Scenarios.builtIn("wheel-and-stool");
    Chart balance =
        scenario.system().charts().stream()
            .filter(chart -> chart.style() == Chart.Style.BALANCE)
            .findFirst()
            .orElseThrow();
    Motion motion = scenario.solve();
    Plot plot = Plot.sample(balance, motion, new Span(0, scenario.duration()));
    assertThat(
            new PlotLayout(plot, new Viewport(330, 200, 1), Theme.DARK)
                .marks(motion.at(1))
                .readings())
        .extracting(Caption::text)
        .anyMatch(text -> text.endsWith(" 0"))
        .noneMatch(text -> text.contains("e−"));
  }

  @Test
  void aLoneComponentThatIsOnlyRoundingIsDrawnFlat() {
    Scenario scenario = Scenarios.builtIn("poinsot", "plots.show=['Lx']");
    Plot plot = Plot.sample(scenario.charts().get(0), scenario.solve(), new Span(0, 40));
    assertThat(plot.lines().get(0).values())
        .allSatisfy(v -> assertThat(plot.scales().get(0).share(v)).isCloseTo(0.5, within(1e-9)));
  }

  @Test
  void aLengthThatIsOnlyRoundingIsDrawnFlat() {
    Scenario scenario = Scenarios.builtIn("coriolis-drop", "frame.latitude='90 deg'");
    Plot plot = Plot.sample(scenario.charts().get(0), scenario.solve(), new Span(0, 18));
    assertThat(plot.lines().get(0).values())
        .allSatisfy(v -> assertThat(plot.scales().get(0).share(v)).isCloseTo(0.5, within(1e-9)));
  }

  @Test
  void anAnglesLineBreaksWhereItWraps() {
    Scenario scenario = Scenarios.free("1, 2, 3", "0, 0, 1", "plots.show=['psi']");
    Plot plot = Plot.sample(scenario.charts().get(0), scenario.solve(), new Span(0, 12));
    assertThat(
            IntStream.range(0, plot.states().size())
                .filter(i -> plot.breaksAt(plot.lines().get(0), i))
                .mapToDouble(i -> plot.states().get(i).time())
                .toArray())
        .containsExactly(new double[] {Math.PI, 3 * Math.PI}, within(0.02));
  }

  @Test
  void aFastMotionIsPlottedInPagesShortEnoughToRead() {
    Scenario scenario = Scenarios.free("1, 2, 3", "5000, 100, 0", "duration=60");
    Motion motion = scenario.solve();
    Span span = Plot.spanAt(scenario.charts().get(0), motion, 60, 31);
    assertThat(31.0).isBetween(span.from(), span.to());
    assertThat(span.length() / (Double) Measure.fact(motion, "period")).isBetween(5.0, 45.0);
  }
}
