package org.polhode.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Motion;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.parameter.Kind;
import org.polhode.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code polhode info}. */
@Command(name = "info", description = "Prints mass properties and analysis.")
final class InfoCommand implements Runnable {
  private static final int LABEL_WIDTH = 20;

  private final Terminal terminal;

  @Mixin private ScenarioArguments arguments;

  @Option(names = "--json", description = "Prints JSON, in SI units and to full precision.")
  private boolean json;

  @Option(
      names = "--about",
      paramLabel = "X,Y,Z",
      description = "Also gives the tensor about this point of the body.")
  private @Nullable String about;

  @Option(
      names = "--turn",
      paramLabel = "X,Y,Z",
      description = "Gives that tensor in axes turned by these angles about x, y and z.")
  private @Nullable String turns;

  @Option(
      names = "--axis",
      paramLabel = "X,Y,Z",
      description = "Also gives the moment about the line with this direction.")
  private @Nullable String axis;

  InfoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Scenario scenario = arguments.open(terminal);
    Motion motion = scenario.solve();
    List<Fact> facts = new ArrayList<>(motion.facts());
    if (about != null || turns != null || axis != null) {
      Vector3D point = vector("--about", about, Unit.METRE).orElse(motion.body().centre());
      facts.addAll(
          Fact.about(
              motion.body(),
              point,
              vector("--turn", turns, Unit.RADIAN).orElse(Vector3D.ZERO),
              vector("--axis", axis, Unit.NONE)));
    }
    if (json) {
      printJson(scenario, motion, facts);
      return;
    }
    terminal.out().println(scenario.title().replaceAll("\\p{Cc}", " "));
    terminal.out().println(motion.summary());
    terminal.out().println();
    for (Fact fact : facts) {
      if (fact.value() != null) {
        String label = fact.label() + " ".repeat(Math.max(1, LABEL_WIDTH - fact.label().length()));
        terminal
            .out()
            .println(
                label
                    + fact.readable(9)
                        .replace("\n", System.lineSeparator() + " ".repeat(LABEL_WIDTH)));
      }
    }
  }

  private void printJson(Scenario scenario, Motion motion, List<Fact> facts) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("title", scenario.title());
    object.put("system", scenario.system().name());
    object.put("summary", motion.summary());
    facts.forEach(fact -> object.put(fact.key(), fact.value()));
    terminal.json(object);
  }

  private static Optional<Vector3D> vector(String option, @Nullable String typed, Unit unit) {
    try {
      return Optional.ofNullable(typed)
          .map(
              text ->
                  Kind.vector(unit).read(List.of(text.replaceAll("[\\[\\]]", "").split(",", -1))));
    } catch (BadInputException e) {
      throw new BadInputException(option + ": " + e.explanation());
    }
  }
}
