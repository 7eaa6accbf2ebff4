package org.polhode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.polhode.io.BadInputException;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a scenario and change it. */
final class ScenarioArguments {
  static final String SCENARIO =
      "A built-in name, a .toml file, a mesh (STL, 3MF, OBJ, PLY, glTF, OFF), a robot (URDF, SDF, MJCF), or a gyroscope recording (CSV, Excel).";
  static final String SET = "Overrides a key, in TOML syntax: start.omega=[0,1,0].";

  @Parameters(paramLabel = "SCENARIO", description = SCENARIO)
  private String scenario;

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = SET)
  private List<String> overrides = new ArrayList<>();

  Scenario open(Terminal terminal) {
    return ScenarioReader.open(scenario, overrides, terminal::warn);
  }

  void checkIsNot(Scenario opened, Path output) {
    checkIsNot(scenario, opened, output);
  }

  /** Refuses to write a result over a file that it comes from. */
  static void checkIsNot(String argument, Scenario opened, Path output) {
    if (opened.isLinkedTo(output)) {
      throw new BadInputException(
          output + " is a file that the scenario reads. Give -o another name.");
    }
    try {
      Optional<Path> input = ScenarioReader.fileOf(argument);
      if (input.isPresent() && Files.exists(output) && Files.isSameFile(input.get(), output)) {
        throw new BadInputException(output + " is the scenario itself. Give -o another name.");
      }
    } catch (IOException e) {
      throw BadInputException.of("write", output, e);
    }
  }
}
