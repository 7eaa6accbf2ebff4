package org.polhode.stage.free;

import java.util.List;
import java.util.Locale;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.BodyModel;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.Trial;

/** The bodies that numerical methods have found, over the exact one. */
final class Ghosts {
  /** A ghost nearer than this to the body, in rad, would only tint it. */
  private static final double HIDDEN = 0.03;

  private Ghosts() {}

  /** {@code radius} is the body's, or zero if that is out of sight. */
  static void draw(Shot shot, BodyModel model, double radius, List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      Trial trial = Trial.in(shot.state()).get(i);
      Colour colour = shot.colour(Trial.COLOURS.get(i));
      if (radius > 0
          && trial.stop().isEmpty()
          && trial.attitude().angleTo(shot.state().attitude()) > HIDDEN) {
        Sketch ghost = shot.space().in(Placement.of(trial.attitude()));
        model.drawGhost(ghost, (1.015 + 0.005 * i) * radius, colour);
      }
      shot.space()
          .key(
              names.get(i)
                  + ": "
                  + trial
                      .stop()
                      .orElse(String.format(Locale.ROOT, "%,.0f evaluations", trial.evaluations())),
              colour);
    }
  }
}
