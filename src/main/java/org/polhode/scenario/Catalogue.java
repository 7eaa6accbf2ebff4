package org.polhode.scenario;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.polhode.io.Resources;

/** The built-in scenarios: the files of {@code assets/scenarios} that its index lists. */
public final class Catalogue {
  public static final String DEFAULT = "t-handle";

  /** A heading of the gallery, and the scenarios under it. */
  public record Topic(String title, List<String> names) {}

  /** Each line of the index is a topic, a colon, and names. */
  private static final List<Topic> TOPICS =
      read("index.txt")
          .lines()
          .map(line -> line.split(": ", 2))
          .map(parts -> new Topic(parts[0], List.of(parts[1].split(" ", -1))))
          .toList();

  private Catalogue() {}

  public static List<Topic> topics() {
    return TOPICS;
  }

  public static List<String> names() {
    return TOPICS.stream().flatMap(topic -> topic.names.stream()).toList();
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
