package org.polhode.export.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Frame;

/** A system's layers as bits, and which of them each item needs, found by drawing without them. */
final class Switches {
  /** The bit of items that are right only from the scenario's camera, such as a ball's outline. */
  private static final int OWN_CAMERA = 1;

  record Switch(String label, int bit) {}

  /** A thing is shown while all of some switches are on, and any of some others if it has such. */
  record Need(int all, int any) {}

  private final List<Parameter<Boolean>> layers;
  private final int exported;
  private final int featured;

  Switches(Scenario scenario) {
    layers = scenario.system().layers().stream().limit(30).toList();
    exported = where(scenario::get);
    featured =
        where(
            layer ->
                scenario.system().views().stream().anyMatch(view -> view.layers().contains(layer)));
  }

  private int where(Predicate<Parameter<Boolean>> test) {
    return IntStream.range(0, layers.size()).map(i -> test.test(layers.get(i)) ? 2 << i : 0).sum();
  }

  /** The layers that the scenario shows. */
  int exported() {
    return exported;
  }

  /** Those of a set of bits. */
  List<Switch> among(int set) {
    return IntStream.range(0, layers.size())
        .mapToObj(i -> new Switch(layers.get(i).label(), 2 << i))
        .filter(layer -> (layer.bit & set) != 0)
        .toList();
  }

  /** Those of the system's main views come first. */
  int[] bits(int set) {
    return Stream.concat(among(set & featured).stream(), among(set & ~featured).stream())
        .mapToInt(Switch::bit)
        .toArray();
  }

  Scenario showing(Scenario scenario, int set) {
    Settings settings = scenario.settings();
    for (int i = 0; i < layers.size(); i++) {
      boolean on = (set & (2 << i)) != 0;
      settings = scenario.get(layers.get(i)) == on ? settings : settings.with(layers.get(i), on);
    }
    return new Scenario(settings);
  }

  /** What each mark needs, of a scenario that is drawn with all the layers of a look. */
  List<Need> needs(Looks.Look look, Scenario shown, Function<Scenario, Frame> draw) {
    Marks marks = Marks.of(draw.apply(shown));
    Function<Scenario, boolean[]> kept = other -> marks.sharedWith(Marks.of(draw.apply(other)));
    boolean[] bare = kept.apply(showing(shown, look.fixed()));
    boolean[] turned = kept.apply(shown.with(Keys.AZIMUTH, shown.get(Keys.AZIMUTH) + 0.01));
    int[] all = new int[bare.length];
    int[] any = new int[bare.length];
    for (int bit : bits(look.free())) {
      boolean[] without = kept.apply(showing(shown, look.all() & ~bit));
      boolean[] alone = kept.apply(showing(shown, look.fixed() | bit));
      for (int i = 0; i < bare.length; i++) {
        all[i] |= without[i] ? 0 : bit;
        any[i] |= alone[i] && !bare[i] ? bit : 0;
      }
    }
    List<Need> needs = new ArrayList<>();
    for (int i = 0; i < bare.length; i++) {
      needs.add(new Need(all[i] | (turned[i] ? 0 : OWN_CAMERA), any[i]));
    }
    return needs;
  }
}
