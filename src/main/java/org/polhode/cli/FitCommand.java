package org.polhode.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.polhode.dynamics.Replay;
import org.polhode.io.BadInputException;
import org.polhode.math.Vectors;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;
import org.polhode.scenario.ScenarioWriter;
import org.polhode.toss.Estimate;
import org.polhode.toss.Findings;
import org.polhode.toss.FittedFlight;
import org.polhode.toss.Flight;
import org.polhode.toss.TossKeys;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code polhode fit}. */
@Command(
    name = "fit",
    description = "Finds the flights in a gyroscope recording, and the body's moments.")
final class FitCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "RECORDING",
      description = "A CSV table or a zip, or a scenario that names one.")
  private String recording = "";

  @Option(names = "--json", description = "Prints JSON, in SI units and to full precision.")
  private boolean json;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Settles how it is read: recording.unit=deg/s, recording.scale=0.061.")
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Also saves the fitted body as a scenario.")
  private @Nullable Path output;

  FitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Scenario scenario = ScenarioReader.openRecording(recording, overrides, terminal::warn);
    Findings findings = TossKeys.findings(scenario.settings());
    if (output != null) {
      Replay.Sequel sequel =
          scenario
              .solve()
              .replay()
              .flatMap(replay -> replay.report().sequel())
              .orElseThrow(
                  () ->
                      new BadInputException(findings.summary() + " So there is no body to save."));
      ScenarioArguments.checkIsNot(recording, scenario, output);
      ScenarioWriter.save(Scenario.of(sequel), output);
    }
    if (json) {
      terminal.json(facts(findings));
    } else {
      print(findings);
    }
  }

  private void print(Findings findings) {
    PrintWriter out = terminal.out();
    out.println(findings.summary());
    findings
        .estimate()
        .ifPresent(
            estimate ->
                out.printf(
                    "The least is %s; the middle one %s; the greatest %s.%n",
                    estimate.describeAxis(0), estimate.describeAxis(1), estimate.describeAxis(2)));
    int number = 0;
    for (Flight flight : findings.flights()) {
      out.printf(
          "%nFlight %s, %s%n  %s%n",
          ++number, flight.window().describe(), findings.describe(flight));
      findings
          .fitOf(flight)
          .ifPresent(
              fit -> out.printf("  %s, residual %s%n", fit.describeLoss(), fit.describeResidual()));
    }
  }

  private static Map<String, @Nullable Object> facts(Findings findings) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("summary", findings.summary());
    addShape(findings.estimate(), object);
    OptionalDouble scale = findings.likelyScale();
    object.put("likely_scale", scale.isPresent() ? scale.getAsDouble() : null);
    object.put("samples", findings.recording().count());
    object.put("clipped_samples", findings.recording().clipped());
    object.put(
        "flights", findings.flights().stream().map(flight -> facts(flight, findings)).toList());
    return object;
  }

  private static Map<String, @Nullable Object> facts(Flight flight, Findings findings) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    Optional<FittedFlight> fit = findings.fitOf(flight);
    object.put("start", flight.window().start());
    object.put("end", flight.window().end());
    object.put("samples", flight.samples());
    object.put("verdict", flight.verdict().name().toLowerCase(Locale.ROOT));
    object.put("summary", findings.describe(flight));
    object.put("in_joint_fit", findings.counts(flight));
    addShape(flight.estimate(), object);
    object.put("momentum_loss", fit.map(FittedFlight::momentumLoss).orElse(null));
    object.put("energy_loss", fit.map(FittedFlight::energyLoss).orElse(null));
    object.put("residual", fit.map(FittedFlight::residual).orElse(null));
    return object;
  }

  private static void addShape(Optional<Estimate> estimate, Map<String, @Nullable Object> object) {
    object.put("moment_ratios", estimate.map(Estimate::ratios).orElse(null));
    object.put(
        "moment_ratio_uncertainties", estimate.map(Estimate::ratioUncertainties).orElse(null));
    object.put(
        "principal_axes",
        estimate.map(found -> found.axes().stream().map(Vectors::toList).toList()).orElse(null));
    object.put("axis_uncertainties", estimate.map(Estimate::axisUncertainties).orElse(null));
  }
}
