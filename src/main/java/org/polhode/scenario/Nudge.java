package org.polhode.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Control;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/**
 * One number among the keys that decide a motion, to which something can be added.
 *
 * @param place within the key's list, from 1; or 0 if the key is a lone number
 */
record Nudge(Parameter<?> key, int place) {
  private static final Pattern NAME = Pattern.compile("(.*)\\[([1-9]\\d{0,3})]");

  /** The one that a key names. */
  static Nudge of(Parameter<String> naming, Settings settings) {
    DynamicalSystem system = settings.get(Keys.SYSTEM);
    String name = name(naming, settings);
    Matcher placed = NAME.matcher(name);
    String bare = placed.matches() ? placed.group(1) : name;
    List<Parameter<?>> numbers =
        system.parameters().stream()
            .filter(key -> key.kind().notation().unit().isPresent())
            .toList();
    List<String> names = numbers.stream().map(Parameter::key).toList();
    if (!names.contains(bare)) {
      throw new BadInputException(
          "%s is not a number that decides this motion. Did you mean %s?"
              .formatted(Spelling.quoted(name), Spelling.nearest(bare, names)));
    }
    Parameter<?> key = numbers.get(names.indexOf(bare));
    if (!placed.matches() && key.kind().notation().count() > 0) {
      throw new BadInputException("Say which of its numbers, as in " + bare + "[1].");
    }
    return new Nudge(key, placed.matches() ? Integer.parseInt(placed.group(2)) : 0);
  }

  static String name(Parameter<String> naming, Settings settings) {
    return settings
        .find(naming)
        .or(() -> offered(settings.get(Keys.SYSTEM)).stream().findFirst())
        .orElse("");
  }

  /** The names of a system's sliders, with those of its start first. */
  static List<String> offered(DynamicalSystem system) {
    List<Control.Slider> sliders = Control.Slider.allIn(system.controls());
    List<String> names =
        sliders.stream()
            .filter(
                slider ->
                    slider
                        .target()
                        .filter(to -> system.parameters().contains(to.key()))
                        .isPresent())
            .map(slider -> slider.nameAmong(sliders))
            .toList();
    return Stream.concat(names.stream().filter(name -> name.startsWith("start.")), names.stream())
        .distinct()
        .toList();
  }

  /** The scenario with so much added. Throws {@link BadInputException} if that is refused. */
  Scenario added(double amount, Scenario to) {
    Object value = KeyListing.valueOf(key, to).orElse("");
    Settings room = to.settings();
    for (Alternatives forms : to.system().alternatives()) {
      room = forms.displacedBy(key, room);
    }
    if (place == 0 && value instanceof Number number) {
      return new Scenario(room.withData(key, number.doubleValue() + amount));
    }
    if (place > 0
        && value instanceof List<?> list
        && place <= list.size()
        && list.get(place - 1) instanceof Number number) {
      List<Object> changed = new ArrayList<>(list);
      changed.set(place - 1, number.doubleValue() + amount);
      return new Scenario(room.withData(key, changed));
    }
    throw new BadInputException(
        this + " has no value in this scenario, so nothing can be added to it.");
  }

  /** The label of a number's slider, if it has one. */
  static Optional<String> labelOf(String name, DynamicalSystem system) {
    List<Control.Slider> sliders = Control.Slider.allIn(system.controls());
    return sliders.stream()
        .filter(slider -> slider.nameAmong(sliders).equals(name))
        .map(Control.Slider::label)
        .findFirst();
  }

  /** So much more of it, under the name that its slider has. */
  String inWords(double amount, DynamicalSystem system) {
    String label = labelOf(toString(), system).orElse(place == 0 ? key.label() : key.label(place));
    String size = key.kind().notation().unit().orElseThrow().format(Math.abs(amount), 3);
    return label + (amount < 0 ? " less by " : " greater by ") + size;
  }

  @Override
  public String toString() {
    return key.key() + (place == 0 ? "" : "[" + place + "]");
  }
}
