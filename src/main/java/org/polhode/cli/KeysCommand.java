package org.polhode.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polhode.parameter.Notation;
import org.polhode.scenario.KeyEntry;
import org.polhode.scenario.KeyListing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code polhode keys}. */
@Command(
    name = "keys",
    description = "Lists every key of a scenario's system, with its value and meaning.")
final class KeysCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private ScenarioArguments arguments;

  @Option(names = "--json", description = "Prints JSON, in SI units and to full precision.")
  private boolean json;

  KeysCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    List<KeyEntry> entries = KeyListing.of(arguments.open(terminal));
    if (json) {
      terminal.json(entries.stream().map(entry -> object(entry.key().key(), entry)).toList());
      return;
    }
    for (KeyEntry entry : entries) {
      print("", entry.key().key(), entry);
      entry.inner().forEach(inner -> print("    ", inner.name(), inner));
    }
  }

  private void print(String indent, String name, KeyEntry entry) {
    Notation notation = entry.key().kind().notation();
    String range =
        entry
            .ends()
            .map(ends -> "slider " + KeyEntry.toml(ends.min()) + " to " + KeyEntry.toml(ends.max()))
            .orElse(notation.range());
    String notes =
        notation.symbol() + (notation.symbol().isEmpty() || range.isEmpty() ? "" : "; ") + range;
    terminal
        .out()
        .println(
            indent
                + name
                + entry.value().map(value -> " = " + KeyEntry.toml(value)).orElse(" (not set)"));
    terminal
        .out()
        .println(
            indent + "    " + entry.key().meaning() + (notes.isEmpty() ? "" : " (" + notes + ")"));
  }

  private static Map<String, @Nullable Object> object(String name, KeyEntry entry) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("key", name);
    object.put("meaning", entry.key().meaning());
    object.put("unit", entry.key().kind().notation().symbol());
    object.put("value", entry.value().orElse(null));
    entry.ends().ifPresent(ends -> object.put("min", ends.min()));
    entry.ends().ifPresent(ends -> object.put("max", ends.max()));
    if (!entry.inner().isEmpty()) {
      object.put("keys", entry.inner().stream().map(inner -> object(inner.name(), inner)).toList());
    }
    return object;
  }
}
