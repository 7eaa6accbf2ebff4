package org.polhode.toss.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.polhode.math.Unit;

/**
 * What a column's heading says, in whatever language.
 *
 * @param name in lower case, and without its unit
 * @param unit as written, or empty
 */
public record Heading(String name, String unit) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETED =
      Pattern.compile("(.*?) *[(\\[] *(?:in )?([^()\\[\\]]*?) *[)\\]]([ _.]*[xyz])?");
  private static final Pattern SUFFIXED =
      Pattern.compile(
          "(.+?)(?: in |[ _/]+)((?:rad|deg|°)(?:[/_]|_per_)?s(?:ec)?|m?dps|rpm|m/s\\^?2|[mμun]?s|sec)");
  private static final Pattern GYROSCOPE =
      Pattern.compile(
          "g[yi]ro?|[żj]yro|jiro|гиро|гіро|γυρο|ω|omega|^w$|^gy$|rot.*speed|ang.*speed|hoeksnel|vinkelhast|kulmanop|prędkość kąt|úhlová rych|szögseb|açısal hız|углов.*скор|кутов.*швид|각속도|con quay|ไจโร|जाइरो|جيروسكوب|ג.?ירוסקופ|rot.*rate|ang.*(vel|rate)|vel.*ang|vitesse ang|drehrate|winkelgesch|陀螺|角速度|ジャイロ|자이로");
  private static final Pattern ACCELEROMETER =
      Pattern.compile(
          "ac[ck]el|acel|acc|^ac?$|^gf$|g.?force|gravit|beschleun|versnell|przysp|ускор|аксел|加速|가속");
  private static final Pattern OTHER_SENSOR =
      Pattern.compile("magn|^mag|^[bmql]$|orient|compass|quat|bias|drift|euler|^angle$|磁|^角度$");
  private static final Pattern TIME =
      Pattern.compile(
          "^ts?$|time|date|clock|^ticks?$|waktu|thời gian|เวลา|समय|الوقت|זמן|час|時刻|stamp|second|elapsed|zeit|temps|tiempo|tempo|tijd|czas|čas|^tid|aika|idő|zaman|время|χρόνος|時間|时间|시간");

  private static final Map<String, Unit> UNITS =
      Map.of(
          "(rad|radians?|рад|弧度)( ?/ ?|[_ ·*]|_per_)?(s|sec|second|с|сек|秒|초)(\\^?[-−]1)?|1/s",
              Unit.RATE,
          "(deg|degrees?|grad|grados|graus|gradi|°|o|град|度|도)( ?/ ?|[_ ·*]|_per_)?(s|sec|second|с|сек|秒|초)(\\^?[-−]1)?|dps",
              Unit.of("deg/s"),
          "rpm", Unit.of("rpm"),
          "mdps|mdeg/s", new Unit("mdeg/s", Math.toRadians(1e-3), 0, 0, -1),
          "mrad/s", new Unit("mrad/s", 1e-3, 0, 0, -1),
          "s|sec|secs|seconds?|с|秒|초", Unit.SECOND,
          "ms|msec|millis(econds?)?|мс|毫秒|ミリ秒", Unit.of("ms"),
          "[μu]s(ec)?|micros(econds?)?|мкс|微秒", Unit.of("us"),
          "ns|nanos(econds?)?", Unit.of("ns"));

  /** Subscripts become letters, as do the look-alikes of x and y in ωᵧ and in Cyrillic. */
  public static Heading of(String cell) {
    String text =
        Normalizer.normalize(
                cell.substring(0, Math.min(LONGEST, cell.length())), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("^[#%/'\\s]+|['\\s]+$", "")
            .replace("ωγ", "ωy")
            .replaceAll("(?<!\\p{L})х(?!\\p{L})", "x")
            .replaceAll("(?<!\\p{L})у(?!\\p{L})", "y");
    for (Pattern form : List.of(BRACKETED, SUFFIXED)) {
      Matcher parts = form.matcher(text);
      if (parts.matches() && !parts.group(2).matches("[xyz0-3]")) {
        return new Heading(
            parts.group(1) + text.substring(parts.end(2)).replaceFirst("^ *[)\\]]", ""),
            parts.group(2));
      }
    }
    return new Heading(text, "");
  }

  /** Whether a cell holds a unit and nothing else, as in a second line of headings. */
  static boolean isUnit(String cell) {
    return of("x (" + cell.replaceAll("[()\\[\\]]", "") + ")").known().isPresent();
  }

  private Optional<Unit> known() {
    return UNITS.entrySet().stream()
        .filter(entry -> unit.matches(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  public Optional<Unit> rateUnit() {
    return known().filter(known -> known.time() < 0);
  }

  /** From its unit, or from a name such as {@code seconds_elapsed}. */
  public Optional<Unit> timeUnit() {
    return Stream.concat(
            Stream.of(unit, name.replaceFirst("^(?:time(?:stamp)?)?([mμun]s)$|.*", "$1")),
            Stream.of(name.split("[ _]", -1)).filter(word -> word.length() > 3))
        .flatMap(word -> new Heading("", word).known().stream())
        .filter(known -> known.time() > 0)
        .findFirst();
  }

  boolean isTime() {
    return TIME.matcher(name).find() || timeUnit().isPresent();
  }

  boolean isCounter() {
    return name.matches("n|i|no?r?\\.?|id|.*(packet|count|cnt|seq|index|idx|sample|frame).*");
  }

  boolean isSensor() {
    return promise() != 1;
  }

  /** With one letter of its name changed. */
  Heading with(int position, String letter) {
    return new Heading(name.substring(0, position) + letter + name.substring(position + 1), unit);
  }

  /** The name that is left when a letter is taken out. */
  Heading stem(int position) {
    return new Heading(
        with(position, "").name.replaceAll("^[\\W_&&\\P{L}]+|[\\W_&&\\P{L}]+$", ""), unit);
  }

  boolean isAccelerometer() {
    return rateUnit().isEmpty()
        && !GYROSCOPE.matcher(name).find()
        && (unit.matches("m/s.{1,2}|м/с2|g") || ACCELEROMETER.matcher(name).find());
  }

  /** How surely it is a gyroscope's: above 1 it says so, at 1 it may be, and at 0 it is not. */
  public int promise() {
    if (name.matches("(?s).*(bias|drift|covar|offset).*")
        || (!unit.matches("|raw|lsb|adc|counts?|bits?") && rateUnit().isEmpty())) {
      return 0;
    }
    if (rateUnit().isPresent() || GYROSCOPE.matcher(name).find()) {
      return name.contains("uncal") ? 2 : 3;
    }
    return isAccelerometer() || OTHER_SENSOR.matcher(name).find() ? 0 : 1;
  }
}
