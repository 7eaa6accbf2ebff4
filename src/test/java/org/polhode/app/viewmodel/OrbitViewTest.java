package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.Scenarios;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
import org.polhode.scene.Knob;
import org.polhode.scene.Pane;
import org.polhode.scene.Projection;
import org.polhode.scene.Spot;
import org.polhode.scene.Viewport;
import org.polhode.system.orbit.Burn;
import org.polhode.system.orbit.Orbit;

/** How an orbit is framed, and what dragging its burns does. */
class OrbitViewTest {
  private static Frame frame(Desk desk) {
    return desk.model.scene().snapshot().get().orElseThrow().frame();
  }

  private static Frame frameAt(Scenario scenario, double time) {
    Desk desk = new Desk(scenario);
    desk.model.playback().seek(time);
    return frame(desk);
  }

  private static Vector3D craft(Frame frame) {
    return frame.panes().get(0).items().stream()
        .filter(item -> item.colour().equals(frame.theme().of(Meaning.HERPOLHODE)))
        .filter(Item.Dots.class::isInstance)
        .map(item -> ((Item.Dots) item).placement().origin())
        .findFirst()
        .orElseThrow();
  }

  private static Stream<String> words(Pane pane) {
    return pane.items().stream()
        .filter(Item.Tag.class::isInstance)
        .map(item -> ((Item.Tag) item).text());
  }

  private static Burn firstBurn(Desk desk) {
    return ((Orbit) ((MechanismMotion) desk.scenario().solve()).mechanism()).burns().get(0);
  }

  private static void drag(Desk desk, Vector3D from, Vector3D to) {
    Projection projection = frame(desk).projections(new Viewport(200, 200, 1)).get(0);
    Spot start = projection.project(from);
    assertThat(desk.model.scene().grip(start)).isTrue();
    desk.model.scene().dragGrip(new Spot(start.x() + 1, start.y()));
    desk.model.scene().dragGrip(projection.project(to));
    desk.model.scene().release();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "start.velocity=[5,4,0]",
        "start.velocity=[500,0,0]",
        "start.velocity=[3083,6073,0]",
        "start.velocity=[0,11090,0]",
        "start.velocity=[0,20000,0]",
        "planet.exponent=3"
      })
  void theCraftCrossesMuchOfTheViewAndNeverLeavesIt(String setting) {
    Scenario scenario = Scenarios.builtIn("ballistic", setting, "duration=400000");
    List<Vector3D> places =
        Stream.of(0.0, 1.0, 50.0, 1500.0, 4e5).map(t -> craft(frameAt(scenario, t))).toList();
    assertThat(places).allMatch(place -> place.getNorm() < Projection.SCENE_RADIUS);
    assertThat(places).anyMatch(place -> place.distance(places.get(0)) > 1);
  }

  @Test
  void theChaseIsMeasuredAlongTheTargetsOrbit() {
    Scenario phasing = Scenarios.builtIn("phasing");
    assertThat(words(frameAt(phasing, 0).panes().get(1))).contains("1222 km behind", "ahead", "up");
    assertThat(words(frameAt(phasing, 2833.304).panes().get(1)))
        .contains("610.9 km behind, 260.5 km below");
    assertThat(words(frameAt(phasing, 6000).panes().get(1))).contains("Together");
  }

  @Test
  void aTipDraggedThroughItsFootBrakesAndIsOneEdit() {
    Desk desk = new Desk(Scenarios.builtIn("hohmann"));
    Scenario before = desk.scenario();
    List<Knob> knobs = frame(desk).panes().get(0).knobs();
    drag(desk, knobs.get(0).at(), new Vector3D(1.5, knobs.get(1).at(), -0.5, knobs.get(0).at()));
    assertThat(firstBurn(desk)).isEqualTo(new Burn(3000, -292.1, 0, 0));
    desk.model.scenario().undo();
    assertThat(desk.scenario()).isEqualTo(before);
  }

  @Test
  void aFootDraggedToWhereTheCraftWillBeBurnsThen() {
    Scenario scenario = Scenarios.builtIn("burnout-orbit");
    Desk desk = new Desk(scenario);
    drag(desk, frame(desk).panes().get(0).knobs().get(1).at(), craft(frameAt(scenario, 3000)));
    assertThat(firstBurn(desk).time()).isCloseTo(3000, within(10.0));
    assertThat(firstBurn(desk).out()).isEqualTo(-753.8903);
  }
}
