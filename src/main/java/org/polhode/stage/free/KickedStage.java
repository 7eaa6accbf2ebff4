package org.polhode.stage.free;

import org.polhode.dynamics.State;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Frame;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.Stage;
import org.polhode.system.KickedMotion;

/** Shows each leg of a kicked body as the free motion that it is. */
final class KickedStage implements Stage {
  private final KickedMotion motion;
  private KickedMotion.Leg leg;
  private FreeStage stage;

  KickedStage(KickedMotion motion) {
    this.motion = motion;
    leg = motion.legAt(0);
    stage = new FreeStage(leg.motion());
  }

  @Override
  public Frame frame(Scenario scenario, State state, Theme theme) {
    KickedMotion.Leg now = motion.legAt(state.time());
    if (!now.equals(leg)) {
      leg = now;
      stage = new FreeStage(now.motion());
    }
    return stage.frame(
        scenario, now.motion().at(state.time() - now.start()), theme, motion.lastTap(state.time()));
  }
}
