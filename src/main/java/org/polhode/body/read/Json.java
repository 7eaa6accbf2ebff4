package org.polhode.body.read;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;

/**
 * A value in a glTF document, or the lack of one. One of the wrong type is refused by its name.
 *
 * @param value a map or list of these, a number, a string, a boolean, or null
 */
record Json(String name, @Nullable Object value) {
  private static final int MOST_VALUES = 4_000_000;
  private static final int DEEPEST = 64;

  /** Large, and of no use here. */
  private static final Set<String> SKIPPED =
      Set.of("images", "animations", "extras", "min", "max", "name");

  static Json read(Reader text) throws IOException {
    JsonReader reader = new JsonReader(text);
    reader.setStrictness(Strictness.LENIENT);
    try {
      return read(reader, "document", 0, new int[1]);
    } catch (MalformedJsonException
        | EOFException
        | IllegalStateException
        | NumberFormatException e) {
      Matcher line = Pattern.compile("line \\d+").matcher(reader.toString());
      throw new BadInputException(
          (line.find() ? line.group() + ": " : "") + "Its JSON is damaged or cut off.");
    }
  }

  private static Json read(JsonReader reader, String name, int depth, int[] count)
      throws IOException {
    if (depth > DEEPEST || ++count[0] > MOST_VALUES) {
      throw new BadInputException(
          "Its JSON passes the limit of 4 million values, nested " + DEEPEST + " deep.");
    }
    switch (reader.peek()) {
      case BEGIN_OBJECT -> {
        Map<String, Json> members = new HashMap<>(4);
        for (reader.beginObject(); reader.hasNext(); ) {
          String key = reader.nextName().intern();
          if (SKIPPED.contains(key)) {
            reader.skipValue();
          } else {
            members.put(key, read(reader, key, depth + 1, count));
          }
        }
        reader.endObject();
        return new Json(name, members);
      }
      case BEGIN_ARRAY -> {
        List<Json> items = new ArrayList<>();
        for (reader.beginArray(); reader.hasNext(); ) {
          items.add(read(reader, name, depth + 1, count));
        }
        reader.endArray();
        return new Json(name, items);
      }
      case NUMBER -> {
        return new Json(name, reader.nextDouble());
      }
      case BOOLEAN -> {
        return new Json(name, reader.nextBoolean());
      }
      case NULL -> {
        reader.nextNull();
        return new Json(name, null);
      }
      default -> {
        return new Json(name, reader.nextString());
      }
    }
  }

  boolean exists() {
    return value != null;
  }

  Json get(String key) {
    return value instanceof Map<?, ?> map && map.get(key) instanceof Json member
        ? member
        : new Json(key, null);
  }

  /** The item of this list that another value numbers. */
  Json at(Json index) {
    int i = index.whole();
    if (value instanceof List<?> list && i < list.size() && list.get(i) instanceof Json item) {
      return item;
    }
    throw new BadInputException(
        "It uses number "
            + i
            + " of its "
            + name
            + ", which it does not hold. The file is damaged.");
  }

  List<Json> items() {
    if (value instanceof List<?> list) {
      return list.stream().map(Json.class::cast).toList();
    }
    if (exists()) {
      throw wrong("a list");
    }
    return List.of();
  }

  String text() {
    return value instanceof String text ? text : "";
  }

  boolean isTrue() {
    return value instanceof Boolean flag && flag;
  }

  double number() {
    if (value instanceof Double number) {
      return number;
    }
    throw wrong("a number");
  }

  int whole() {
    double number = number();
    if (number < 0 || number != (int) number) {
      throw wrong("a whole number");
    }
    return (int) number;
  }

  int wholeOr(int usual) {
    return exists() ? whole() : usual;
  }

  /** As many numbers as are usual. */
  double[] numbersOr(double... usual) {
    double[] numbers = exists() ? items().stream().mapToDouble(Json::number).toArray() : usual;
    if (numbers.length != usual.length) {
      throw wrong(usual.length + " numbers");
    }
    return numbers;
  }

  BadInputException wrong(String wanted) {
    return new BadInputException(
        "Its "
            + Spelling.quoted(name)
            + " is "
            + (exists() ? "not " + wanted : "missing")
            + ". The file is damaged.");
  }
}
