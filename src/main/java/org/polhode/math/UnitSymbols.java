package org.polhode.math;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;

/** The symbols that a unit may be spelt with. */
final class UnitSymbols {
  /** A number with a decimal point or comma, then whatever unit follows it. */
  static final Pattern AMOUNT =
      Pattern.compile(
          "([-+]?+(?:\\d++[.,]?+\\d*+|[.,]\\d++)(?:[eE][-+]?\\d++)?+) *+((?:[^-+\\d.,].{0,40}|1/.{1,40})?)");

  private static final Pattern FACTOR =
      Pattern.compile("[- ·⋅*.×]*(/?) *([\\p{L}°₀]+|1(?= */))(?:\\^|\\*\\*)?(-?\\d)?");
  private static final double POUND_FORCE = 0.45359237 * 9.80665;
  private static final Map<String, Unit> KNOWN = new LinkedHashMap<>();

  static {
    define("rad radian radians 1", 1, 0, 0, 0);
    define("mrad", 1e-3, 0, 0, 0);
    define("deg ° º degree degrees", Math.PI / 180, 0, 0, 0);
    define("arcsec", Math.PI / 648_000, 0, 0, 0);
    define("rev turn turns", 2 * Math.PI, 0, 0, 0);
    define("rpm RPM", Math.PI / 30, 0, 0, -1);
    define("Hz rps", 2 * Math.PI, 0, 0, -1);
    define("kHz", 2e3 * Math.PI, 0, 0, -1);
    define("MHz", 2e6 * Math.PI, 0, 0, -1);
    define("GHz", 2e9 * Math.PI, 0, 0, -1);
    define("THz", 2e12 * Math.PI, 0, 0, -1);
    define("s sec second seconds", 1, 0, 0, 1);
    define("ms", 1e-3, 0, 0, 1);
    define("µs μs us", 1e-6, 0, 0, 1);
    define("ns", 1e-9, 0, 0, 1);
    define("ps", 1e-12, 0, 0, 1);
    define("fs", 1e-15, 0, 0, 1);
    define("min minute minutes", 60, 0, 0, 1);
    define("h hr hour hours", 3600, 0, 0, 1);
    define("day days d", 86_400, 0, 0, 1);
    define("year years yr", 365.25 * 86_400, 0, 0, 1);
    define("m metre metres meter meters", 1, 0, 1, 0);
    define("km", 1e3, 0, 1, 0);
    define("cm centimetre centimetres centimeter centimeters", 1e-2, 0, 1, 0);
    define("mm millimetre millimetres millimeter millimeters", 1e-3, 0, 1, 0);
    define("µm μm um micron microns", 1e-6, 0, 1, 0);
    define("dm", 0.1, 0, 1, 0);
    define("nm", 1e-9, 0, 1, 0);
    define("Å angstrom angstroms Angstrom Angstroms ångström Ang", 1e-10, 0, 1, 0);
    define("bohr Bohr a₀", 5.29177210903e-11, 0, 1, 0);
    define("pm", 1e-12, 0, 1, 0);
    define("fm", 1e-15, 0, 1, 0);
    define("in inch inches", 0.0254, 0, 1, 0);
    define("ft foot feet", 0.3048, 0, 1, 0);
    define("yd", 0.9144, 0, 1, 0);
    define("kn knot knots", 1852.0 / 3600, 0, 1, -1);
    define("cc mL ml", 1e-6, 0, 3, 0);
    define("L", 1e-3, 0, 3, 0);
    define("kg kilogram kilograms", 1, 1, 0, 0);
    define("g gram grams", 1e-3, 1, 0, 0);
    define("mg", 1e-6, 1, 0, 0);
    define("µg μg ug", 1e-9, 1, 0, 0);
    define("t tonne tonnes", 1e3, 1, 0, 0);
    define("amu u Da dalton daltons", 1.66053906660e-27, 1, 0, 0);
    define("slug slugs", POUND_FORCE / 0.3048, 1, 0, 0);
    define("slinch", POUND_FORCE / 0.0254, 1, 0, 0);
    define("lb lbs lbm lbmass pound pounds", 0.45359237, 1, 0, 0);
    define("oz ounce ounces", 0.45359237 / 16, 1, 0, 0);
    define("N", 1, 1, 1, -2);
    define("lbf", POUND_FORCE, 1, 1, -2);
    define("ozf", POUND_FORCE / 16, 1, 1, -2);
    define("kgf", 9.80665, 1, 1, -2);
    define("gf", 9.80665e-3, 1, 1, -2);
    define("J Nm", 1, 1, 2, -2);
    define("eV", 1.602176634e-19, 1, 2, -2);
    define("Nms Js", 1, 1, 2, -1);
    define("hbar ħ", 1.054571817e-34, 1, 2, -1);
  }

  private UnitSymbols() {}

  private static void define(String symbols, double size, int mass, int length, int time) {
    for (String symbol : symbols.split(" ", -1)) {
      KNOWN.put(symbol, new Unit(symbol, size, mass, length, time));
    }
  }

  /**
   * The unit, as {@link #parse} reads it. For an unknown word, a near one is suggested only if it
   * would make the whole of the kind that is wanted.
   */
  static Unit parse(String symbol, Unit wanted) {
    List<String> unknown =
        FACTOR
            .matcher(plain(symbol))
            .results()
            .map(factor -> factor.group(2))
            .filter(word -> !KNOWN.containsKey(word))
            .toList();
    if (unknown.size() != 1) {
      return parse(symbol);
    }
    String word = unknown.get(0);
    // A word may be two run together, as in kgm².
    Stream<String> parted =
        IntStream.range(1, word.length())
            .filter(
                i ->
                    KNOWN.containsKey(word.substring(0, i)) && KNOWN.containsKey(word.substring(i)))
            .mapToObj(i -> word.substring(0, i) + " " + word.substring(i));
    List<String> fitting =
        Stream.concat(parted, KNOWN.keySet().stream().filter(known -> isNear(word, known)))
            .map(known -> plain(symbol).replaceFirst("(?<!\\p{L})" + word + "(?!\\p{L})", known))
            .filter(mended -> !mended.equals(plain(symbol)) && parse(mended).measures(wanted))
            .toList();
    throw new BadInputException(
        unknown(word)
            + (fitting.isEmpty()
                ? ""
                : " Did you mean \"" + Spelling.nearest(symbol, fitting) + "\"?"));
  }

  private static boolean isNear(String typed, String known) {
    return new LevenshteinDistance((typed.length() + 1) / 4)
            .apply(typed.toLowerCase(Locale.ROOT), known.toLowerCase(Locale.ROOT))
        >= 0;
  }

  private static String unknown(String word) {
    return "Unknown unit " + Spelling.quoted(word) + ".";
  }

  /** Composing makes one letter of the three ways to write Å. */
  private static String plain(String symbol) {
    return Normalizer.normalize(symbol, Normalizer.Form.NFC)
        .replace('⁻', '-')
        .replace('¹', '1')
        .replace('²', '2')
        .replace('³', '3')
        .replace('⁴', '4');
  }

  static Unit parse(String symbol) {
    String plain = plain(symbol);
    Matcher factor = FACTOR.matcher(plain);
    Unit product = Unit.NONE;
    for (int at = 0; at < plain.length(); at = factor.end()) {
      if (!factor.region(at, plain.length()).lookingAt()) {
        throw new BadInputException(Spelling.quoted(symbol) + " is not a unit.");
      }
      Unit base = named(factor.group(2));
      int power = factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3));
      power *= factor.group(1).isEmpty() ? 1 : -1;
      product =
          new Unit(
              symbol,
              product.size() * Math.pow(base.size(), power),
              product.mass() + power * base.mass(),
              product.length() + power * base.length(),
              product.time() + power * base.time());
    }
    return product;
  }

  private static Unit named(String name) {
    Unit unit = KNOWN.get(name);
    if (unit == null) {
      throw new BadInputException(unknown(name));
    }
    return unit;
  }
}
