package org.polhode.export;

import java.util.List;
import org.polhode.math.Unit;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.scene.Theme;

/** What can be chosen about an export. Each key is the name of its command-line option. */
public final class Options {
  private static final Kind<Double> TIME = Kind.number(Unit.SECOND);

  public static final Parameter<Size> SIZE = Parameter.of("--size", "Size", Size.KIND);
  public static final Parameter<Double> FPS =
      Parameter.of("--fps", "Frame rate", orFraction(Kind.number(Unit.NONE, 0.1, 240)));
  public static final Parameter<Double> AT = Parameter.of("--at", "Time", TIME);
  public static final Parameter<Double> FROM = Parameter.of("--from", "From", TIME, 0.0);
  public static final Parameter<Double> TO = Parameter.of("--to", "To", TIME);
  public static final Parameter<Integer> PERIODS =
      Parameter.of("--periods", "Periods", Kind.whole(1, 100_000));
  public static final Parameter<Double> SPEED =
      Parameter.of("--speed", "Speed", TIME.where(speed -> speed > 0, "It must be above zero."));
  public static final Parameter<Theme> THEME =
      Parameter.of("--theme", "Theme", Kind.choice(Theme.class), Theme.DARK);
  public static final Parameter<String> CAPTION =
      Parameter.of(
          "--caption",
          "Caption",
          Kind.TEXT
              .where(text -> text.length() <= 200, "It can have at most 200 characters.")
              .as(
                  text -> text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ").strip(),
                  text -> text),
          "");
  public static final Parameter<Boolean> ORBIT =
      Parameter.of("--orbit", "Slowly orbit the camera", Kind.FLAG, false);
  public static final Parameter<Boolean> SENTENCE =
      Parameter.of("--sentence", "Sentence and clock", Kind.FLAG, true);
  public static final Parameter<Boolean> TRANSPARENT =
      Parameter.of("--transparent", "Transparent background", Kind.FLAG, false);
  public static final Parameter<Boolean> LESSON =
      Parameter.of("--lesson", "Every step of the lesson", Kind.FLAG, false);
  public static final Parameter<Boolean> BLUR =
      Parameter.of("--blur", "Motion blur", Kind.FLAG, false);

  public static final Parameter<String> VARY = Parameter.of("--vary", "Slider", Kind.TEXT, "");

  /** What each step of a whole lesson decides for itself. */
  public static final List<Parameter<?>> TIMING = List.of(FROM, TO, PERIODS, SPEED);

  private Options() {}

  /** Also reads such text as 30000/1001. */
  private static Kind<Double> orFraction(Kind<Double> number) {
    return new Kind<>(
        data -> {
          if (data instanceof String typed && typed.matches("[^/]+/[^/]+")) {
            int bar = typed.indexOf('/');
            return number.read(
                Unit.NONE.read(typed.substring(0, bar)) / Unit.NONE.read(typed.substring(bar + 1)));
          }
          return number.read(data);
        },
        number.writer(),
        number.notation());
  }

  /** Whether an option has any effect beside the others: a whole lesson keeps its own times. */
  public static boolean appliesTo(Parameter<?> option, Format format, Settings chosen) {
    boolean wholeLesson = chosen.get(LESSON) && appliesTo(LESSON, format);
    return appliesTo(option, format) && !(wholeLesson && TIMING.contains(option));
  }

  /** Whether an option has any effect on a format. */
  public static boolean appliesTo(Parameter<?> option, Format format) {
    if (format == Format.HTML || option.equals(VARY)) {
      return format == Format.HTML
          && List.of(FROM, TO, PERIODS, SPEED, THEME, CAPTION, SENTENCE, VARY).contains(option);
    }
    if (option.equals(LESSON) || option.equals(BLUR)) {
      return format.isVideo() || format == Format.PNG_SEQUENCE;
    }
    if (List.of(FPS, FROM, TO, PERIODS, SPEED).contains(option)) {
      return format.hasRange();
    }
    if (format == Format.GLB) {
      return option.equals(THEME);
    }
    if (option.equals(AT)) {
      return !format.hasRange();
    }
    if (option.equals(TRANSPARENT)) {
      return !format.isVideo() && format != Format.CSV;
    }
    if (option.equals(ORBIT)) {
      return format.hasRange() && format != Format.CSV;
    }
    return format != Format.CSV && !(option.equals(SENTENCE) && format == Format.SVG);
  }
}
