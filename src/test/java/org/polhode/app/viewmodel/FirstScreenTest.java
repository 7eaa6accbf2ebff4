package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.polhode.dynamics.Chart;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.View;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Viewpoint;
import org.polhode.scene.Frame;
import org.polhode.stage.Frames;

class FirstScreenTest {
  private final Scenario first = Catalogue.get(Catalogue.DEFAULT);
  private final Desk desk = new Desk(first);
  private final ViewsViewModel views = desk.model.views();

  @Test
  void bothCurvesAreNamedAndMoreThanAPointFromTheStart() {
    for (double time : new double[] {0, 5, 10}) {
      Frame frame = Frames.of(first, time);
      assertThat(frame.legend().toString()).contains("Polhode", "Herpolhode");
      for (Meaning curve : List.of(Meaning.POLHODE, Meaning.HERPOLHODE)) {
        List<Vector3D> points = Frames.curves(frame.panes().get(0), curve).get(0);
        assertThat(points).anyMatch(point -> point.distance(points.get(0)) > 0.4);
      }
    }
  }

  @Test
  void theViewsComeInTurnAndLeaveTheMotionAlone() {
    List<View> all = views.all().getValue();
    assertThat(all).map(View::name).containsExactly("Body", "Poinsot", "Momentum sphere", "Forces");
    for (int i = 0; i < all.size(); i++) {
      assertThat(views.chosen().getValue()).isEqualTo(i);
      assertThat(desk.scenario().get(Keys.FRAME) == Viewpoint.BODY).isEqualTo(i >= 2);
      assertThat(desk.scenario().charts().contains(Chart.EQUATIONS)).isEqualTo(i == 3);
      views.next();
    }
    assertThat(views.chosen().getValue()).isZero();
    assertThat(desk.scenario().movesLike(first)).isTrue();
    assertThat(desk.scenario().title()).isEqualTo(first.title());
    assertThat(desk.scenario().charts()).isEqualTo(first.charts());
  }

  @Test
  void aViewIsOneEditAndKeepsTheUsersPlots() {
    desk.model.scenario().set(Keys.PLOTS, List.of("euler"));
    views.next();
    assertThat(desk.scenario().get(Keys.PLOTS)).containsExactly("euler");
    desk.model.scenario().undo();
    assertThat(views.chosen().getValue()).isZero();
  }

  @Test
  void aSystemWithNoViewsHasNeitherThemNorTheHint() {
    Desk top = new Desk(Catalogue.get("heavy-top"));
    top.model.views().next();
    top.model.scene().orbit(10, 0);
    assertThat(top.model.views().all().getValue()).isEmpty();
    assertThat(top.model.hint().shown().getValue()).isFalse();
    assertThat(top.stored).isEmpty();
  }

  @Test
  void theHintGoesForGoodWhenDismissedOrUsed() {
    for (Consumer<MainViewModel> deed :
        List.<Consumer<MainViewModel>>of(
            model -> model.hint().dismiss(),
            model -> model.scene().orbit(10, 0),
            model -> model.scenario().dragging().set(true))) {
      Desk fresh = new Desk(first);
      fresh.play(1);
      fresh.model.views().next();
      assertThat(fresh.model.hint().shown().getValue()).isTrue();
      deed.accept(fresh.model);
      assertThat(fresh.model.hint().shown().getValue()).isFalse();
      assertThat(fresh.stored).singleElement().matches(stored -> stored.hinted());
    }
  }
}
