package org.polhode.equation;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polhode.equation.Symbols.Face;

/**
 * Reads mathematics written as Unicode has it, such as {@code I₁ω̇₁} or {@code ψ̇² sin θ}. Besides
 * that, <code>{a / b}</code> is a fraction, {@code *ω} a vector, and {@code C_d} has a subscript.
 */
final class Notation {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<lowered>[₀-₉ᵢₘ]+|_\\p{L})|(?<raised>[²³⁴]+)"
              + "|(?<upright>sin|cos|tan|cot|Δ|[0-9.]+(e−?[0-9]+)?|[ +−±×·=,′])"
              + "|(?<vector>\\*)?(?<letter>\\p{L})(?<dots>[\\u0307\\u0308])?");

  private final String text;
  private int at;

  private Notation(String text) {
    this.text = Normalizer.normalize(text.strip(), Normalizer.Form.NFD);
  }

  static Symbols read(String text) {
    return new Notation(text + "\0").until("\0");
  }

  private Symbols until(String end) {
    List<Symbols> parts = new ArrayList<>();
    while (!takes(end)) {
      parts.add(next());
    }
    return new Symbols.Row(parts);
  }

  private boolean takes(String expected) {
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  private Symbols next() {
    if (takes("{")) {
      return new Symbols.Fraction(until(" / "), until("}"));
    }
    if (takes("(")) {
      return new Symbols.Bracketed(until(")"));
    }
    Matcher token = TOKEN.matcher(text).region(at, text.length());
    if (!token.lookingAt()) {
      throw new IllegalArgumentException(
          "Cannot read \"%s\" after \"%s\".".formatted(text.trim(), text.substring(0, at)));
    }
    at = token.end();
    if (token.group("upright") != null) {
      return new Symbols.Letters(token.group(), Face.UPRIGHT, 0);
    }
    if (token.group("letter") == null) {
      String plain = Normalizer.normalize(token.group().replace("_", ""), Normalizer.Form.NFKD);
      return new Symbols.Script(read(plain), token.group("raised") != null);
    }
    String dots = token.group("dots");
    return new Symbols.Letters(
        token.group("letter"),
        token.group("vector") == null ? Face.ITALIC : Face.BOLD,
        dots == null ? 0 : dots.charAt(0) - 0x306);
  }
}
