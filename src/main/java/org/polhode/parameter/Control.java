package org.polhode.parameter;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.polhode.math.Unit;

/** A way to change settings by hand, described without any toolkit. */
public sealed interface Control {
  /** The short name beside the control. */
  String label();

  /** The full name, for tooltips and screen readers. */
  String description();

  /** Controls under one heading. */
  record Group(String title, List<Control> controls) {}

  /** A span of SI values. */
  record Range(double least, double most) {
    public boolean contains(double value) {
      return value >= least && value <= most;
    }

    public double clamp(double value) {
      return Math.max(least, Math.min(most, value));
    }
  }

  /** The values that are possible, and why the others are not. */
  record Limit(Range range, String reason) {
    public static final Limit NONE = new Limit(new Range(-Double.MAX_VALUE, Double.MAX_VALUE), "");
  }

  /**
   * How a slider's travel maps to values.
   *
   * @param unit the unit shown and typed
   * @param travel the span that suits the current settings; typing can go beyond it
   * @param limit the span that no edit may leave
   */
  record Scale(
      Unit unit,
      boolean logarithmic,
      Function<Settings, Range> travel,
      Function<Settings, Limit> limit) {
    public static Scale linear(Unit unit, Function<Settings, Range> travel) {
      return new Scale(unit, false, travel, settings -> Limit.NONE);
    }

    public Scale limited(Function<Settings, Limit> to) {
      return new Scale(unit, logarithmic, travel, to);
    }
  }

  /** A number, in SI units. */
  record Slider(
      String label,
      String description,
      Meaning meaning,
      Scale scale,
      ToDoubleFunction<Settings> read,
      BiFunction<Settings, Double, Settings> write,
      Optional<Target> target)
      implements Control {
    public Slider(
        String label,
        String description,
        Meaning meaning,
        Scale scale,
        ToDoubleFunction<Settings> read,
        BiFunction<Settings, Double, Settings> write) {
      this(label, description, meaning, scale, read, write, Optional.empty());
    }

    /** A key's own slider, which its meaning describes. */
    public static Slider of(Parameter<Double> key, String label, Meaning colour, Scale scale) {
      return new Slider(
          label,
          key.meaning(),
          colour,
          scale,
          settings -> settings.get(key),
          (settings, value) -> settings.with(key, value),
          Optional.of(new Target(key, 0)));
    }

    public static List<Slider> allIn(List<Group> groups) {
      return groups.stream()
          .flatMap(group -> group.controls().stream())
          .filter(Slider.class::isInstance)
          .map(Slider.class::cast)
          .toList();
    }

    public Slider setting(Parameter<?> key, int index) {
      return new Slider(
          label, description, meaning, scale, read, write, Optional.of(new Target(key, index)));
    }

    /**
     * Its name in a scenario: its key, and where several sliders share that key, which of its
     * numbers it sets, from 1, as in {@code body.moments[2]}. One that has no key of its own goes
     * by its label.
     */
    public String nameAmong(List<Slider> all) {
      if (target.isEmpty()) {
        return label.toLowerCase(Locale.ROOT);
      }
      Target own = target.get();
      boolean shared =
          all.stream()
              .flatMap(other -> other.target.stream())
              .anyMatch(other -> other.key.equals(own.key) && other.index > 0);
      return own.key.key() + (shared ? "[" + (own.index + 1) + "]" : "");
    }

    /** How far it can be moved. That always takes in its present value. */
    public Range ends(Settings settings) {
      Range travel = scale.travel.apply(settings);
      Range limit = scale.limit.apply(settings).range;
      double now = read.applyAsDouble(settings);
      return new Range(
          Math.min(now, limit.clamp(travel.least)), Math.max(now, limit.clamp(travel.most)));
    }
  }

  /** The key that a slider sets, and which of its numbers, from 0. */
  record Target(Parameter<?> key, int index) {}

  /** One of a few options, by index. */
  record Choice(
      String label,
      String description,
      List<String> options,
      Function<Settings, Integer> read,
      BiFunction<Settings, Integer, Settings> write)
      implements Control {}

  /** One value that can be read and typed in several forms. */
  record Entry(String label, String description, List<Form> forms) implements Control {}

  /** One of those forms. */
  record Form(
      String name, Function<Settings, String> read, BiFunction<Settings, String, Settings> write) {}

  /** Lines of text to type in. Their number may depend on the settings, as a list's does. */
  record Texts(String label, String description, Function<Settings, List<Line>> lines)
      implements Control {}

  /**
   * One of those lines.
   *
   * @param heading shown above it, unless empty
   * @param hint shown in it while it is empty
   */
  record Line(
      String heading,
      String label,
      String description,
      String unit,
      String hint,
      String text,
      BiFunction<Settings, String, Settings> write) {}

  /** Buttons that act at the instant on screen, and change only what comes after it. */
  record Buttons(String label, String description, List<Button> buttons) implements Control {}

  /** {@code press} is given the settings and the time. */
  record Button(String text, String description, BiFunction<Settings, Double, Settings> press) {}

  /** A point on a diagram. {@code write} takes any place, and goes as near to it as is possible. */
  record Pad(
      String label,
      String description,
      Diagram diagram,
      Function<Settings, Vector2D> read,
      BiFunction<Settings, Vector2D, Settings> write,
      Home home)
      implements Control {}

  /**
   * What a pad shows, with x from 0 to 1, and y upward from 0 on the same scale.
   *
   * @param key the words that lead in to the names of the regions
   */
  record Diagram(List<Region> regions, List<Landmark> landmarks, String key) {}

  /** A coloured polygon. */
  record Region(String name, Meaning meaning, List<Vector2D> corners) {}

  /** A named place. */
  record Landmark(String name, Vector2D at) {}

  /** The way back for a pad's point. {@code restore} gives nothing if there is none. */
  record Home(String label, Function<Settings, Optional<Settings>> restore) {}

  /** On or off. */
  record Toggle(
      String label,
      String description,
      Predicate<Settings> read,
      BiFunction<Settings, Boolean, Settings> write)
      implements Control {
    /** The switch of one key. */
    public static Toggle of(Parameter<Boolean> flag) {
      return new Toggle(
          flag.label(), flag.meaning(), now -> now.get(flag), (now, on) -> now.with(flag, on));
    }
  }
}
