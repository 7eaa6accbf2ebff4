package org.polhode.math;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;

/** The symbols that a unit may be spelt with. */
final class UnitSymbols {
  /** A number with a decimal point or comma, then whatever unit follows it. */
  static final Pattern AMOUNT =
      Pattern.compile(
          "([-+]?+(?:\\d++[.,]?+\\d*+|[.,]\\d++)(?:[eE][-+]?\\d++)?+) *+((?:[^-+\\d.,].{0,40}|1/.{1,40})?)");

  private static final Pattern FACTOR =
      Pattern.compile("[ ·⋅*.]*(/?) *([\\p{L}°]+|1(?= */))\\^?(-?\\d)?");
  private static final Map<String, Unit> KNOWN = new LinkedHashMap<>();

  static {
    define("rad radian radians 1", 1, 0, 0, 0);
    define("mrad", 1e-3, 0, 0, 0);
    define("deg ° º degree degrees", Math.PI / 180, 0, 0, 0);
    define("arcsec", Math.PI / 648_000, 0, 0, 0);
    define("rev turn turns", 2 * Math.PI, 0, 0, 0);
    define("rpm RPM", Math.PI / 30, 0, 0, -1);
    define("Hz rps", 2 * Math.PI, 0, 0, -1);
    define("s sec second seconds", 1, 0, 0, 1);
    define("ms", 1e-3, 0, 0, 1);
    define("µs μs us", 1e-6, 0, 0, 1);
    define("ns", 1e-9, 0, 0, 1);
    define("ps", 1e-12, 0, 0, 1);
    define("min minute minutes", 60, 0, 0, 1);
    define("h hr hour hours", 3600, 0, 0, 1);
    define("day days d", 86_400, 0, 0, 1);
    define("year years yr", 365.25 * 86_400, 0, 0, 1);
    define("m", 1, 0, 1, 0);
    define("km", 1e3, 0, 1, 0);
    define("cm", 1e-2, 0, 1, 0);
    define("mm", 1e-3, 0, 1, 0);
    define("µm μm um", 1e-6, 0, 1, 0);
    define("in inch inches", 0.0254, 0, 1, 0);
    define("ft", 0.3048, 0, 1, 0);
    define("kg", 1, 1, 0, 0);
    define("g", 1e-3, 1, 0, 0);
    define("lb", 0.45359237, 1, 0, 0);
    define("oz", 0.45359237 / 16, 1, 0, 0);
    define("N", 1, 1, 1, -2);
    define("lbf", 0.45359237 * 9.80665, 1, 1, -2);
    define("J", 1, 1, 2, -2);
  }

  private UnitSymbols() {}

  private static void define(String symbols, double size, int mass, int length, int time) {
    for (String symbol : symbols.split(" ", -1)) {
      KNOWN.put(symbol, new Unit(symbol, size, mass, length, time));
    }
  }

  static Unit parse(String symbol) {
    String plain =
        symbol
            .replace('⁻', '-')
            .replace('¹', '1')
            .replace('²', '2')
            .replace('³', '3')
            .replace('⁴', '4');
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
      throw new BadInputException(
          "Unknown unit %s. Did you mean \"%s\"?"
              .formatted(Spelling.quoted(name), Spelling.nearest(name, KNOWN.keySet())));
    }
    return unit;
  }
}
