package org.polhode.parameter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;

/**
 * The type of a parameter: how its value is checked, and how it looks as plain data. Plain data is
 * what TOML holds: numbers, strings, booleans, lists and maps.
 *
 * @param <T> the type of the value
 * @param reader turns plain data into a value, or throws {@link BadInputException}
 * @param writer turns a value into plain data that reads back the same
 * @param notation what the manual and {@code polhode keys} say of it
 */
public record Kind<T>(Function<Object, T> reader, Function<T, Object> writer, Notation notation) {
  public static final Kind<Boolean> FLAG = plain(Boolean.class, "true or false");
  public static final Kind<String> TEXT = plain(String.class, "text in quotes");

  public Kind(Function<Object, T> reader, Function<T, Object> writer) {
    this(reader, writer, Notation.of(""));
  }

  /** The same kind, with other words for what may be written. */
  public Kind<T> ranging(String words) {
    return noted(notation.ranging(words));
  }

  public Kind<T> noted(Notation other) {
    return new Kind<>(reader, writer, other);
  }

  public T read(Object data) {
    return reader.apply(data);
  }

  public Object write(T value) {
    return writer.apply(value);
  }

  /** The same kind, less the values that fail a test. */
  public Kind<T> where(Predicate<T> test, String otherwise) {
    return new Kind<>(
        data -> {
          T value = read(data);
          if (!test.test(value)) {
            throw new BadInputException(otherwise);
          }
          return value;
        },
        writer,
        notation);
  }

  /** Another type that is stored as this one. */
  public <U> Kind<U> as(Function<T, U> from, Function<U, T> to) {
    return new Kind<>(reader.andThen(from), writer.compose(to), notation);
  }

  private static <T> Kind<T> plain(Class<T> type, String expected) {
    return new Kind<>(
        data -> {
          if (!type.isInstance(data)) {
            throw mismatch(expected, data);
          }
          return type.cast(data);
        },
        value -> value,
        Notation.of(expected));
  }

  /** A finite number in an SI unit, or a string that carries a unit of its own. */
  public static Kind<Double> number(Unit unit) {
    return new Kind<>(
        data -> {
          if (data instanceof String typed) {
            return unit.read(typed);
          }
          if (data instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
          }
          throw mismatch("a finite number", data);
        },
        value -> value,
        Notation.of(unit, ""));
  }

  public static Kind<Double> number(Unit unit, double least, double most) {
    return number(unit)
        .where(
            value -> value >= least && value <= most,
            "It must be from " + Numerals.brief(least, 6) + " to " + unit.format(most, 6) + ".")
        .ranging(Numerals.brief(least, 6) + " to " + Numerals.brief(most, 6));
  }

  public static Kind<Integer> whole(int least, int most) {
    Kind<Double> checked =
        number(Unit.NONE)
            .where(
                value -> value >= least && value <= most && value == Math.rint(value),
                "It must be a whole number from " + least + " to " + most + ".");
    return new Kind<>(
        data -> checked.read(data).intValue(),
        value -> value,
        Notation.of(Unit.NONE, "a whole number from " + least + " to " + most));
  }

  public static Kind<Vector3D> vector(Unit unit) {
    return numbers(number(unit), 3, "numbers").as(v -> Vectors.of(v::get), Vectors::toList);
  }

  /** A vector whose parts are called by a letter: ω₁, ω₂ and ω₃. */
  public static Kind<Vector3D> vector(Unit unit, String letter) {
    Kind<Vector3D> vector = vector(unit);
    return vector.noted(vector.notation.numbered(3, letter));
  }

  /** A list of exactly so many numbers, of which one can be named, as in {@code key[2]}. */
  public static Kind<List<Double>> numbers(Kind<Double> element, int count, String things) {
    Kind<List<Double>> list = list(element, count, things);
    return list.noted(list.notation.numbered(count, ""));
  }

  /** A list of any length. */
  public static <T> Kind<List<T>> list(Kind<T> element) {
    return new Kind<>(
        data -> {
          if (!(data instanceof List<?> list)) {
            throw mismatch("a list in square brackets", data);
          }
          return list.stream().map(element::read).toList();
        },
        values -> values.stream().map(element::write).toList(),
        element.notation.gathered("a list"));
  }

  /** A table of some keys, such as one wheel's. {@code thing} begins its refusal: "A wheel". */
  public static <T> Kind<T> table(
      String thing,
      List<? extends Parameter<?>> keys,
      Function<Settings, T> read,
      Function<T, Map<String, Object>> write) {
    List<Parameter<?>> inner = List.copyOf(keys);
    Kind<Parameter<?>> names = choice(inner, Parameter::key);
    return new Kind<>(
        data -> {
          if (!(data instanceof Map<?, ?> table)) {
            throw new BadInputException(
                "%s is a table, whose keys are %s."
                    .formatted(
                        thing, String.join(", ", inner.stream().map(Parameter::key).toList())));
          }
          Settings given = Settings.EMPTY;
          for (Map.Entry<?, ?> entry : table.entrySet()) {
            given = given.withData(names.read(entry.getKey()), entry.getValue());
          }
          return read.apply(given);
        },
        write::apply,
        Notation.ofTable(inner));
  }

  /**
   * An array of tables. A refusal's key starts with the table's number, as in {@code [2].radius}.
   */
  public static <T> Kind<List<T>> tables(Kind<T> table) {
    Kind<List<Object>> raw = list(new Kind<>(data -> data, data -> data));
    return new Kind<>(
        data -> {
          List<T> values = new ArrayList<>();
          for (Object entry : raw.read(data)) {
            try {
              values.add(table.read(entry));
            } catch (BadInputException e) {
              throw new BadInputException(
                  "[" + (values.size() + 1) + "]" + e.key().map(key -> "." + key).orElse(""),
                  e.explanation());
            }
          }
          return List.copyOf(values);
        },
        list(table).writer,
        table.notation.ranging("tables"));
  }

  /** A list of exactly so many {@code things}. */
  public static <T> Kind<List<T>> list(Kind<T> element, int count, String things) {
    Kind<List<T>> any = list(element);
    return new Kind<>(
        data -> {
          if (!(data instanceof List<?> list) || list.size() != count) {
            throw mismatch("a list of " + count + " " + things, data);
          }
          return any.read(data);
        },
        any.writer,
        element.notation.gathered(count + " " + things));
  }

  /** One of a few values, each written as its name. */
  public static <T> Kind<T> choice(List<T> values, Function<T, String> name) {
    List<String> names = values.stream().map(name).toList();
    return TEXT.as(
            typed -> {
              if (!names.contains(typed)) {
                throw new BadInputException(
                    "%s is not one of %s. Did you mean \"%s\"?"
                        .formatted(
                            Spelling.quoted(typed),
                            String.join(", ", names),
                            Spelling.nearest(typed, names)));
              }
              return values.get(names.indexOf(typed));
            },
            name)
        .ranging(names.stream().map(each -> '"' + each + '"').collect(Collectors.joining(", ")));
  }

  /** One of an enum's constants, written in lower case with hyphens. */
  public static <T extends Enum<T>> Kind<T> choice(Class<T> type) {
    return choice(
        List.of(type.getEnumConstants()), c -> c.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  private static BadInputException mismatch(String expected, Object data) {
    String found = data.toString();
    if (data instanceof List<?> list) {
      found = "a list of " + list.size();
    } else if (data instanceof Map) {
      found = "a table";
    } else if (data instanceof String text) {
      found = Spelling.quoted(text);
    }
    return new BadInputException("Expected " + expected + ", but found " + found + ".");
  }
}
