package org.polhode;

import java.util.List;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;

/** Scenarios for tests, written as a user would write them. */
public final class Scenarios {
  private Scenarios() {}

  public static Scenario builtIn(String name, String... overrides) {
    return ScenarioReader.open(name, List.of(overrides), warning -> {});
  }

  /** A free body; {@code moments} and {@code omega} are the insides of TOML lists. */
  public static Scenario free(String moments, String omega, String... overrides) {
    return ScenarioReader.parse(text(moments, omega), "test.toml", List.of(overrides));
  }

  public static String text(String moments, String omega) {
    return "[body]\nmoments = [" + moments + "]\n[start]\nomega = [" + omega + "]\n";
  }
}
