package org.polhode.body.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;

/** The words and numbers of a text mesh, line by line, straight from bytes for speed. */
final class Words {
  private static final int LONGEST_WORD = 4096;
  private static final double[] TENS = DoubleStream.iterate(1, ten -> 10 * ten).limit(23).toArray();

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int at;
  private int end;
  private final byte[] word = new byte[LONGEST_WORD];
  private int length;
  private int line;
  private boolean commas;
  private final double[] channels = new double[3];

  /** The stream starts at the line of this number. */
  Words(InputStream in, int line) {
    this.in = in;
    this.line = line;
  }

  BadInputException refusal(String what) {
    return new BadInputException("line " + line + ": " + what);
  }

  private int peek() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, in.read(buffer));
      for (int i = 0; commas && i < end; i++) {
        buffer[i] = buffer[i] == ',' ? (byte) ' ' : buffer[i];
      }
    }
    return at < end ? buffer[at] & 0xFF : -1;
  }

  /** Moves to the first word of the next line that has one. */
  boolean nextLine() throws IOException {
    for (int c = peek(); c >= 0; c = peek()) {
      if (c == '\n' || c == '\r') {
        endLine();
      } else if (next()) {
        return true;
      }
    }
    return false;
  }

  private void endLine() throws IOException {
    boolean carriage = peek() == '\r';
    at++;
    if (carriage && peek() == '\n') {
      at++;
    }
    line++;
  }

  void skipLine() throws IOException {
    for (int c = peek(); c >= 0 && c != '\n' && c != '\r'; c = peek()) {
      at++;
    }
  }

  /** Moves to the next word of this line. A lone backslash joins lines, and # starts a comment. */
  boolean next() throws IOException {
    return nextPlain() || nextAny();
  }

  /** The quick way, for a word of letters or digits that follows spaces and ends in the buffer. */
  private boolean nextPlain() {
    byte[] bytes = buffer;
    int limit = Math.min(end, at + LONGEST_WORD);
    int from = at;
    while (from < limit && bytes[from] == ' ') {
      from++;
    }
    int to = from;
    while (to < limit && bytes[to] > '#') {
      to++;
    }
    if (to == from || to == limit || bytes[to] > ' ' || bytes[from] == '\\') {
      return false;
    }
    length = to - from;
    System.arraycopy(bytes, from, word, 0, length);
    at = to;
    return true;
  }

  private boolean nextAny() throws IOException {
    while (true) {
      int c = peek();
      // Spaces, and the bytes of a no-break space or a byte-order mark.
      while (c >= 0 && c != '\n' && c != '\r' && (c <= ' ' || c > 0x7F)) {
        at++;
        c = peek();
      }
      if (c == '#') {
        skipLine();
        return false;
      }
      for (length = 0; c > ' ' && c < 0x80 && c != '#'; c = peek()) {
        word[Math.min(length++, LONGEST_WORD - 1)] = buffer[at++];
        length = Math.min(length, LONGEST_WORD);
      }
      if (length != 1 || word[0] != '\\' || (c != '\n' && c != '\r')) {
        return length > 0;
      }
      endLine();
    }
  }

  /** Whether the word is this lower-case one, in any case. */
  boolean is(String keyword) {
    if (length != keyword.length()) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if ((word[i] | 0x20) != keyword.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  String word() {
    return new String(word, 0, length, StandardCharsets.ISO_8859_1);
  }

  /** From now on a comma parts words, and is no decimal mark. */
  void partAtCommas() {
    commas = true;
  }

  /** Moves to the next word, on whatever line. There must be one. */
  void nextAnywhere() throws IOException {
    if (!next() && !nextLine()) {
      throw refusal("It ends before all that it should hold. The file is cut off.");
    }
  }

  /** Leaves the rest of this line, for the first word of another. There must be one. */
  void nextRecord() throws IOException {
    skipLine();
    nextAnywhere();
  }

  /** Reads the next word as a {@link #number}. */
  double coordinate() throws IOException {
    if (!next()) {
      throw refusal("A vertex needs three numbers. The file may be cut off.");
    }
    return number();
  }

  /** Reads a colour, if three more numbers follow on this line. */
  int colour() throws IOException {
    for (int i = 0; i < 3; i++) {
      channels[i] = next() ? parsed() : Double.NaN;
      if (Double.isNaN(channels[i])) {
        return Colours.NONE;
      }
    }
    return Colours.of(channels[0], channels[1], channels[2]);
  }

  boolean isNumber() {
    return !Double.isNaN(parsed());
  }

  /** The word as a finite number, with a decimal point or comma, and any of Fortran's exponents. */
  double number() {
    double value = parsed();
    if (Math.abs(value) < 1e30) {
      return value;
    }
    boolean numeric = !Double.isNaN(value) || word().matches("[-+]?(?:NaN|Infinity)");
    throw refusal(
        Spelling.quoted(word()) + (numeric ? " is not a usable coordinate." : " is not a number."));
  }

  /** The word as a whole number from 0 up. */
  long count() {
    long count = whole(word, 0, length);
    if (count < 0 || count > Integer.MAX_VALUE) {
      throw refusal(
          Spelling.quoted(word())
              + (word().matches("\\d+")
                  ? " is too large for a count or an index."
                  : " is not a whole number from 0 up."));
    }
    return count;
  }

  /** NaN unless the word is a number. */
  private double parsed() {
    // A comma after a number only parts it from the next.
    length -= length > 1 && word[length - 1] == ',' ? 1 : 0;
    double quick = quickly(word, length);
    if (!Double.isNaN(quick) || length == 0 || word[length - 1] > '9') {
      return quick;
    }
    String text = word().replace(',', '.').replace('D', 'e').replace('d', 'e');
    // Fortran drops the letter before an exponent of three digits.
    int sign = Math.max(text.lastIndexOf('-'), text.lastIndexOf('+'));
    boolean bare = sign > 0 && sign == length - 4 && word[sign - 1] <= '9';
    try {
      return Double.parseDouble(bare ? text.substring(0, sign) + "e" + text.substring(sign) : text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /**
   * Exact for up to 15 digits and a modest exponent, as one multiplication or division; else NaN.
   */
  static double quickly(byte[] word, int length) {
    // The test for e passes E, d and D too.
    int i = word[0] == '-' || word[0] == '+' ? 1 : 0;
    long digits = 0;
    int count = 0;
    int point = -1;
    for (; i < length && (word[i] | 0x21) != 'e'; i++) {
      if (word[i] >= '0' && word[i] <= '9' && digits < 1e14) {
        digits = 10 * digits + word[i] - '0';
        count++;
      } else if ((word[i] == '.' || word[i] == ',') && point < 0) {
        point = count;
      } else {
        return Double.NaN;
      }
    }
    long exponent = (i < length ? whole(word, i + 1, length) : 0) - (point < 0 ? 0 : count - point);
    if (count == 0 || exponent < -22 || exponent > 14) {
      return Double.NaN;
    }
    double value = exponent < 0 ? digits / TENS[(int) -exponent] : digits * TENS[(int) exponent];
    return word[0] == '-' ? -value : value;
  }

  /** The word as a whole number, up to any slash; far out of an int's range if it is none. */
  long index() {
    int slash = 0;
    while (slash < length && word[slash] != '/') {
      slash++;
    }
    return whole(word, 0, slash);
  }

  private static long whole(byte[] word, int from, int to) {
    int first = from < to && (word[from] == '-' || word[from] == '+') ? from + 1 : from;
    long value = first == to || to - first > 10 ? Long.MAX_VALUE / 2 : 0;
    for (int i = first; i < to && value < Long.MAX_VALUE / 2; i++) {
      value = word[i] >= '0' && word[i] <= '9' ? 10 * value + word[i] - '0' : Long.MAX_VALUE / 2;
    }
    return first > from && word[from] == '-' ? -value : value;
  }
}
