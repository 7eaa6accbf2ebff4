package org.polhode.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.dynamics.Solver;
import org.polhode.math.Numerals;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Notation;
import org.polhode.parameter.Parameter;
import org.polhode.system.Systems;
import org.polhode.system.kit.AttitudeKeys;
import org.polhode.system.kit.SpinKeys;
import org.polhode.system.kit.UsualLayers;

/** Writes the manual's tables of keys from their declarations. */
final class KeyTables {
  /** Keys that several systems have, and that the page gives once. */
  private record Shared(String title, List<? extends Parameter<?>> keys) {}

  private static final List<Shared> SHARED =
      List.of(
          new Shared("Body", BodyKeys.ALL.stream().filter(key -> !key.isDerived()).toList()),
          new Shared("Spin", SpinKeys.ALL),
          new Shared("Attitude", AttitudeKeys.ALL),
          new Shared("Solver", Solver.KEYS),
          new Shared("Usual layers", UsualLayers.ALL),
          new Shared("Twin and section", StudyKeys.ALL));

  private KeyTables() {}

  static String markdown() {
    List<Parameter<?>> common = new ArrayList<>(Keys.of(Systems.ALL.get(0)));
    Systems.ALL.forEach(system -> common.retainAll(Keys.of(system)));
    common.add(0, KeyListing.FORMAT);
    List<String> blocks = new ArrayList<>(List.of("## Every scenario", table(common)));
    blocks.add("## Shared by several systems");
    for (Shared shared : SHARED) {
      blocks.add("### " + shared.title);
      blocks.add(table(shared.keys));
    }
    blocks.add("## Systems");
    for (DynamicalSystem system : Systems.ALL) {
      List<Parameter<?>> own = Keys.of(system);
      own.removeAll(common);
      SHARED.forEach(shared -> own.removeAll(shared.keys));
      blocks.addAll(List.of("### `" + system.name() + "`", introduction(system), table(own)));
    }
    return blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n\n"));
  }

  private static String introduction(DynamicalSystem system) {
    List<Parameter<?>> keys = Keys.of(system);
    List<String> links =
        SHARED.stream()
            .filter(shared -> shared.keys.stream().anyMatch(keys::contains))
            .map(shared -> link(shared, keys::contains))
            .toList();
    return Stream.concat(
            links.isEmpty() ? Stream.empty() : Stream.of("Also " + String.join(", ", links) + "."),
            system.alternatives().stream().map(forms -> choice(forms, keys::contains)))
        .collect(Collectors.joining("\n"));
  }

  private static String link(Shared shared, Predicate<Parameter<?>> has) {
    String title = shared.title.toLowerCase(Locale.ROOT);
    String only =
        shared.keys.stream().allMatch(has)
            ? ""
            : " (only " + names(shared.keys.stream().filter(has)) + ")";
    return "[" + title + "](#" + title.replace(' ', '-') + ")" + only;
  }

  private static String choice(Alternatives forms, Predicate<Parameter<?>> has) {
    return forms.forms().stream()
        .map(form -> names(form.keys().stream().filter(has)))
        .filter(names -> !names.isEmpty())
        .collect(
            Collectors.joining("; ", forms.required() ? "- One of: " : "- At most one of: ", "."));
  }

  private static String names(Stream<? extends Parameter<?>> keys) {
    return keys.map(key -> "`" + key.key() + "`").collect(Collectors.joining(", "));
  }

  private static String table(List<? extends Parameter<?>> keys) {
    List<String> rows =
        new ArrayList<>(
            List.of("| Key | Unit | Default | Range | Meaning |", "|---|---|---|---|---|"));
    for (Parameter<?> key : keys) {
      KeyEntry entry = KeyEntry.usual(key);
      rows.add(row(key.key(), entry));
      entry.inner().stream()
          .filter(inner -> SHARED.stream().noneMatch(shared -> shared.keys.contains(inner.key())))
          .forEach(inner -> rows.add(row(key.key() + "[]." + inner.name(), inner)));
    }
    return keys.isEmpty() ? "" : String.join("\n", rows);
  }

  private static String row(String name, KeyEntry entry) {
    Parameter<?> key = entry.key();
    Notation notation = key.kind().notation();
    String usual =
        key.defaultInWords().isEmpty()
            ? entry.value().map(KeyTables::brief).orElse("")
            : key.defaultInWords();
    return Stream.of("`" + name + "`", notation.symbol(), usual, notation.range(), key.meaning())
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static String brief(Object data) {
    return data instanceof Double number ? Numerals.brief(number, 7) : KeyEntry.toml(data);
  }
}
