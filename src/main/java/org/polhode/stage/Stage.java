package org.polhode.stage;

import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Camera;
import org.polhode.scene.Frame;
import org.polhode.scene.Theme;
import org.polhode.system.FreeMotion;
import org.polhode.system.KickedMotion;
import org.polhode.system.TossMotion;

/** Shows one run of a system. It may cache geometry, but a frame never depends on earlier ones. */
interface Stage {
  Frame frame(Scenario scenario, State state, Theme theme);

  /** The stage for a motion. */
  static Stage of(Motion motion) {
    if (motion instanceof FreeMotion free) {
      return new FreeBodyStage(free);
    }
    if (motion instanceof KickedMotion kicked) {
      return new KickedStage(kicked);
    }
    if (motion instanceof TossMotion toss) {
      return new TossStage(toss);
    }
    return new ApparatusStage((MechanismMotion) motion);
  }

  static Camera camera(Scenario scenario) {
    return new Camera(
        scenario.get(Keys.AZIMUTH), scenario.get(Keys.ELEVATION), scenario.get(Keys.ZOOM));
  }
}
