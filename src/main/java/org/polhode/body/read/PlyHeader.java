package org.polhode.body.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;

/**
 * What a PLY file says that it holds.
 *
 * @param order that of its bytes, or empty if it is text
 * @param lines how many lines the header takes
 */
record PlyHeader(Optional<ByteOrder> order, List<Element> elements, int lines) {
  private static final int LONGEST = 1 << 20;

  record Element(String name, long count, List<Property> properties) {}

  /** A list has the type of its {@code length}. */
  record Property(String name, Scalar type, @Nullable Scalar length) {}

  static PlyHeader read(InputStream in) throws IOException {
    List<String> lines = lines(in);
    Optional<ByteOrder> order = Optional.empty();
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      List<String> words = List.of(lines.get(i).toLowerCase(Locale.ROOT).split("\\s+"));
      try {
        switch (words.get(0)) {
          case "format" -> order = order(words.get(1));
          case "element" ->
              elements.add(
                  new Element(
                      words.get(1),
                      Integer.toUnsignedLong(Integer.parseUnsignedInt(words.get(2))),
                      new ArrayList<>()));
          case "property" -> elements.get(elements.size() - 1).properties.add(property(words));
          default -> {}
        }
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new BadInputException(
            "line "
                + (i + 1)
                + ": "
                + Spelling.quoted(lines.get(i))
                + " has no meaning in a PLY header.");
      }
    }
    return new PlyHeader(order, elements, lines.size() + 1);
  }

  /** Binary data may start with a line feed, so the header's last line must end as its first. */
  private static List<String> lines(InputStream in) throws IOException {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    boolean bareReturns = false;
    for (int read = 0; read < LONGEST; read++) {
      int c = in.read();
      if (c < 0) {
        throw new BadInputException(
            "It ends before end_header. The file is cut off, or is not PLY.");
      }
      if (c == '\r' && lines.isEmpty()) {
        in.mark(1);
        bareReturns = in.read() > ' ';
        in.reset();
      }
      if (c != (bareReturns ? '\r' : '\n')) {
        line.append((char) c);
      } else if (line.toString().strip().equalsIgnoreCase("end_header")) {
        return lines;
      } else {
        lines.add(line.toString().strip());
        line.setLength(0);
      }
    }
    throw new BadInputException("Its header is longer than the limit of 1 MB.");
  }

  private static Optional<ByteOrder> order(String format) {
    return switch (format) {
      case "ascii" -> Optional.empty();
      case "binary_little_endian" -> Optional.of(ByteOrder.LITTLE_ENDIAN);
      case "binary_big_endian" -> Optional.of(ByteOrder.BIG_ENDIAN);
      default -> throw new IllegalArgumentException(format);
    };
  }

  private static Property property(List<String> words) {
    return words.get(1).equals("list")
        ? new Property(words.get(4), type(words.get(3)), type(words.get(2)))
        : new Property(words.get(2), type(words.get(1)), null);
  }

  private static Scalar type(String name) {
    return switch (name) {
      case "char" -> Scalar.INT8;
      case "uchar" -> Scalar.UINT8;
      case "short" -> Scalar.INT16;
      case "ushort" -> Scalar.UINT16;
      case "int" -> Scalar.INT32;
      case "uint" -> Scalar.UINT32;
      case "float" -> Scalar.FLOAT32;
      case "double" -> Scalar.FLOAT64;
      default -> Scalar.valueOf(name.toUpperCase(Locale.ROOT));
    };
  }
}
