package org.polhode.cli;

import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.polhode.dynamics.Fact;
import org.polhode.dynamics.Motion;
import org.polhode.math.Numerals;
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

  InfoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Scenario scenario = arguments.open(terminal);
    Motion motion = scenario.solve();
    if (json) {
      printJson(scenario, motion);
      return;
    }
    terminal.out().println(scenario.title().replaceAll("\\p{Cc}", " "));
    terminal.out().println(motion.summary());
    terminal.out().println();
    for (Fact fact : motion.facts()) {
      Object value = fact.value();
      if (value != null) {
        String label = fact.label() + " ".repeat(Math.max(1, LABEL_WIDTH - fact.label().length()));
        terminal.out().println(label + readable(value) + fact.unit().suffix());
      }
    }
  }

  private void printJson(Scenario scenario, Motion motion) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("title", scenario.title());
    object.put("system", scenario.system().name());
    object.put("summary", motion.summary());
    motion.facts().forEach(fact -> object.put(fact.key(), fact.value()));
    terminal
        .out()
        .println(
            new GsonBuilder()
                .serializeNulls()
                .disableHtmlEscaping()
                .setPrettyPrinting()
                .create()
                .toJson(object));
  }

  private static String readable(Object value) {
    if (value instanceof List<?> list) {
      boolean rows = !list.isEmpty() && list.get(0) instanceof List;
      return list.stream()
          .map(InfoCommand::readable)
          .collect(
              Collectors.joining(rows ? System.lineSeparator() + " ".repeat(LABEL_WIDTH) : ", "));
    }
    if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    return value instanceof Double number ? Numerals.brief(number, 9) : value.toString();
  }
}
