package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.polhode.Scenarios;
import org.polhode.app.service.SimulationService;
import org.polhode.app.viewmodel.HandViewModel.Reach;
import org.polhode.body.Inertia;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;
import org.polhode.scenario.ScenarioWriter;
import org.polhode.scenario.Viewpoint;
import org.polhode.scene.Item;
import org.polhode.scene.Pane;
import org.polhode.scene.Projection;
import org.polhode.scene.Spot;
import org.polhode.scene.Viewport;
import org.polhode.system.KickedMotion;

class HandViewModelTest {
  private static final Spot CENTRE = new Spot(300, 300);

  /** A window of 600 pixels square, with a hand whose clock the test moves. */
  private static final class Bench {
    final Desk desk;
    final HandViewModel hand;
    final List<RuntimeException> refusals = new ArrayList<>();
    double now;

    Bench(Scenario scenario) {
      desk = new Desk(scenario);
      desk.model.scene().resize(new Viewport(600, 600, 1), false);
      hand =
          new HandViewModel(
              desk.model.scenario(),
              desk.model.playback(),
              desk.model.scene().snapshot()::get,
              () -> now,
              refusals::add);
    }

    SimulationService.Snapshot snapshot() {
      return desk.model.scene().snapshot().get().orElseThrow();
    }

    Pane pane() {
      return snapshot().frame().panes().get(0);
    }

    Projection projection() {
      return snapshot().frame().projections(snapshot().request().viewport()).get(0);
    }

    /** Presses and follows a path from 0 to 1 in whole pixels, at 100 steps a second. */
    void stroke(double seconds, DoubleFunction<Spot> path) {
      assertThat(hand.press(path.apply(0), false)).isTrue();
      for (int i = 1; i <= 100 * seconds; i++) {
        now += 0.01;
        desk.model.playback().tick(0.01);
        Spot spot = path.apply(i / (100 * seconds));
        hand.drag(new Spot(Math.rint(spot.x()), Math.rint(spot.y())));
      }
    }

    void tap(Spot spot) {
      hand.press(spot, false);
      now += 0.1;
      hand.release();
    }

    int flips() {
      Scenario thrown = desk.scenario();
      Vector3D first = desk.shown().omega();
      Motion motion = thrown.solve();
      int flips = 0;
      for (int i = 0; i < 200; i++) {
        boolean reversed = motion.at(0.1 * i).omega().dotProduct(first) < 0;
        flips += reversed == (flips % 2 == 0) ? 1 : 0;
      }
      return flips;
    }
  }

  private static DoubleFunction<Spot> line(double x, double y, double right, double down) {
    return share -> new Spot(x + share * right, y + share * down);
  }

  /** A book at rest, with its cover roughly to the eye, axis 1 across and axis 2 up or across. */
  private static Bench book(String... more) {
    Scenario still =
        Scenarios.builtIn("t-handle", "body.shape=book", "view.azimuth=0.15", "view.elevation=0.2");
    Inertia inertia = BodyKeys.inertia(still.settings());
    Attitude faceOn =
        Attitude.ofAxes(
                inertia.axis(inertia.ascending().get(2)), inertia.axis(inertia.ascending().get(1)))
            .inverse();
    Scenario posed = Scenarios.builtIn("t-handle", more);
    return new Bench(
        new Scenario(
            KickedMotion.begunAnew(
                posed.settings().without(BodyKeys.ALL).overlaidBy(still.settings()),
                faceOn,
                Vector3D.ZERO)));
  }

  private static double tiltFromAxis(Bench bench, int rank) {
    Inertia inertia = BodyKeys.inertia(bench.desk.scenario().settings());
    double angle =
        Vector3D.angle(bench.desk.shown().omega(), inertia.axis(inertia.ascending().get(rank)));
    return Math.toDegrees(Math.min(angle, Math.PI - angle));
  }

  @Test
  void aBookCanBeThrownAboutEachAxisAndFlipsOnlyAboutTheMiddleOne() {
    List<DoubleFunction<Spot>> strokes =
        List.of(line(290, 310, 250, 20), line(310, 320, -15, -250), line(300, 190, 200, 10));
    for (int rank = 0; rank < 3; rank++) {
      Bench bench = book();
      bench.stroke(0.3, strokes.get(rank));
      bench.hand.release();
      assertThat(tiltFromAxis(bench, rank)).isBetween(0.1, 4.0);
      assertThat(bench.flips() > 1).isEqualTo(rank == 1);
    }
  }

  @Test
  void aCirclingHandTurnsTheBodyWithItAndPlayGoesOnAtThatRateAtAnySpeed() {
    for (double speed : List.of(0.1, 1.0, 20.0)) {
      Bench bench = book("view.speed=" + speed, "view.paused=true");
      Attitude before = bench.desk.shown().attitude();
      bench.stroke(0.5, s -> new Spot(300 + 110 * Math.sin(2 * s), 300 - 110 * Math.cos(2 * s)));
      Attitude held = bench.desk.shown().attitude();
      assertThat(before.angleTo(held)).isCloseTo(2, within(0.05));
      bench.hand.release();
      assertThat(held.angleTo(bench.desk.shown().attitude())).isLessThan(1e-9);
      bench.desk.model.playback().tick(0.1);
      assertThat(held.angleTo(bench.desk.shown().attitude())).isCloseTo(0.4, within(0.02));
      // Clockwise, as the hand went.
      assertThat(bench.desk.shown().omegaInSpace().getX()).isNegative();
    }
  }

  @Test
  void aWindowThatHearsOfTheHandSixTimesASecondThrowsAtTheSameRate() {
    Bench quick = book();
    DoubleFunction<Spot> path = line(300, 300, 240, 0);
    quick.stroke(1, path);
    quick.hand.release();
    Bench slow = book();
    slow.hand.press(path.apply(0), false);
    for (int i = 1; i <= 6; i++) {
      slow.now += 1 / 6.0;
      slow.hand.drag(path.apply(i / 6.0));
    }
    slow.now += 1 / 6.0;
    slow.hand.release();
    double rate = quick.desk.shown().omega().getNorm();
    assertThat(rate).isGreaterThan(1);
    assertThat(slow.desk.shown().omega().getNorm()).isCloseTo(rate, within(0.05 * rate));
  }

  @Test
  void theNearSideFollowsAStrokeAndAWildOneStaysWatchable() {
    Bench bench = book();
    bench.stroke(0.05, line(300, 300, 2000, 0));
    bench.hand.release();
    assertThat(bench.desk.shown().omega().getNorm()).isCloseTo(Swing.FASTEST, within(1e-9));
    Vector3D near = bench.projection().camera().eye().normalize();
    Vector3D later = near.add(0.01, bench.desk.shown().omegaInSpace().crossProduct(near));
    assertThat(bench.projection().project(later).x()).isGreaterThan(310);
  }

  @Test
  void aBodyLetGoAtRestStaysAsItWasPutAndOneUndoBringsBackItsFlightAndKicks() {
    Bench bench = new Bench(Scenarios.builtIn("t-handle"));
    bench.desk.play(1);
    bench.tap(CENTRE);
    bench.desk.play(1);
    Scenario before = bench.desk.scenario();
    Attitude caught = bench.desk.shown().attitude();
    bench.stroke(0.3, line(300, 300, 60, 0));
    bench.now += 0.3;
    bench.hand.release();
    bench.desk.play(3);
    assertThat(caught.angleTo(bench.desk.shown().attitude())).isBetween(0.4, 0.6);
    assertThat(bench.desk.shown().energy()).isZero();
    assertThat(bench.snapshot().events()).isEmpty();
    bench.desk.model.scenario().undo();
    assertThat(bench.desk.scenario()).isEqualTo(before);
  }

  @Test
  void aTapPushesThatPointAwayAndIsMarkedForAMoment() {
    Bench bench = book();
    bench.desk.play(1);
    Spot spot = new Spot(300, 200);
    Vector3D point =
        bench.pane().handle().orElseThrow().pointAt(bench.projection(), spot, 0).orElseThrow();
    assertThat(bench.projection().project(point).y()).isCloseTo(200, within(1e-3));
    bench.tap(spot);
    State after = bench.desk.shown();
    Vector3D sight = point.subtract(bench.projection().camera().eye());
    assertThat(after.time()).isCloseTo(1, within(1e-9));
    assertThat(Vector3D.angle(after.momentumInSpace(), point.crossProduct(sight))).isLessThan(1e-6);
    assertThat(marked(bench)).isTrue();
    bench.desk.play(1);
    assertThat(marked(bench)).isFalse();
    Scenario kicked = bench.desk.scenario();
    Scenario reopened = ScenarioReader.parse(ScenarioWriter.text(kicked), "kicked.toml", List.of());
    assertThat(reopened.settings().only(kicked.system().parameters()))
        .isEqualTo(kicked.settings().only(kicked.system().parameters()));
    assertThat(reopened.solve().at(2).omega()).isEqualTo(kicked.solve().at(2).omega());
  }

  private static boolean marked(Bench bench) {
    return bench.pane().items().stream()
        .anyMatch(item -> item instanceof Item.Tag tag && tag.text().equals("kick"));
  }

  @Test
  void aTapBeyondTheLastKickAllowedIsRefusedAndLetsGo() {
    Bench bench = book();
    for (int i = 0; i < 201; i++) {
      bench.tap(CENTRE);
    }
    assertThat(bench.refusals).singleElement().asString().contains("200 kicks");
    assertThat(bench.desk.model.scenario().dragging().get()).isFalse();
  }

  @Test
  void theTipOfOmegaGoesWhereItIsDraggedInEitherFrameAndKeepsItsRate() {
    for (Viewpoint frame : List.of(Viewpoint.SPACE, Viewpoint.BODY)) {
      Bench bench = new Bench(Scenarios.builtIn("t-handle").with(Keys.FRAME, frame));
      bench.desk.play(0.5);
      State before = bench.desk.shown();
      Spot tip =
          bench.projection().project(bench.pane().handle().orElseThrow().tip().orElseThrow());
      assertThat(bench.hand.reachAt(tip)).isEqualTo(Reach.TIP);
      DoubleFunction<Spot> path =
          line(tip.x(), tip.y(), 0.2 * (300 - tip.x()) + 20, 0.2 * (300 - tip.y()));
      bench.stroke(0.2, path);
      bench.hand.release();
      Vector3D moved = bench.pane().handle().orElseThrow().tip().orElseThrow();
      Spot seen = bench.projection().project(moved.normalize().scalarMultiply(1.5));
      assertThat(Math.hypot(seen.x() - path.apply(1).x(), seen.y() - path.apply(1).y()))
          .isLessThan(25);
      assertThat(Vector3D.angle(before.omega(), bench.desk.shown().omega())).isGreaterThan(0.1);
      assertThat(bench.desk.shown().omega().getNorm())
          .isCloseTo(before.omega().getNorm(), within(1e-9));
      assertThat(bench.desk.shown().attitude().angleTo(before.attitude())).isLessThan(1e-9);
    }
  }

  @Test
  void onlyTheRealShapeIsTakenAndAFingerReachesFurther() {
    Bench bench = book();
    double edge = 300;
    while (bench.hand.reachAt(new Spot(edge, 300)) == Reach.BODY) {
      edge++;
    }
    // The book's corners are 177 pixels from its centre, and its side much nearer.
    assertThat(edge - 300).isBetween(80.0, 130.0);
    assertThat(bench.hand.press(new Spot(edge + 3, 300), false)).isFalse();
    assertThat(bench.hand.press(new Spot(edge + 3, 300), true)).isTrue();
  }

  @Test
  void aFlyingBodyIsCaughtByANearMissButTheBackgroundStillOrbits() {
    Bench bench = book();
    bench.stroke(0.1, line(300, 300, 200, 0));
    bench.hand.release();
    bench.desk.model.playback().playing().set(false);
    double edge = 300;
    while (bench.hand.reachAt(new Spot(edge, 300)) == Reach.BODY) {
      edge++;
    }
    bench.desk.model.playback().playing().set(true);
    assertThat(bench.hand.reachAt(new Spot(edge + 30, 300))).isEqualTo(Reach.BODY);
    assertThat(bench.hand.reachAt(new Spot(edge + 90, 300))).isEqualTo(Reach.NOTHING);
  }

  @Test
  void aPausedClickADragInTheBodyFrameThreeCopiesAndAQuestionLeaveTheStartAlone() {
    Bench paused = book("view.paused=true");
    paused.tap(CENTRE);
    assertThat(paused.desk.model.scenario().canUndo().get()).isFalse();

    Bench riding = book("view.frame=body");
    assertThat(riding.hand.press(CENTRE, false)).isTrue();
    assertThat(riding.hand.drag(new Spot(350, 300))).isFalse();
    riding.hand.release();
    assertThat(riding.desk.model.scenario().canUndo().get()).isFalse();

    assertThat(book("layers.copies=true").hand.reachAt(CENTRE)).isEqualTo(Reach.NOTHING);
    Bench asked = new Bench(Scenarios.builtIn("t-handle").with(Keys.CONCEALED, true));
    assertThat(asked.hand.reachAt(CENTRE)).isEqualTo(Reach.NOTHING);
  }
}
