package org.polhode.parameter;

import java.util.List;
import java.util.function.Function;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;

/** A number that is both a key and a slider. */
public record Dial(Parameter<Double> key, Control.Slider slider) {
  /**
   * How far past its slider's ends a value may be typed, as a factor. Angles and pure numbers stop
   * at the ends.
   */
  private static final double BEYOND = 1000;

  /**
   * {@code description} is the key's meaning. The default and the slider's ends are in {@code
   * unit}.
   */
  public static Dial of(
      String name,
      String label,
      String description,
      String unit,
      double usual,
      double least,
      double most) {
    return of(name, label, description, unit, usual, new Control.Range(least, most), BEYOND);
  }

  /** The same, where a value may be typed further past the slider's {@code ends}, by a factor. */
  public static Dial of(
      String name,
      String label,
      String description,
      String unit,
      double usual,
      Control.Range ends,
      double reach) {
    double least = ends.least();
    double most = ends.most();
    Unit shown = unit.isEmpty() ? Unit.NONE : Unit.of(unit);
    Control.Range travel = new Control.Range(least * shown.size(), most * shown.size());
    double beyond = unit.equals("°") || unit.isEmpty() ? 1 : reach;
    Control.Range possible =
        new Control.Range(
            least > 0 ? travel.least() / beyond : travel.least() * beyond, travel.most() * beyond);
    Kind<Double> kind =
        Kind.number(shown.inSi(), possible.least(), possible.most())
            .ranging(
                shown.size() == 1
                    ? Numerals.brief(least, 6) + " to " + Numerals.brief(most, 6)
                    : shown.format(travel.least(), 6) + " to " + shown.format(travel.most(), 6));
    Parameter<Double> key =
        Parameter.of(name, label, kind, usual * shown.size())
            .means(description)
            .byDefault(shown.size() == 1 ? "" : shown.format(usual * shown.size(), 7));
    Control.Scale scale =
        Control.Scale.linear(
                shown,
                settings ->
                    new Control.Range(
                        Math.min(travel.least(), settings.get(key)),
                        Math.max(travel.most(), settings.get(key))))
            .limited(settings -> new Control.Limit(possible, ""));
    return new Dial(key, Control.Slider.of(key, label, Meaning.NEUTRAL, scale));
  }

  /** The same dial, whose slider also keeps to the span that the other settings leave it. */
  public Dial within(Function<Settings, Control.Range> span, String reason) {
    Control.Scale scale =
        slider
            .scale()
            .limited(
                settings -> {
                  Control.Range own = slider.scale().limit().apply(settings).range();
                  Control.Range left = span.apply(settings);
                  return new Control.Limit(
                      new Control.Range(own.clamp(left.least()), own.clamp(left.most())), reason);
                });
    return new Dial(
        key,
        new Control.Slider(
            slider.label(),
            slider.description(),
            slider.meaning(),
            scale,
            slider.read(),
            slider.write(),
            slider.target()));
  }

  public double in(Settings settings) {
    return settings.get(key);
  }

  public static Control.Group group(String title, List<Dial> dials) {
    return new Control.Group(title, dials.stream().<Control>map(Dial::slider).toList());
  }
}
