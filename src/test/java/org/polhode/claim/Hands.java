package org.polhode.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Scenario;

/** Moves a scenario's controls at random, and often to their ends, to zero and into ties. */
record Hands(Random random) {
  Scenario change(Scenario from) {
    List<Control> controls = new ArrayList<>();
    from.system().controls().forEach(group -> controls.addAll(group.controls()));
    // Half the time a student moves one or two; otherwise nearly all.
    int moves = random.nextBoolean() ? 1 + random.nextInt(2) : 2 * controls.size();
    Scenario scenario = from;
    for (int i = 0; i < moves; i++) {
      try {
        Scenario next = new Scenario(moved(pick(controls), controls, scenario));
        next.solve().checkReach(next.duration());
        scenario = next;
      } catch (BadInputException refused) {
        continue;
      }
    }
    return scenario;
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private Settings moved(Control control, List<Control> all, Scenario scenario) {
    Settings settings = scenario.settings();
    if (control instanceof Control.Slider slider) {
      Control.Range limit = slider.scale().limit().apply(settings).range();
      return slider.write().apply(settings, limit.clamp(value(slider, all, settings)));
    }
    if (control instanceof Control.Choice choice) {
      return choice.write().apply(settings, random.nextInt(choice.options().size()));
    }
    if (control instanceof Control.Pad pad) {
      return pad.write().apply(settings, new Vector2D(random.nextDouble(), random.nextDouble()));
    }
    if (control instanceof Control.Toggle toggle) {
      return toggle.write().apply(settings, random.nextInt(4) == 0);
    }
    if (control instanceof Control.Buttons buttons) {
      double time = 1.3 * scenario.duration() * random.nextDouble();
      return pick(buttons.buttons()).press().apply(settings, time);
    }
    return settings;
  }

  private double value(Control.Slider slider, List<Control> all, Settings settings) {
    Control.Range travel = slider.scale().travel().apply(settings);
    List<Double> ties = new ArrayList<>();
    for (Control control : all) {
      if (control instanceof Control.Slider other
          && other.scale().unit().equals(slider.scale().unit())) {
        ties.add(other.read().applyAsDouble(settings));
      }
    }
    double share = random.nextDouble();
    return switch (random.nextInt(10)) {
      case 0 -> travel.least();
      case 1 -> travel.most();
      case 2 -> travel.clamp(0);
      case 3 -> travel.clamp(pick(ties));
      case 4 -> (travel.least() + travel.most()) / 2;
      default ->
          slider.scale().logarithmic()
              ? travel.least() * Math.pow(travel.most() / travel.least(), share)
              : travel.least() + share * (travel.most() - travel.least());
    };
  }
}
