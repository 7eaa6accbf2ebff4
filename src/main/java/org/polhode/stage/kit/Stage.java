package org.polhode.stage.kit;

import java.util.List;
import org.polhode.dynamics.State;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Camera;
import org.polhode.scene.Frame;
import org.polhode.scene.Pane;
import org.polhode.scene.Theme;

/** Shows one run of a system. It may cache geometry, but a frame never depends on earlier ones. */
public interface Stage {
  Frame frame(Scenario scenario, State state, Theme theme);

  /** The panes of one of its own states, as the stage that follows another run would see it. */
  default List<Pane> beside(
      Scenario scenario, Stage leader, State followed, State own, Theme theme) {
    return frame(scenario, own, theme).panes();
  }

  static Camera camera(Scenario scenario) {
    return new Camera(
        scenario.get(Keys.AZIMUTH), scenario.get(Keys.ELEVATION), scenario.get(Keys.ZOOM));
  }
}
