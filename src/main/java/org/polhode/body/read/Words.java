package org.polhode.body.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;

/** The words and numbers of a text mesh, line by line, straight from bytes for speed. */
public final class Words {
  private static final int LONGEST_WORD = 4096;
  private static final double[] TENS = DoubleStream.iterate(1, ten -> 10 * ten).limit(23).toArray();

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int at;
  private int end;
  private final byte[] word = new byte[LONGEST_WORD];
  private int length;
  private int line = 1;

  public Words(InputStream in) {
    this.in = in;
  }

  int line() {
    return line;
  }

  BadInputException refusal(String what) {
    return new BadInputException("line " + line + ": " + what);
  }

  private int peek() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, in.read(buffer));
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

  /** Reads the next word as a finite number, with a decimal point or comma. */
  public double coordinate() throws IOException {
    if (!next()) {
      throw refusal("A vertex needs three numbers. The file may be cut off.");
    }
    double quick = quickly();
    if (!Double.isNaN(quick)) {
      return quick;
    }
    try {
      double value = Double.parseDouble(word().replace(',', '.'));
      if (Math.abs(value) < 1e30 && word[length - 1] <= '9') {
        return value;
      }
    } catch (NumberFormatException e) {
      throw refusal(Spelling.quoted(word()) + " is not a number.");
    }
    throw refusal(Spelling.quoted(word()) + " is not a usable coordinate.");
  }

  /**
   * Exact for up to 15 digits and a modest exponent, as one multiplication or division; else NaN.
   */
  private double quickly() {
    int i = word[0] == '-' || word[0] == '+' ? 1 : 0;
    long digits = 0;
    int count = 0;
    int point = -1;
    for (; i < length && (word[i] | 0x20) != 'e'; i++) {
      if (word[i] >= '0' && word[i] <= '9' && digits < 1e14) {
        digits = 10 * digits + word[i] - '0';
        count++;
      } else if (word[i] == '.' && point < 0) {
        point = count;
      } else {
        return Double.NaN;
      }
    }
    long exponent = (i < length ? whole(i + 1, length) : 0) - (point < 0 ? 0 : count - point);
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
    return whole(0, slash);
  }

  private long whole(int from, int to) {
    int first = from < to && (word[from] == '-' || word[from] == '+') ? from + 1 : from;
    long value = first == to || to - first > 10 ? Long.MAX_VALUE / 2 : 0;
    for (int i = first; i < to && value < Long.MAX_VALUE / 2; i++) {
      value = word[i] >= '0' && word[i] <= '9' ? 10 * value + word[i] - '0' : Long.MAX_VALUE / 2;
    }
    return first > from && word[from] == '-' ? -value : value;
  }
}
