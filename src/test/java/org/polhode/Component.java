package org.polhode;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.tomlj.TomlTable;

/** A table of {@code bundled.toml}, with the jars that it claims. */
record Component(TomlTable table, List<Bundle> jars) {
  static Component of(TomlTable table, List<Bundle> bundled) {
    List<String> claimed = strings(table, "jars");
    return new Component(
        table, bundled.stream().filter(jar -> claimed.contains(jar.artifact())).toList());
  }

  static List<String> strings(TomlTable table, String key) {
    return table.getArrayOrEmpty(key).toList().stream().map(String.class::cast).toList();
  }

  boolean claims(String path) {
    return path.substring(path.lastIndexOf('/') + 1).matches(table.getString("files", () -> ""));
  }

  /** The licences and notices in its jars, each once. */
  String carried() {
    return jars.stream().flatMap(Bundle::legalTexts).distinct().collect(joining("\n\n"));
  }

  String carriedFile() {
    return "from-jars/" + strings(table, "jars").get(0) + ".txt";
  }

  List<String> texts() {
    return Stream.concat(
            carried().isEmpty() ? Stream.empty() : Stream.of(carriedFile()),
            strings(table, "texts").stream().map(name -> name + ".txt"))
        .toList();
  }

  /** Its paragraph of {@code index.txt}. */
  String paragraph() {
    return table.getString("name")
        + (jars.isEmpty() ? "" : "\n  Jars: " + versions())
        + ("\n  Licence: " + table.getString("licence"))
        + ("\n  Source: " + table.getString("source"))
        + ("\n  Texts: " + String.join(", ", texts()) + "\n");
  }

  /** Its row of the manual's table. */
  String row() {
    String source = table.getString("source").replaceAll("https:.*", "<$0>");
    return "| %s | %s | %s | %s |\n"
        .formatted(table.getString("name"), versions(), table.getString("licence"), source);
  }

  private String versions() {
    return jars.stream()
        .map(jar -> jar.artifact() + " " + jar.version())
        .distinct()
        .sorted()
        .collect(joining(", "));
  }
}
