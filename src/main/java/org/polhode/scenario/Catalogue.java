package org.polhode.scenario;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.polhode.io.Resources;

/** The built-in scenarios: the files of {@code assets/scenarios} that its index lists. */
public final class Catalogue {
  public static final String DEFAULT = "t-handle";

  private static final List<String> NAMES = read("index.txt").lines().toList();

  private Catalogue() {}

  public static List<String> names() {
    return NAMES;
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
