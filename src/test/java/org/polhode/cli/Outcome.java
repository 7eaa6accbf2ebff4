package org.polhode.cli;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** What a command line did. */
record Outcome(int status, String out, String err) {
  static Outcome of(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = PolhodeCommand.run(new Terminal(out, err), arguments);
    return new Outcome(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** One column of the CSV on standard output. */
  List<Double> column(String name) {
    int index = List.of(out.lines().findFirst().orElseThrow().split(",")).indexOf(name);
    return out.lines().skip(1).map(line -> Double.valueOf(line.split(",")[index])).toList();
  }
}
