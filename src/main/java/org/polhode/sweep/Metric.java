package org.polhode.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.polhode.claim.Dash;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Quantity;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.math.Unit;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Scenario;

/** One number that can be measured on a run. A column's theory is its dashed twin. */
public final class Metric {
  private static final String FIRST_FLIP = "first_flip";
  private static final String PREDICTED = Dash.PREFIX;
  private static final Pattern PLACED = Pattern.compile("(\\w+)\\[([1-9]\\d{0,5})]");

  /** What is taken from a CSV column. */
  enum Part {
    MAX("Greatest"),
    MIN("Least"),
    LAST("Last");

    private final String word;

    Part(String word) {
      this.word = word;
    }

    String of(String column) {
      return name().toLowerCase(Locale.ROOT) + ":" + column;
    }
  }

  private final String name;
  private final String label;
  private final Unit unit;
  private final Meaning meaning;
  private final Function<Trial, OptionalDouble> measured;
  private final Function<Trial, OptionalDouble> predicted;

  private Metric(
      String name,
      String label,
      Unit unit,
      Meaning meaning,
      Function<Trial, OptionalDouble> measured,
      Function<Trial, OptionalDouble> predicted) {
    this.name = name;
    this.label = label;
    this.unit = unit;
    this.meaning = meaning;
    this.measured = measured;
    this.predicted = predicted;
  }

  private static Metric firstFlip() {
    return new Metric(
        FIRST_FLIP,
        "Time to the first flip",
        Unit.SECOND,
        Meaning.OMEGA,
        Trial::firstFlip,
        trial -> trial.fact(PREDICTED + FIRST_FLIP, 0));
  }

  private static Metric of(Fact fact, int place) {
    String suffix = place == 0 ? "" : "[" + place + "]";
    return new Metric(
        fact.key() + suffix,
        (fact.label() + " " + suffix).strip(),
        fact.unit(),
        Meaning.NEUTRAL,
        trial -> trial.fact(fact.key(), place),
        trial -> OptionalDouble.empty());
  }

  private static Metric of(Quantity column, Part part) {
    // A legend's word, such as "Measured", means little away from its chart.
    boolean wordy = column.symbol().matches(".*[a-z]{3}.*");
    return new Metric(
        part.of(column.key()),
        part.word + " " + (wordy ? column.key().replace('_', ' ') : column.symbol()),
        column.unit(),
        column.meaning(),
        trial -> trial.column(column.key(), part),
        trial -> trial.column(PREDICTED + column.key(), part));
  }

  private static Stream<Metric> ofColumns(Trial trial) {
    return trial.columns().stream()
        .flatMap(column -> Stream.of(Part.values()).map(part -> of(column, part)));
  }

  /** Those worth offering for a scenario, starting with the likeliest to be wanted. */
  public static List<Metric> offered(Scenario scenario) {
    Trial trial = new Trial(scenario, () -> false);
    List<Metric> all = new ArrayList<>();
    List<String> plotted =
        scenario.charts().stream()
            .flatMap(chart -> chart.quantities().stream())
            .map(Quantity::key)
            .toList();
    trial.columns().stream()
        .filter(column -> !column.equals(Quantity.TIME) && !column.key().startsWith(PREDICTED))
        .sorted(
            Comparator.comparingInt(
                column ->
                    plotted.contains(column.key())
                        ? plotted.indexOf(column.key())
                        : plotted.size()))
        .forEach(column -> Stream.of(Part.values()).forEach(part -> all.add(of(column, part))));
    all.addAll(
        Math.min(all.size(), Part.values().length),
        trial.facts().stream()
            .filter(fact -> fact.value() instanceof Number)
            .map(fact -> of(fact, 0))
            .toList());
    if (trial.firstFlip().isPresent()
        || trial.facts().stream().anyMatch(fact -> fact.key().equals(PREDICTED + FIRST_FLIP))) {
      all.add(trial.firstFlip().isPresent() ? 0 : Part.values().length, firstFlip());
    }
    return List.copyOf(all);
  }

  /** Refuses a name that means nothing for the scenario's system, and gives the nearest. */
  public static List<Metric> named(List<String> names, Scenario scenario) {
    Trial trial = new Trial(scenario, () -> false);
    return names.stream().map(name -> named(name.strip(), trial)).toList();
  }

  private static Metric named(String name, Trial trial) {
    Matcher placed = PLACED.matcher(Places.numbered(name));
    int place = placed.matches() ? Integer.parseInt(placed.group(2)) : 0;
    String key = place > 0 ? placed.group(1) : name;
    for (Fact fact : trial.facts()) {
      if (fact.key().equals(key)) {
        checkIsNumber(fact, place, name);
        return of(fact, place);
      }
    }
    List<Metric> others = Stream.concat(Stream.of(firstFlip()), ofColumns(trial)).toList();
    List<String> known =
        Stream.concat(others.stream().map(Metric::name), trial.facts().stream().map(Fact::key))
            .toList();
    if (known.contains(name)) {
      return others.get(known.indexOf(name));
    }
    String column = Part.MAX.of(name);
    throw new BadInputException(
        "Unknown measure %s. Did you mean %s?"
            .formatted(
                Spelling.quoted(name),
                known.contains(column) ? column : Spelling.nearest(name, known)));
  }

  private static void checkIsNumber(Fact fact, int place, String name) {
    Object value = fact.value();
    if (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Number) {
      if (place == 0 || place > list.size()) {
        throw new BadInputException(
            "%s has %d numbers. Name one, as in %s[1]."
                .formatted(fact.key(), list.size(), fact.key()));
      }
    } else if (value != null && (place > 0 || !(value instanceof Number))) {
      throw new BadInputException(name + " is not a number, so it cannot be a measure.");
    }
  }

  /** As it is typed, and as its CSV column is headed. */
  public String name() {
    return name;
  }

  public String label() {
    return label;
  }

  /** The one in which it is shown. Its values are SI. */
  public Unit unit() {
    return unit;
  }

  public Meaning meaning() {
    return meaning;
  }

  /** What a legend calls its theory. */
  public String theory() {
    return hasLaw() ? "Logarithmic law" : name.replace(":", ":" + PREDICTED);
  }

  /** Whether theory predicts this very number. A column's twin may give only its mean or trend. */
  public boolean hasLaw() {
    return name.equals(FIRST_FLIP);
  }

  Reading read(Trial trial, boolean withTheory) {
    return new Reading(
        measured.apply(trial), withTheory ? predicted.apply(trial) : OptionalDouble.empty());
  }
}
