package org.polhode.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polhode.export.Progress;
import org.polhode.export.sweep.SweepFormat;
import org.polhode.io.AtomicFile;
import org.polhode.io.BadInputException;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Theme;
import org.polhode.sweep.Metric;
import org.polhode.sweep.Row;
import org.polhode.sweep.Sweep;
import org.polhode.sweep.Variation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code polhode sweep}. */
@Command(name = "sweep", description = "Measures one run for each value of a key.")
final class SweepCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private ScenarioArguments arguments;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "KEY=VALUES",
      description =
          "KEY=A,B,... or KEY=FROM:TO:N, with at most 10,000 values, which may carry units. start.omega[2] is the second number of a list.")
  private String vary = "";

  @Option(names = "--log", description = "Spaces FROM:TO:N by ratio, and plots the key so.")
  private boolean logarithmic;

  @Option(
      names = "--measure",
      required = true,
      split = ",",
      paramLabel = "NAME",
      description =
          "A number of info --json, first_flip, or min:, max: or last: before a CSV column.")
  private List<String> measures = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A .csv, .png or .svg file. Default: CSV on standard output.")
  private @Nullable Path output;

  SweepCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (measures.isEmpty()) {
      throw new BadInputException("Give --measure a name, such as first_flip.");
    }
    SweepFormat format = output == null ? SweepFormat.CSV : SweepFormat.of(output, measures.size());
    Scenario scenario = arguments.open(terminal);
    Sweep sweep =
        new Sweep(
            Variation.parse(scenario, vary, logarithmic),
            Metric.named(measures, scenario),
            format != SweepFormat.CSV);
    // The runs come after the file is opened, so one that cannot be written is refused at once.
    AtomicFile.Content content = out -> format.write(sweep, rows(sweep), Theme.LIGHT, out);
    if (output == null) {
      terminal.write(content);
    } else {
      arguments.checkIsNot(scenario, output);
      AtomicFile.writeOrKeep(output, content);
    }
  }

  private List<Row> rows(Sweep sweep) {
    List<Row> rows = new ArrayList<>();
    long began = System.nanoTime();
    sweep.run(
        row -> {
          rows.add(row);
          row.warnings().forEach(terminal::warn);
          double elapsed = (System.nanoTime() - began) * 1e-9;
          terminal.progress(new Progress(rows.size(), sweep.variation().count(), elapsed), "Run");
        },
        () -> false);
    return rows;
  }
}
