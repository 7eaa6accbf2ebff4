package org.polhode.system.linkage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** The sliders of a linkage. Those of a body edit the table of the one that is chosen. */
final class LinkageControls {
  static final List<Control.Group> GROUPS =
      List.of(
          new Control.Group(
              "Chosen body",
              List.of(
                  new Control.Buttons(
                      "Choose",
                      LinkageKeys.CHOSEN.meaning(),
                      List.of(step("Previous", -1), step("Next", 1))),
                  start("Angle", LinkageKeys.ANGLE, Unit.DEGREE, Math.PI, Assembly::q),
                  start("Spin", LinkageKeys.SPIN, Unit.RATE, 10, Assembly::v),
                  size("Mass", LinkageKeys.MASS, Unit.KILOGRAM, new Control.Range(0.1, 10)),
                  size("Length", LinkageKeys.LENGTH, Unit.METRE, new Control.Range(0.2, 2)),
                  LinkageKeys.NUDGE.slider())),
          new Control.Group(
              "Surroundings",
              List.of(
                  LinkageKeys.GRAVITY.slider(),
                  LinkageKeys.SLOPE.slider(),
                  LinkageKeys.RESTITUTION.slider(),
                  LinkageKeys.STRENGTH.slider(),
                  Control.Toggle.of(LinkageKeys.FLOOR),
                  Control.Toggle.of(LinkageKeys.WALLS))));

  private LinkageControls() {}

  private static int chosen(Settings settings) {
    return Math.min(settings.get(LinkageKeys.CHOSEN), settings.get(LinkageKeys.BODIES).size()) - 1;
  }

  private static Control.Button step(String text, int by) {
    return new Control.Button(
        text,
        "Choose the " + text.toLowerCase(Locale.ROOT) + " body",
        (now, time) ->
            now.with(
                LinkageKeys.CHOSEN,
                1 + Math.floorMod(chosen(now) + by, now.get(LinkageKeys.BODIES).size())));
  }

  private static Control size(
      String label, Parameter<Double> key, Unit unit, Control.Range travel) {
    return slider(
        label, key, unit, travel, now -> now.get(LinkageKeys.BODIES).get(chosen(now)).get(key));
  }

  private static Control start(
      String label,
      Parameter<Double> key,
      Unit unit,
      double most,
      Function<Assembly, double[]> part) {
    return slider(
        label,
        key,
        unit,
        new Control.Range(-most, most),
        now ->
            now.get(LinkageKeys.BODIES)
                .get(chosen(now))
                .find(key)
                .orElseGet(() -> part.apply(assembled(now, 0))[3 * chosen(now) + 2]));
  }

  private static Assembly assembled(Settings settings, int firmest) {
    return Assembly.of(new Layout(settings), settings.get(LinkageKeys.BODIES), firmest);
  }

  private static Control slider(
      String label,
      Parameter<Double> key,
      Unit unit,
      Control.Range travel,
      ToDoubleFunction<Settings> read) {
    Control.Scale scale =
        Control.Scale.linear(
            unit,
            now ->
                new Control.Range(
                    Math.min(travel.least(), read.applyAsDouble(now)),
                    Math.max(travel.most(), read.applyAsDouble(now))));
    return new Control.Slider(
            label,
            key.meaning(),
            Meaning.NEUTRAL,
            scale,
            read,
            (now, value) -> edited(now, key, value))
        .setting(key, 0);
  }

  /** The other bodies' angles and spins follow, as far as the joints make them. */
  private static Settings edited(Settings settings, Parameter<Double> key, double value) {
    int chosen = chosen(settings);
    List<Settings> bodies = new ArrayList<>(settings.get(LinkageKeys.BODIES));
    bodies.set(chosen, bodies.get(chosen).withData(key, value));
    Assembly fitted = assembled(settings.with(LinkageKeys.BODIES, bodies), chosen);
    for (int i = 0; i < bodies.size() && fitted.moved(); i++) {
      Settings body = bodies.get(i);
      if (i != chosen && body.has(LinkageKeys.ANGLE)) {
        body = body.withData(LinkageKeys.ANGLE, fitted.q()[3 * i + 2]);
      }
      if (i != chosen && body.has(LinkageKeys.SPIN)) {
        body = body.withData(LinkageKeys.SPIN, fitted.v()[3 * i + 2]);
      }
      bodies.set(i, body);
    }
    return settings.with(LinkageKeys.BODIES, List.copyOf(bodies));
  }
}
