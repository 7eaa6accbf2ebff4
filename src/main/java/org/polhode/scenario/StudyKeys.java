package org.polhode.scenario;

import java.util.List;
import java.util.stream.Stream;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.dynamics.Quantity;
import org.polhode.math.Unit;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.toss.TossKeys;

/** The {@code [twin]} and {@code [section]} tables, which every solved system has. */
final class StudyKeys {
  /** Which crossings count. */
  enum Direction {
    RISING,
    FALLING,
    BOTH
  }

  static final String OMEGA = "omega";
  static final String ATTITUDE = "attitude";
  static final String EACH_PERIOD = "period";

  private static final Kind<String> NUMBER = Kind.TEXT.ranging("a key, or one of its numbers");
  private static final Kind<String> COLUMN = Kind.TEXT.ranging("a CSV column");
  private static final Kind<Double> TIME = Kind.number(Unit.SECOND, 1e-100, 1e100);
  private static final String FIRST_SLIDER = "The first slider's, taking those of [start] first";

  static final Parameter<Boolean> TWIN =
      Parameter.of("twin.shown", "Twin with a nudge", Kind.FLAG, false)
          .means("Draws the same scenario, with one number nudged, as a ghost");
  static final Parameter<String> NUDGED =
      Parameter.of("twin.key", "Nudge", NUMBER)
          .means("The number that the twin has more of, such as start.omega[1]")
          .byDefault(FIRST_SLIDER);
  static final Parameter<Double> NUDGE =
      Parameter.of("twin.by", "By", Kind.number(Unit.NONE), 1e-6)
          .means("How much more, in that key's SI unit. It is taken away if more would be refused");
  static final Parameter<String> COMPARED =
      Parameter.of(
              "twin.compare",
              "Gap in",
              Kind.TEXT.ranging("\"omega\", \"attitude\" or a CSV column"),
              OMEGA)
          .means("What the plot twin-gap shows the difference in");

  static final Parameter<String> ACROSS =
      Parameter.of("section.across", "Across", COLUMN, "wx")
          .means("What the plot poincare has along its foot");
  static final Parameter<String> UP =
      Parameter.of("section.up", "Up", COLUMN, "wy").means("What it has up its side");
  static final Parameter<String> WHEN =
      Parameter.of("section.when", "When", Kind.TEXT.ranging("\"period\" or a CSV column"), "qz")
          .means(
              "What must cross the level for a dot to be drawn, unless there is one each period");
  static final Parameter<Double> LEVEL =
      Parameter.of("section.level", "Level", Kind.number(Unit.NONE))
          .means("The value that is crossed, in that column's SI unit")
          .byDefault("Its value at the start");
  static final Parameter<Direction> DIRECTION =
      Parameter.of("section.direction", "Way", Kind.choice(Direction.class), Direction.RISING)
          .means("Which crossings count");
  static final Parameter<Double> PERIOD =
      Parameter.of("section.period", "Period", TIME)
          .means("The time between dots, if there is one each period")
          .byDefault("That of the orbit or the motion, or else of a turn at its usual rate");
  static final Parameter<Double> SPAN =
      Parameter.of("section.span", "Span", TIME)
          .means("How long each start is followed")
          .byDefault("20 durations");
  static final Parameter<Integer> STARTS =
      Parameter.of("section.starts", "Starts", Kind.whole(1, 40), 1)
          .means("How many starts share the section, the scenario's own among them");
  static final Parameter<String> VARIED =
      Parameter.of("section.key", "Vary", NUMBER)
          .means("The number in which those starts differ")
          .byDefault(FIRST_SLIDER);
  static final Parameter<Double> STEP =
      Parameter.of("section.step", "Step", Kind.number(Unit.NONE), 0.1)
          .means(
              "How far apart they are, in that key's SI unit: above and below the scenario's own in turn");

  static final List<Parameter<?>> OF_TWIN = List.of(NUDGED, NUDGE, COMPARED);
  static final List<Parameter<?>> OF_SECTION =
      List.of(ACROSS, UP, WHEN, LEVEL, DIRECTION, PERIOD, SPAN, STARTS, VARIED, STEP);
  static final List<Parameter<?>> ALL =
      Stream.of(List.<Parameter<?>>of(TWIN), OF_TWIN, OF_SECTION).flatMap(List::stream).toList();

  private StudyKeys() {}

  /** A recording cannot be run again from another start. */
  static boolean serve(DynamicalSystem system) {
    return !system.parameters().contains(TossKeys.SURVEY);
  }

  /** What a key that names a column may be. */
  static List<String> columns(Parameter<String> key, DynamicalSystem system) {
    List<String> words =
        key.equals(COMPARED)
            ? List.of(OMEGA, ATTITUDE)
            : key.equals(WHEN) ? List.of(EACH_PERIOD) : List.of();
    return Stream.concat(words.stream(), system.quantities().stream().map(Quantity::key))
        .distinct()
        .toList();
  }

  static Quantity column(Parameter<String> key, Settings settings) {
    return Kind.choice(settings.get(Keys.SYSTEM).quantities(), Quantity::key)
        .read(settings.get(key));
  }

  /** A column's symbol, or its key where the symbol is a word that leans on a chart's title. */
  static String name(Quantity column) {
    return column.symbol().length() > 6 ? column.key() : column.symbol();
  }

  /** Only what the runs of a study depend on, so that a turn of the camera solves nothing again. */
  static Settings essence(Settings settings, List<Parameter<?>> own) {
    return settings
        .only(settings.get(Keys.SYSTEM).parameters())
        .overlaidBy(settings.only(own))
        .overlaidBy(settings.only(List.of(Keys.SYSTEM, Keys.DURATION)));
  }

  static void check(Settings settings) {
    DynamicalSystem system = settings.get(Keys.SYSTEM);
    for (Parameter<String> key : List.of(COMPARED, ACROSS, UP, WHEN)) {
      if (settings.has(key)) {
        key.blamed(() -> Kind.choice(columns(key, system), name -> name).read(settings.get(key)));
      }
    }
    for (Parameter<String> key : List.of(NUDGED, VARIED)) {
      if (settings.has(key)) {
        key.blamed(() -> Nudge.of(key, settings));
      }
    }
  }
}
