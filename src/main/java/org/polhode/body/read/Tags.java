package org.polhode.body.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.io.TextFile;
import org.polhode.io.format.Archive;

/**
 * The opening tags of one XML part of a 3MF package, one by one, with prefixes left off. A large
 * mesh has millions, and Java's own parser takes twice as long as all the rest of opening it. This
 * passes over declarations, so no entity is ever expanded and nothing else is read.
 */
final class Tags implements AutoCloseable {
  private static final int LONGEST = 16 << 20;
  private static final int DEEPEST = 256;
  private static final Pattern ENTITY = Pattern.compile("&(?!#|amp;|lt;|gt;|quot;|apos;)");

  private final Reader in;
  private final char[] buffer = new char[1 << 16];
  private int position;
  private int filled;
  private int line = 1;
  private int depth;

  /** What lies between the brackets of the current tag. */
  private char[] tag = new char[256];

  private int length;

  /** For each of its attributes, where the name ends and the value starts and ends. */
  private int[] marks = new int[48];

  private int marked;
  private String name = "";

  /** Bytes that are not UTF-8, as in a name from an old program, do no harm. */
  Tags(Archive archive, String part) throws IOException {
    InputStream bytes = new BufferedInputStream(archive.read(part), 1 << 16);
    bytes.mark(2);
    byte[] head = bytes.readNBytes(2);
    bytes.reset();
    in = new InputStreamReader(bytes, TextFile.markedCharset(head));
  }

  private int read() throws IOException {
    if (position == filled) {
      position = 0;
      filled = Math.max(0, in.read(buffer));
      if (filled == 0) {
        return -1;
      }
    }
    char next = buffer[position++];
    line += next == '\n' ? 1 : 0;
    return next;
  }

  boolean next() throws IOException {
    for (int next = read(); next >= 0; next = read()) {
      if (next == '<' && readTag()) {
        return true;
      }
    }
    if (depth != 0) {
      throw damaged();
    }
    return false;
  }

  private BadInputException damaged() {
    return new BadInputException("line " + line + ": Its XML is damaged. Export it again.");
  }

  private char append() throws IOException {
    int next = read();
    if (next < 0) {
      throw damaged();
    }
    if (length == tag.length) {
      if (length >= LONGEST) {
        throw new BadInputException("One of its XML tags is longer than the limit of 16 MB.");
      }
      tag = Arrays.copyOf(tag, 2 * length);
    }
    tag[length++] = (char) next;
    return (char) next;
  }

  /** Reads to the closing bracket, and says whether that was an opening tag. */
  private boolean readTag() throws IOException {
    length = 0;
    marked = 0;
    char next = append();
    if (next == '!' || next == '?' || next == '/') {
      depth -= next == '/' ? 1 : 0;
      char second = append();
      passTo(next != '!' ? ">" : second == '-' ? "-->" : second == '[' ? "]]>" : ">");
      return false;
    }
    while (next > ' ' && next != '>' && next != '/') {
      next = append();
    }
    name = new String(tag, 0, length - 1);
    name = name.substring(name.indexOf(':') + 1);
    for (int nameEnd = 0; next != '>'; next = append()) {
      if (next == '"' || next == '\'') {
        readValue(next, nameEnd);
      } else if (next == '<') {
        throw damaged();
      } else if (next > ' ' && next != '=') {
        nameEnd = length;
      }
    }
    if (length > 1 && tag[length - 2] != '/' && ++depth > DEEPEST) {
      throw new BadInputException("Its XML is nested more than the limit of " + DEEPEST + " deep.");
    }
    return true;
  }

  private void passTo(String end) throws IOException {
    while (!endsAt(length, end)) {
      append();
    }
  }

  private void readValue(char quote, int nameEnd) throws IOException {
    if (marked == marks.length) {
      marks = Arrays.copyOf(marks, 2 * marked);
    }
    marks[marked++] = nameEnd;
    marks[marked++] = length;
    for (char next = append(); next != quote; next = append()) {
      if (next == '<') {
        throw damaged();
      }
    }
    marks[marked++] = length - 1;
  }

  private boolean endsAt(int end, String word) {
    int start = end - word.length();
    for (int i = 0; start >= 0 && i < word.length(); i++) {
      if (tag[start + i] != word.charAt(i)) {
        return false;
      }
    }
    return start >= 0;
  }

  String name() {
    return name;
  }

  /** An attribute, or "" if the tag lacks it. */
  String text(String attribute) {
    for (int i = 0; i < marked; i += 3) {
      int before = marks[i] - attribute.length() - 1;
      if (before >= 0
          && endsAt(marks[i], attribute)
          && (tag[before] <= ' ' || tag[before] == ':')) {
        String value = new String(tag, marks[i + 1], marks[i + 2] - marks[i + 1]).strip();
        return value.indexOf('&') < 0 ? value : unescaped(value);
      }
    }
    return "";
  }

  private String unescaped(String value) {
    if (ENTITY.matcher(value).find()) {
      throw damaged();
    }
    try {
      return StringEscapeUtils.unescapeXml(value);
    } catch (IllegalArgumentException noSuchCharacter) {
      throw damaged();
    }
  }

  double number(String attribute) {
    return numberIn(text(attribute), attribute);
  }

  double numberIn(String text, String attribute) {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    double quick = bytes.length == 0 ? Double.NaN : Words.quickly(bytes, bytes.length);
    if (!Double.isNaN(quick)) {
      return quick;
    }
    try {
      return Double.parseDouble(text.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw refusal(attribute, "a number");
    }
  }

  int whole(String attribute) {
    try {
      return Integer.parseInt(text(attribute));
    } catch (NumberFormatException e) {
      throw refusal(attribute, "a whole number");
    }
  }

  BadInputException refusal(String attribute, String wanted) {
    return new BadInputException(
        "line %s: The %s of a <%s> is %s, which is not %s."
            .formatted(line, attribute, name(), Spelling.quoted(text(attribute)), wanted));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
