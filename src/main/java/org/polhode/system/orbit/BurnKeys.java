package org.polhode.system.orbit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polhode.math.Unit;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** The {@code [[orbit.burns]]} tables. */
final class BurnKeys {
  static final int MOST = 32;
  static final double LATEST = 1e12;
  static final double LARGEST = 1e8;

  static final Parameter<Double> TIME =
      Parameter.of("time", "Time", Kind.number(Unit.SECOND, 0, LATEST), 0.0)
          .means("When the burn is made");
  static final Parameter<Double> ALONG = part("along", "Along", "along the velocity");
  static final Parameter<Double> OUT =
      part("out", "Out", "across the velocity, away from the planet");
  static final Parameter<Double> NORMAL =
      part("normal", "Normal", "out of the orbit's plane, along r × v");
  static final List<Parameter<Double>> PARTS = List.of(TIME, ALONG, OUT, NORMAL);

  static final Kind<Burn> KIND = Kind.table("A burn", PARTS, BurnKeys::read, BurnKeys::written);

  static final Parameter<List<Burn>> LIST =
      Parameter.of(
              "orbit.burns",
              "Burns",
              Kind.tables(KIND)
                  .where(burns -> burns.size() <= MOST, "A craft has at most " + MOST + " burns.")
                  .ranging("up to " + MOST + " tables"))
          .means("Sudden changes of the craft's velocity");
  static final Parameter<Integer> CHOSEN =
      Parameter.of("orbit.chosen", "Burn", Kind.whole(1, MOST), 1)
          .means("Which burn the sliders change");

  private BurnKeys() {}

  private static Parameter<Double> part(String key, String label, String direction) {
    return Parameter.of(key, label, Kind.number(OrbitKeys.SPEED, -LARGEST, LARGEST), 0.0)
        .means("The speed that the burn adds " + direction);
  }

  /** As they are listed, which need not be in order of time. */
  static List<Burn> in(Settings settings) {
    return settings.find(LIST).orElse(List.of());
  }

  static List<Burn> inOrder(Settings settings) {
    return in(settings).stream().sorted(Comparator.comparingDouble(Burn::time)).toList();
  }

  /** Checks the burns as if they came from a file. */
  static Settings with(Settings settings, List<Burn> burns) {
    return burns.isEmpty()
        ? settings.without(List.of(LIST, CHOSEN))
        : settings.withData(LIST, LIST.kind().write(burns));
  }

  private static Burn read(Settings given) {
    return new Burn(given.get(TIME), given.get(ALONG), given.get(OUT), given.get(NORMAL));
  }

  /** In the order of {@link #PARTS}. */
  static List<Double> numbers(Burn burn) {
    return List.of(burn.time(), burn.along(), burn.out(), burn.normal());
  }

  static Map<String, Object> written(Burn burn) {
    Map<String, Object> table = new LinkedHashMap<>();
    PARTS.forEach(part -> table.put(part.key(), numbers(burn).get(PARTS.indexOf(part))));
    return table;
  }
}
