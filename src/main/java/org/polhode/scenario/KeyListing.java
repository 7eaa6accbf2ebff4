package org.polhode.scenario;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.State;
import org.polhode.io.BadInputException;
import org.polhode.math.Vectors;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Control;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.toss.TossKeys;

/** Every key of a scenario's system, with a value that could be set without changing the run. */
public final class KeyListing {
  /** The reader and the writer deal with this key themselves. */
  static final Parameter<Integer> FORMAT =
      Parameter.of(
              "format",
              "Format",
              Kind.whole(1, Keys.FORMAT).ranging("up to " + Keys.FORMAT),
              Keys.FORMAT)
          .means("The version of the file format. A newer one than the release knows is refused");

  /** How nearly two starts agree, as a share, if they differ only by rounding. */
  private static final double ROUNDING = 1e-9;

  private final Scenario scenario;
  private final Settings settings;

  private KeyListing(Scenario scenario) {
    this.scenario = scenario;
    Settings pinned = scenario.pinned().settings();
    Parameter<String> link = pinned.has(BodyKeys.POLYHEDRON) ? BodyKeys.MESH : TossKeys.FILE;
    settings =
        Scenario.linkedFile(pinned).map(file -> pinned.with(link, file.toString())).orElse(pinned);
  }

  /** In the order of a saved file. A mesh or a recording is named by its full path. */
  public static List<KeyEntry> of(Scenario scenario) {
    KeyListing listing = new KeyListing(scenario);
    return Stream.concat(Stream.of(FORMAT), Keys.of(scenario.system()).stream())
        .map(listing::entry)
        .toList();
  }

  /** One key's value, as plain data. */
  static Optional<Object> valueOf(Parameter<?> key, Scenario scenario) {
    return new KeyListing(scenario).entry(key).value();
  }

  private <T> KeyEntry entry(Parameter<T> key) {
    Optional<Object> given =
        (settings.has(key) ? settings.find(key) : inEffect(key)).map(key.kind()::write);
    SortedMap<Integer, Control.Slider> sliders = sliders(key);
    if (sliders.isEmpty()) {
      return new KeyEntry(key, given, Optional.empty());
    }
    // A lone number's slider shows the value in effect, however that is found.
    Optional<Object> value =
        sliders.lastKey() > 0
            ? given
            : given.or(
                () ->
                    sliders.values().stream()
                        .<Object>map(slider -> slider.read().applyAsDouble(settings))
                        .findFirst());
    return new KeyEntry(
        key,
        value,
        Optional.of(
            new KeyEntry.Ends(
                end(value, sliders, Control.Range::least),
                end(value, sliders, Control.Range::most))));
  }

  /** By which of the key's numbers each sets. */
  private SortedMap<Integer, Control.Slider> sliders(Parameter<?> key) {
    SortedMap<Integer, Control.Slider> sliders = new TreeMap<>();
    for (Control.Group group : scenario.system().controls()) {
      for (Control control : group.controls()) {
        if (control instanceof Control.Slider slider) {
          slider
              .target()
              .filter(target -> target.key().equals(key))
              .ifPresent(target -> sliders.put(target.index(), slider));
        }
      }
    }
    return sliders;
  }

  private Object end(
      Optional<Object> value,
      SortedMap<Integer, Control.Slider> sliders,
      ToDoubleFunction<Control.Range> which) {
    SortedMap<Integer, Object> numbers = new TreeMap<>();
    if (value.orElse(null) instanceof List<?> list) {
      list.forEach(number -> numbers.put(numbers.size(), number));
    }
    sliders.forEach(
        (index, slider) -> numbers.put(index, which.applyAsDouble(slider.ends(settings))));
    List<Object> all = List.copyOf(numbers.values());
    return all.size() == 1 ? all.get(0) : all;
  }

  /**
   * A default is not in effect while one of the key's alternatives is used. The key then has a
   * value only if it can say the same thing, as ω can for a rate and a tilt.
   */
  private <T> Optional<T> inEffect(Parameter<T> key) {
    try {
      Settings room = roomFor(key);
      Optional<T> implied =
          room.has(key)
              ? room.find(key)
              : key.implied(settings).map(value -> key.kind().read(key.kind().write(value)));
      return room.equals(settings)
          ? implied.or(key::fallback)
          : implied.filter(value -> startsAlike(new Scenario(room.with(key, value))));
    } catch (BadInputException cannotSayIt) {
      return Optional.empty();
    }
  }

  private Settings roomFor(Parameter<?> key) {
    Settings room = settings;
    for (Alternatives forms : scenario.system().alternatives()) {
      room = forms.displacedBy(key, room);
    }
    return room;
  }

  private boolean startsAlike(Scenario other) {
    State one = scenario.solve().at(0);
    State two = other.solve().at(0);
    return one.attitude().angleTo(two.attitude()) <= ROUNDING
        && Vectors.length(one.omega().subtract(two.omega()))
            <= ROUNDING * Vectors.length(one.omega())
        && Math.abs(one.energy() - two.energy()) <= ROUNDING * Math.abs(one.energy());
  }
}
