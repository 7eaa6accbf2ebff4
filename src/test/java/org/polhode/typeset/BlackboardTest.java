package org.polhode.typeset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.body.Inertia;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.equation.Blackboard;
import org.polhode.equation.Equation;
import org.polhode.math.Vectors;
import org.polhode.raster.CpuRenderer;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.system.Systems;

class BlackboardTest {
  /** Half of the column in the smallest window. */
  private static final Viewport ROOM = new Viewport(333, 280, 1);

  private static final double STEP = 1e-5;

  static List<String> systems() {
    return Systems.ALL.stream().map(DynamicalSystem::name).toList();
  }

  private static Scenario parse(String text) {
    return ScenarioReader.parse("format = 1\n" + text, "test", List.of());
  }

  private static Blackboard board(Scenario scenario) {
    return Blackboard.of(scenario.system(), scenario.solve(), 0);
  }

  private static List<Equation> equations(Blackboard board) {
    return board.lines().stream()
        .filter(Equation.class::isInstance)
        .map(Equation.class::cast)
        .toList();
  }

  /** Holds that the right side's terms, and the left side's bar, come to what was measured. */
  private static void balances(Equation equation, State state, double measured) {
    List<Double> terms =
        equation.terms().stream()
            .map(term -> term.value().orElseThrow().applyAsDouble(state))
            .toList();
    double size = terms.stream().mapToDouble(Math::abs).sum();
    assertThat(terms.stream().skip(1).mapToDouble(term -> term).sum())
        .isCloseTo(measured, within(1e-4 * size));
    assertThat(terms.get(0)).isCloseTo(measured, within(1e-4 * size));
  }

  private static DoubleUnaryOperator rate(DoubleUnaryOperator f) {
    return t -> (f.applyAsDouble(t + STEP) - f.applyAsDouble(t - STEP)) / (2 * STEP);
  }

  @ParameterizedTest
  @MethodSource("systems")
  void everySystemDeclaresEquationsThatFitInLegibleType(String system) {
    Blackboard board =
        board(
            Catalogue.names().stream()
                .map(Catalogue::get)
                .filter(scenario -> scenario.system().name().equals(system))
                .findFirst()
                .orElseThrow());
    assertThat(equations(board)).isNotEmpty();
    assertThat(Page.fitted(board, ROOM).size()).isGreaterThan(14);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a = {b", "a = (b", "a = b)", "a + b", "a = b @nothing", "a = b ? c"})
  void whatIsNoEquationIsRefused(String text) {
    assertThatThrownBy(() -> Equation.of(text)).isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"t-handle", "panel-satellite", "toutatis"})
  void theFreeBodysTermsSumToTheMeasuredLeftSide(String name) {
    Scenario scenario = Catalogue.get(name);
    balancesInPrincipalAxes(scenario, scenario.solve().body().inertia());
  }

  @Test
  void soDoThoseOfAnUnsymmetricTop() {
    Scenario top =
        ScenarioReader.parse(
            """
            format = 1
            system = "heavy-top"
            body.moments = [2, 3, 4]
            start.euler = [0, 0.8, 0.4]
            start.omega = [1, 2, 3]
            """,
            "top",
            List.of());
    balancesInPrincipalAxes(top, top.solve().body().inertia());
  }

  private static void balancesInPrincipalAxes(Scenario scenario, Inertia inertia) {
    Motion motion = scenario.solve();
    double radian = 1 / scenario.system().pace(scenario.settings());
    for (int turn = 1; turn < 12; turn++) {
      for (int i = 0; i < 3; i++) {
        int axis = i;
        DoubleUnaryOperator omega =
            t -> Vectors.get(inertia.toPrincipal(motion.at(t * radian).omega()), axis);
        balances(
            equations(board(scenario)).get(i),
            motion.at(turn * radian),
            inertia.moment(i) * rate(omega).applyAsDouble(turn) / radian);
      }
    }
  }

  @Test
  void theSymmetricTopsTermsSumToTheMeasuredLeftSide() {
    Scenario top =
        ScenarioReader.parse(
            """
            format = 1
            system = "heavy-top"
            body.moments = [2, 2, 1]
            start.euler = [0, 0.8, 0]
            start.omega = [1, 2, 6]
            """,
            "top",
            List.of());
    Motion motion = top.solve();
    DoubleUnaryOperator theta = t -> motion.at(t).attitude().euler().getY();
    DoubleUnaryOperator psi = t -> motion.at(t).attitude().euler().getX();
    List<Equation> equations = equations(board(top));
    for (double t = 0.1; t < 2; t += 0.23) {
      balances(equations.get(0), motion.at(t), 2 * rate(rate(theta)).applyAsDouble(t));
      balances(
          equations.get(1),
          motion.at(t),
          2 * rate(rate(psi)).applyAsDouble(t) * Math.sin(theta.applyAsDouble(t)));
    }
  }

  @ParameterizedTest
  @CsvSource({"'1, 0.01, 0.01', 0", "'0.01, -1, 0.01', 1", "'0.01, 0.01, 1', 2"})
  void theVerdictSaysFlipJustWhenTheBodyFlips(String omega, int axis) {
    Scenario scenario = parse("body.moments = [3, 4, 2]\nstart.omega = [" + omega + "]");
    Motion motion = scenario.solve();
    double start = Vectors.get(motion.at(0).omega(), axis);
    boolean flips =
        IntStream.range(0, 100).anyMatch(t -> start * Vectors.get(motion.at(t).omega(), axis) < 0);
    assertThat(board(scenario).lines())
        .filteredOn(Blackboard.Verdict.class::isInstance)
        .singleElement()
        .asString()
        .contains(flips ? "flip" : "wobble");
  }

  @Test
  void theVerdictIsWithheldWhileAQuestionIsOpen() {
    Scenario open = Catalogue.get("t-handle");
    assertThat(inked(open.with(Keys.CONCEALED, true))).isLessThan(inked(open) - 500);
  }

  private static long inked(Scenario scenario) {
    Theme theme = Theme.DARK;
    EquationPanel panel = new EquationPanel(scenario, scenario.solve(), 0, ROOM, theme);
    return IntStream.of(CpuRenderer.pixels(panel.picture(theme.panel())))
        .filter(pixel -> pixel != theme.panel().argb())
        .count();
  }

  @Test
  void aBarGoesToTheSideOfItsSignAndAllShareOneScale() {
    Scenario scenario = parse("body.moments = [2, 3, 4]\nstart.omega = [1, 2, 3]");
    Motion motion = scenario.solve();
    List<EquationPanel.Bar> bars =
        new EquationPanel(scenario, motion, 0, ROOM, Theme.DARK).bars(motion.at(0));
    assertThat(bars)
        .extracting(bar -> bar.reading().text())
        .containsExactly("−6", "−6", "+6", "+6", "−2", "−2");
    assertThat(bars.get(0).area().getMaxX()).isLessThan(bars.get(0).reading().at().x());
    assertThat(bars.get(2).area().getMinX()).isGreaterThan(bars.get(2).reading().at().x());
    assertThat(bars.get(0).area().getWidth() / bars.get(4).area().getWidth())
        .isCloseTo(3, within(1e-9));
  }
}
