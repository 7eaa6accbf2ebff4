package org.polhode.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polhode.export.CsvTable;
import org.polhode.export.Times;
import org.polhode.io.AtomicFile;
import org.polhode.io.BadInputException;
import org.polhode.math.Numerals;
import org.polhode.memory.Footprint;
import org.polhode.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code polhode simulate}. */
@Command(name = "simulate", description = "Writes states as CSV.")
final class SimulateCommand implements Runnable {
  private static final int DEFAULT_STEPS = 1000;

  private final Terminal terminal;

  @Mixin private ScenarioArguments arguments;

  @Option(
      names = "--times",
      split = ",",
      paramLabel = "T",
      converter = Seconds.class,
      description = "The times of the rows, in simulated seconds.")
  private @Nullable List<Double> times;

  @Option(
      names = "--step",
      paramLabel = "DT",
      converter = Seconds.class,
      description = "The time between rows, from 0 to the duration. Default: a thousandth of it.")
  private @Nullable Double step;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  private @Nullable Path output;

  SimulateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Footprint.keepingSmall(this::simulate);
  }

  private void simulate() {
    Scenario scenario = arguments.open(terminal);
    CsvTable table = new CsvTable(scenario, rows(scenario));
    table.stops().forEach(stop -> terminal.warn(stop + " Later rows hold its last state."));
    if (output != null) {
      arguments.checkIsNot(scenario, output);
      AtomicFile.writeOrKeep(output, table::write);
      return;
    }
    terminal.write(table::write);
  }

  private Times rows(Scenario scenario) {
    double duration = scenario.duration();
    if (times != null && step != null) {
      throw new BadInputException("Give --times or --step, not both.");
    }
    if (times != null) {
      return Times.of(times);
    }
    return Times.every(
            step != null ? step : Numerals.rounded(duration / DEFAULT_STEPS, 15), duration)
        .from(scenario.times().least());
  }
}
