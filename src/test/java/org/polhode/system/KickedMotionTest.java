package org.polhode.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.io.BadInputException;
import org.polhode.scene.Plot;
import org.polhode.scene.Span;

class KickedMotionTest {
  private static final String KICKS =
      "kicks.impulses=[{time=7, impulse=[0,0,-30]}, {time='2 s', impulse=[40,0,0]}]";

  @ParameterizedTest
  @ValueSource(strings = {"exact", "adaptive"})
  void aKickAddsItsImpulseAndChangesNothingElse(String method) {
    Motion plain = Runs.of("morton").motion();
    Motion kicked = Runs.of("morton", KICKS, "solver.method=" + method).motion();
    State before = plain.at(2);
    Vector3D expected =
        before.momentumInSpace().add(before.attitude().toSpace(new Vector3D(40, 0, 0)));
    assertThat(kicked.at(6.9).momentumInSpace().distance(expected)).isLessThan(1e-8);
    assertThat(kicked.at(2).attitude().angleTo(before.attitude())).isLessThan(1e-10);
    assertThat(kicked.at(1.9).omega().distance(plain.at(1.9).omega())).isLessThan(1e-10);
    assertThat(kicked.at(8).momentumInSpace().distance(expected)).isCloseTo(30, within(1e-8));
    assertThat(kicked.at(8).time()).isEqualTo(8);
  }

  @Test
  void kicksAndFlipsAreMarkedInOrder() {
    Runs run = Runs.of("t-handle", "kicks.impulses=[{time=12, impulse=[1e-6,0,0]}]");
    List<Motion.Event> events = run.motion().eventsAfter(0).limit(8).toList();
    assertThat(events).extracting(Motion.Event::time).isSorted().contains(12.0);
    assertThat(events)
        .filteredOn(event -> event.name().equals("flip"))
        .hasSize(7)
        .allSatisfy(flip -> assertThat(run.at("wy", flip.time())).isCloseTo(0, within(1e-9)));
  }

  @Test
  void aKickIsNotCountedAsDrift() {
    Runs run = Runs.of("morton", KICKS, "plots.show=['conserved']");
    assertThat(Plot.sample(run.scenario().charts().get(0), run.motion(), new Span(0, 10)).lines())
        .hasSize(2)
        .allSatisfy(line -> assertThat(line.drift()).isLessThan(1e-13));
  }

  @Test
  void aBadKickIsNamed() {
    assertThatThrownBy(() -> Runs.of("morton", "kicks.impulses=[{time=1, impluse=[1,0,0]}]"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("kicks.impulses", "time and impulse");
  }
}
