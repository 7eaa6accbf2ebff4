package org.polhode.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.polhode.dynamics.BodyKeys;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.math.Unit;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Control;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.scenario.KeyEntry;
import org.polhode.scenario.KeyListing;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.toss.TossKeys;

/**
 * What a sweep turns: a key, one number within a key, or a slider.
 *
 * @param name its CSV column
 * @param unit the one in which its values are typed and shown; none if they are not numbers
 * @param setter is given plain data in SI units, and may refuse it
 */
public record Knob(
    String name, String label, Optional<Unit> unit, BiFunction<Settings, Object, Settings> setter) {
  /** A key, then perhaps a place in its list, a key of the table there, and a place in that. */
  private static final Pattern PATH =
      Pattern.compile("([^\\[]+)(?:\\[(\\d{1,6})](?:\\.(\\w+)(?:\\[(\\d{1,6})])?)?)?");

  /** A slider, which refuses what it would refuse if that were typed. */
  public static Knob of(Control.Slider slider, Settings settings) {
    List<Control.Slider> all = Control.Slider.allIn(new Scenario(settings).system().controls());
    String name = slider.target().isPresent() ? slider.nameAmong(all) : slider.label();
    return new Knob(
        name,
        slider.label(),
        Optional.of(slider.scale().unit()),
        (before, data) -> {
          double asked = ((Number) data).doubleValue();
          Control.Limit limit = slider.scale().limit().apply(before);
          double allowed = limit.range().clamp(asked);
          if (Math.abs(allowed - asked) > 1e-12 * Math.abs(allowed)) {
            throw new BadInputException(limit.reason());
          }
          return slider.write().apply(before, allowed);
        });
  }

  /** Such as {@code start.tilt}, {@code start.omega[2]} or {@code body.parts[1].radius}. */
  static Knob named(String name, Scenario scenario) {
    Matcher path = PATH.matcher(Places.numbered(name));
    boolean wellFormed = path.matches();
    KeyEntry entry = find(wellFormed ? path.group(1) : name, KeyListing.of(scenario));
    Parameter<?> key = entry.key();
    checkMoves(key, scenario);
    List<Object> steps = new ArrayList<>();
    Parameter<?> leaf = key;
    if (path.group(2) != null) {
      steps.add(Integer.valueOf(path.group(2)));
    }
    if (path.group(3) != null && !entry.inner().isEmpty()) {
      leaf = find(path.group(3), entry.inner()).key();
    }
    Stream.ofNullable(path.group(3)).forEach(steps::add);
    Stream.ofNullable(path.group(4)).map(Integer::valueOf).forEach(steps::add);
    Object whole = entry.value().orElse("");
    if (!steps.isEmpty() && entry.value().isEmpty()) {
      throw new BadInputException(key + " has no value here. Give it one with --set.");
    }
    // A place that is not there is refused now, and not once for each run.
    Places.replaced(whole, steps, 0.0, name);
    return new Knob(
        name,
        steps.isEmpty() ? key.label() : name,
        leaf.kind().notation().unit(),
        (before, data) -> {
          Settings room = before;
          for (Alternatives forms : scenario.system().alternatives()) {
            room = forms.displacedBy(key, room);
          }
          return room.withData(key, Places.replaced(whole, steps, data, name));
        });
  }

  private static KeyEntry find(String typed, List<KeyEntry> entries) {
    List<String> names = entries.stream().map(entry -> entry.key().key()).toList();
    if (names.contains(typed)) {
      return entries.get(names.indexOf(typed));
    }
    String meant =
        names.stream()
            .filter(name -> name.endsWith("." + typed))
            .findFirst()
            .orElseGet(() -> Spelling.nearest(typed, names));
    throw new BadInputException(
        "Unknown key " + Spelling.quoted(typed) + ". Did you mean " + meant + "?");
  }

  private static void checkMoves(Parameter<?> key, Scenario scenario) {
    if (key.equals(BodyKeys.MESH) || key.equals(BodyKeys.LINK) || TossKeys.SOURCE.contains(key)) {
      throw new BadInputException(
          key + " says how to read a file, and a sweep reads its files once. Use --set.");
    }
    if (!key.equals(Keys.DURATION) && !scenario.system().parameters().contains(key)) {
      throw new BadInputException(key + " is not one of the keys that decide this motion.");
    }
  }
}
