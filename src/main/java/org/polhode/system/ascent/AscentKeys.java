package org.polhode.system.ascent;

import java.util.List;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;

/** The keys of an ascent, and their controls. */
final class AscentKeys {
  private static final Dial PAYLOAD =
      Dial.of(
          "rocket.payload",
          "Load",
          "The payload: the mass above the last stage",
          "kg",
          2000,
          0,
          10_000);
  private static final Dial SPEED =
      Dial.of(
          "steering.speed",
          "v₀",
          "Gravity turn: the speed at which the rocket is tipped",
          "m/s",
          50,
          5,
          200);
  private static final Parameter<Double> TIP =
      Parameter.of(
              "steering.tip",
              "Tip",
              Kind.number(Unit.RADIAN, 0, Math.PI / 2).ranging("0° to 90°"),
              Math.toRadians(1.7))
          .means("Gravity turn: how far the velocity is tipped")
          .byDefault("1.7°");

  /** An orbit hangs on tenths of a degree, so the slider is short and more can be typed. */
  private static final Control.Scale TIPS =
      Control.Scale.linear(
              Unit.DEGREE, s -> new Control.Range(0, Math.max(Math.toRadians(8), s.get(TIP))))
          .limited(s -> new Control.Limit(new Control.Range(0, Math.PI / 2), ""));

  private static final Dial ANGLE =
      Dial.of(
          "steering.angle",
          "φ₀",
          "Linear tangent: the thrust's first angle above the level",
          "°",
          70,
          0,
          89.9);
  private static final Dial LEVEL_AT =
      Dial.of(
          "steering.time",
          "T",
          "Linear tangent: when the thrust would be level",
          "s",
          300,
          new Control.Range(10, 1000),
          1e9);
  static final Dial GOAL =
      Dial.of(
          "staging.speed",
          "V",
          "The ideal speed for which the best staging is found",
          "m/s",
          9300,
          1000,
          15_000);
  private static final List<Dial> DIALS = List.of(PAYLOAD, SPEED, ANGLE, LEVEL_AT, GOAL);

  private static final Control.Range RATIOS = new Control.Range(0.01, 1000);
  private static final Parameter<Double> RATIO =
      Parameter.of(
              "rocket.thrust_ratio",
              "Thrust ratio",
              Kind.number(Unit.NONE, RATIOS.least(), RATIOS.most()))
          .means("The thrust over mg that every stage is throttled to hold")
          .byDefault("Each stage's own constant thrust");
  private static final Parameter<Steering.Law> LAW =
      Parameter.of(
              "steering.law", "Law", Kind.choice(Steering.Law.class), Steering.Law.GRAVITY_TURN)
          .means("How the thrust is pointed");
  static final Parameter<World> SHAPE =
      Parameter.of("planet.shape", "Planet", Kind.choice(World.class), World.ROUND)
          .means(
              "Flat, with uniform gravity, or the round Earth, with gravity that weakens with height");
  static final Parameter<Boolean> BEST =
      Parameter.of("staging.best", "Fly the best staging", Kind.FLAG, false)
          .means(
              "Whether the stages are resized to the lightest that give the payload the ideal speed V");

  static final List<Parameter<?>> ALL =
      Apparatus.keys(DIALS, List.of(StageKeys.STAGES, RATIO, LAW, TIP, SHAPE, BEST));

  private AscentKeys() {}

  static List<Control.Group> controls() {
    return List.of(
        new Control.Group(
            "Steering",
            List.of(
                choice(
                    LAW, List.of(Steering.Law.values()), List.of("Up", "Gravity turn", "Tangent")),
                SPEED.slider(),
                Control.Slider.of(TIP, "Tip", Meaning.NEUTRAL, TIPS),
                ANGLE.slider(),
                LEVEL_AT.slider(),
                choice(SHAPE, List.of(World.values()), List.of("Flat", "Round")))),
        new Control.Group(
            "Rocket",
            List.of(
                PAYLOAD.slider(),
                new Control.Slider(
                        "n",
                        RATIO.meaning(),
                        Meaning.FORCE,
                        Control.Scale.linear(Unit.NONE, s -> new Control.Range(0.5, 5))
                            .limited(s -> new Control.Limit(RATIOS, "")),
                        AscentKeys::ratio,
                        (s, ratio) -> s.with(RATIO, ratio))
                    .setting(RATIO, 0),
                new Control.Toggle(
                    "Hold the thrust ratio",
                    RATIO.meaning(),
                    s -> s.has(RATIO),
                    (s, on) -> on ? s.with(RATIO, ratio(s)) : s.without(List.of(RATIO))))),
        new Control.Group(
            "Best staging",
            List.of(
                GOAL.slider(),
                new Control.Toggle(
                    BEST.label(), BEST.meaning(), s -> s.get(BEST), (s, on) -> s.with(BEST, on)))),
        StageKeys.CONTROLS);
  }

  private static <T> Control choice(Parameter<T> key, List<T> values, List<String> names) {
    return new Control.Choice(
        key.label(),
        key.meaning(),
        names,
        s -> values.indexOf(s.get(key)),
        (s, i) -> s.with(key, values.get(i)));
  }

  /** The ratio that is held, or else the one at lift-off. */
  private static double ratio(Settings settings) {
    Launcher rocket = written(settings);
    return settings
        .find(RATIO)
        .orElseGet(
            () -> RATIOS.clamp(rocket.thrust(0, rocket.full(0)) / (World.G * rocket.full(0))));
  }

  private static Launcher written(Settings settings) {
    return new Launcher(PAYLOAD.in(settings), settings.get(StageKeys.STAGES), settings.find(RATIO));
  }

  static Staging staging(Settings settings) {
    return new Staging(written(settings), GOAL.in(settings));
  }

  /** The rocket that flies. */
  static Launcher launcher(Settings settings) {
    Launcher rocket = settings.get(BEST) ? staging(settings).best() : written(settings);
    if (rocket.spent(rocket.stages().size() - 1) < 1e-6) {
      throw new BadInputException(
          PAYLOAD.key().key(),
          "Nothing would be left at burnout. Give a payload, or the last stage some structure.");
    }
    return rocket;
  }

  static Steering steering(Settings settings) {
    return new Steering(
        settings.get(LAW),
        SPEED.in(settings),
        settings.get(TIP),
        ANGLE.in(settings),
        LEVEL_AT.in(settings));
  }
}
