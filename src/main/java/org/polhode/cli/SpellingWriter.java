package org.polhode.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells in ASCII what a console's code page cannot hold, where Java would write "?". */
final class SpellingWriter extends Writer {
  /** An exponent is spelt whole, or else 10⁻² could come out as 10^-². */
  private static final Pattern PIECE = Pattern.compile("([⁻⁺⁰¹²³⁴-⁹ᵀᵘˣ]+)|\\P{ASCII}");

  private static final Pattern GREEK = Pattern.compile("GREEK (SMALL|CAPITAL) LETTER (\\w+)");

  private final Writer out;
  private final CharsetEncoder encoder;

  SpellingWriter(OutputStream stream, Charset charset) {
    out = new OutputStreamWriter(stream, charset);
    encoder = charset.newEncoder();
  }

  @Override
  public void write(char[] text, int from, int length) throws IOException {
    out.write(
        PIECE
            .matcher(new String(text, from, length))
            .replaceAll(
                piece ->
                    Matcher.quoteReplacement(
                        encoder.canEncode(piece.group())
                            ? piece.group()
                            : (piece.group(1) == null ? "" : "^") + spell(piece.group()))));
  }

  /** Decomposing turns ₁ into 1, ½ into 1⁄2, and ḣ into h and a dot. */
  private static String spell(String piece) {
    return Normalizer.normalize(piece, Normalizer.Form.NFKD)
        .codePoints()
        .mapToObj(SpellingWriter::spell)
        .collect(Collectors.joining());
  }

  private static String spell(int letter) {
    return switch (letter) {
      case '−', '–', '—', '‐', '‒' -> "-";
      case '°' -> " deg";
      case '·', '⋅', '●' -> "*";
      case '×', '⊗' -> "x";
      case '⁄' -> "/";
      case '±' -> "+/-";
      case '≤' -> "<=";
      case '≥' -> ">=";
      case '≈' -> "~";
      case '→', '↦' -> "->";
      case '√' -> "sqrt ";
      case '∫' -> "integral ";
      case '∂' -> "d";
      case '∞' -> "infinity";
      case '©' -> "(c)";
      case '′', '‘', '’' -> "'";
      case '“', '”', '„' -> "\"";
      case 'λ' -> "lambda";
      case '\u0307' -> "_dot";
      default -> letter < 128 ? Character.toString(letter) : byName(letter);
    };
  }

  private static String byName(int letter) {
    Matcher greek = GREEK.matcher(Objects.requireNonNullElse(Character.getName(letter), ""));
    if (greek.matches()) {
      String name = greek.group(2).toLowerCase(Locale.ROOT);
      return greek.group(1).equals("SMALL") ? name : greek.group(2).charAt(0) + name.substring(1);
    }
    return Character.getType(letter) == Character.NON_SPACING_MARK
        ? ""
        : "<U+%04X>".formatted(letter);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
