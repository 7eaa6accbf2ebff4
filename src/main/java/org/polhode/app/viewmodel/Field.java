package org.polhode.app.viewmodel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.parameter.Parameter;

/** A labelled row of things to type, such as the three numbers of a position. */
public record Field(String label, String unit, List<Cell> cells, String meaning) {
  public Field(String label, String unit, List<Cell> cells) {
    this(label, unit, cells, label);
  }

  /** With the key's meaning for its tooltip. */
  Field setting(Parameter<?> key) {
    return new Field(label, unit, cells, key.meaning());
  }

  /** {@code accept} takes typed text, or throws {@link BadInputException}. */
  public record Cell(Supplier<String> text, Consumer<String> accept) {}

  static Field number(
      String label, Unit unit, Supplier<Optional<Double>> value, DoubleConsumer accept) {
    return new Field(label, unit.symbol(), List.of(cell(unit, value, accept)));
  }

  static Field numbers(
      String label, Unit unit, Supplier<List<Double>> values, Consumer<List<Double>> accept) {
    IntFunction<Cell> cell =
        index ->
            cell(
                unit,
                () -> values.get().stream().skip(index).findFirst(),
                typed -> {
                  List<Double> changed = new ArrayList<>(values.get());
                  changed.set(index, typed);
                  accept.accept(changed);
                });
    return new Field(
        label, unit.symbol(), IntStream.range(0, values.get().size()).mapToObj(cell).toList());
  }

  private static Cell cell(Unit unit, Supplier<Optional<Double>> value, DoubleConsumer accept) {
    return new Cell(
        () -> value.get().map(si -> Numerals.brief(si / unit.size(), 5)).orElse(""),
        typed -> accept.accept(unit.read(typed)));
  }
}
