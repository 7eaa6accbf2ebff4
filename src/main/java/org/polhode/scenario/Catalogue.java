package org.polhode.scenario;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.polhode.io.Resources;

/** The built-in scenarios: the files of {@code assets/scenarios} that its index lists. */
public final class Catalogue {
  public static final String DEFAULT = "t-handle";

  /** A heading of the gallery, and the scenarios under it. */
  public record Topic(String title, List<String> names) {}

  /**
   * The index has each topic's title, in course order, and indented under it a line to a scenario:
   * its name, then any sources after a colon, parted by semicolons.
   */
  private static final String INDEX = read("index.txt");

  private static final List<Topic> TOPICS =
      Stream.of(INDEX.split("\\R(?=\\S)", -1))
          .map(part -> part.lines().map(line -> line.split(":", 2)[0].strip()).toList())
          .map(lines -> new Topic(lines.get(0), lines.subList(1, lines.size())))
          .toList();

  private Catalogue() {}

  public static List<Topic> topics() {
    return TOPICS;
  }

  public static List<String> names() {
    return TOPICS.stream().flatMap(topic -> topic.names.stream()).toList();
  }

  /** Where textbooks treat a scenario, one book to an item, such as "Thomson 5.11, 5.12". */
  public static List<String> sources(String name) {
    return INDEX
        .lines()
        .map(line -> line.strip().split(": ", 2))
        .filter(parts -> parts.length == 2 && parts[0].equals(name))
        .flatMap(parts -> Stream.of(parts[1].split("; ", -1)))
        .toList();
  }

  public static Scenario get(String name) {
    return ScenarioReader.parse(text(name), name, List.of());
  }

  static String text(String name) {
    return read(name + ".toml");
  }

  private static String read(String file) {
    return new String(Resources.asset("scenarios/" + file), StandardCharsets.UTF_8);
  }
}
