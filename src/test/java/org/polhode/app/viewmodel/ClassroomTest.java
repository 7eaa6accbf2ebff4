package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.polhode.Scenarios;
import org.polhode.app.service.Preferences;
import org.polhode.app.service.SimulationService;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.Quantity;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Placement;
import org.polhode.scene.Projection;
import org.polhode.scene.Spot;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;

class ClassroomTest {
  private static SimulationService.Snapshot snapshot(Desk desk) {
    return desk.model.scene().snapshot().get().orElseThrow();
  }

  @Test
  void aQuestionHidesEverythingThatWouldAnswerItUntilAClickerAsks() {
    Desk desk =
        new Desk(
            Scenarios.builtIn("lesson-intermediate-axis", "lesson.step=3", "layers.polhode=true"));
    desk.play(1);
    assertThat(desk.shown().time()).isZero();
    assertThat(snapshot(desk).summary()).isEmpty();
    assertThat(snapshot(desk).events()).isEmpty();
    int hidden = snapshot(desk).frame().panes().get(0).items().size();

    desk.model.lesson().forward();
    desk.play(0.2);
    assertThat(desk.shown().time()).isPositive();
    assertThat(snapshot(desk).summary()).isEmpty();

    desk.model.lesson().forward();
    assertThat(desk.model.lesson().number()).isEqualTo(3);
    assertThat(snapshot(desk).summary()).startsWith("Unstable");
    assertThat(snapshot(desk).frame().panes().get(0).items()).hasSizeGreaterThan(hidden);

    desk.model.lesson().forward();
    assertThat(desk.model.lesson().number()).isEqualTo(4);
    assertThat(snapshot(desk).summary()).isEmpty();
  }

  @Test
  void draggingAcrossTheSeparatrixChangesTheMotionAndIsOneEdit() {
    Desk desk = new Desk(Catalogue.get("momentum-sphere"));
    Scenario before = desk.scenario();
    double size = desk.shown().momentumInSpace().getNorm();
    Projection projection = snapshot(desk).frame().projections(new Viewport(200, 200, 1)).get(0);
    Placement ball = snapshot(desk).frame().panes().get(0).grip().orElseThrow().ball();
    Vector3D nearFirst = new Vector3D(1, 0.4, 0.2).normalize();
    SceneViewModel scene = desk.model.scene();

    assertThat(scene.grip(new Spot(2, 2))).isFalse();
    assertThat(scene.grip(projection.project(ball.point(new Vector3D(0.2, 0.4, 1).normalize()))))
        .isTrue();
    assertThat(scene.summary().get()).startsWith("Circling axis 3");
    scene.dragGrip(projection.project(ball.point(nearFirst)));
    assertThat(scene.summary().get()).startsWith("Circling axis 1");
    scene.release();
    assertThat(
            desk.shown()
                .attitude()
                .toBody(desk.shown().momentumInSpace())
                .distance(nearFirst.scalarMultiply(size)))
        .isLessThan(1e-9);

    desk.model.scenario().undo();
    assertThat(desk.scenario()).isEqualTo(before);
  }

  @Test
  void undoAndRedoStepThroughEditsAndLeaveTheCameraAlone() {
    Desk desk = new Desk(Catalogue.get("t-handle"));
    ScenarioViewModel scenario = desk.model.scenario();
    desk.slider("Rate").type("2");
    desk.slider("Rate").type("300");
    desk.model.scene().zoom(2);
    scenario.undo();
    scenario.undo();
    assertThat(desk.slider("Rate").text().get()).isEqualTo("6");
    assertThat(scenario.canUndo().get()).isFalse();
    scenario.redo();
    assertThat(desk.slider("Rate").text().get()).isEqualTo("2");
    assertThat(desk.scenario().get(Keys.ZOOM)).isEqualTo(2);
    desk.slider("Tilt").type("0,1");
    assertThat(scenario.canRedo().get()).isFalse();
  }

  @Test
  void slowMotionSlowsOnlyTheFlipAndAJumpLandsOnTheNext() {
    Desk desk = new Desk(Scenarios.free("1, 2, 3", "0.01, 1, 0", "view.slow_motion=true"));
    PlaybackViewModel playback = desk.model.playback();
    desk.play(1);
    assertThat(desk.shown().time()).isCloseTo(1, within(1e-9));
    playback.playing().set(false);
    playback.jumpToNextEvent();
    playback.jumpToNextEvent();
    assertThat(desk.shown().time()).isCloseTo(3 * 10.3773048823, within(1e-9));
    playback.playing().set(true);
    desk.play(1);
    assertThat(desk.shown().time()).isCloseTo(3 * 10.3773048823 + 0.2, within(1e-3));
  }

  @Test
  void aCopiedScenarioPastesIntoAnotherWindowAndJunkDoesNoHarm() {
    Desk from = new Desk(Catalogue.get("toutatis"));
    Desk to = new Desk(Catalogue.get("morton"));
    to.model.files().paste(from.model.files().copy());
    to.model.files().paste("dear class");
    assertThat(to.scenario()).isEqualTo(from.scenario());
    assertThat(to.notice()).startsWith("The pasted text, line 1");
  }

  @Test
  void presentingUsesProjectorColoursWithoutForgettingTheUsersTheme() {
    Desk desk = new Desk(Catalogue.get("morton"));
    ShellViewModel shell = desk.model.shell();
    shell.theme().set(Theme.LIGHT);
    shell.presenting().set(true);
    assertThat(snapshot(desk).frame().theme()).isEqualTo(Theme.PROJECTOR);
    assertThat(desk.stored).extracting(Preferences::theme).containsExactly(Theme.LIGHT);
    shell.escape();
    assertThat(snapshot(desk).frame().theme()).isEqualTo(Theme.LIGHT);
  }

  @Test
  void aPlotWithAnAxisOfItsOwnSurvivesTheChoiceOfAnother() {
    PlotsViewModel plots =
        new Desk(Scenarios.builtIn("wrong-flip", "plots.show=['omega','work']")).model.plots();
    plots.resize(new Viewport(300, 200, 1));
    plots.pick(plots.choices().get(1), Quantity.TIME);
    assertThat(plots.plots().get())
        .extracting(drawn -> drawn.layout().plot().chart().key())
        .contains("momentum", "work");
  }

  @Test
  void anyQuantityCanBePlottedAgainstAnyOther() {
    Desk desk = new Desk(Scenarios.builtIn("morton", "plots.show=['omega']"));
    PlotsViewModel plots = desk.model.plots();
    plots.resize(new Viewport(300, 200, 1));
    List<Chart> choices = plots.choices().stream().filter(Chart::takesAnyAxis).toList();
    for (int i = 0; i < choices.size(); i++) {
      Quantity across = plots.quantities().get(i % plots.quantities().size());
      plots.pick(choices.get(i), across);
      Chart drawn = plots.plots().get().get(0).layout().plot().chart();
      assertThat(drawn.quantities().stream().map(Quantity::key))
          .isEqualTo(choices.get(i).quantities().stream().map(Quantity::key).toList());
      assertThat(drawn.across())
          .isEqualTo(across.equals(Quantity.TIME) ? choices.get(i).across() : across);
    }
    assertThat(choices.stream().flatMap(chart -> chart.quantities().stream()))
        .containsAll(plots.quantities().subList(1, plots.quantities().size()));
  }
}
