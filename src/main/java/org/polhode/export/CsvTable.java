package org.polhode.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.Quantity;
import org.polhode.dynamics.State;
import org.polhode.scenario.Scenario;

/** A run as CSV: one header line, then SI values that read back to the same doubles. */
public final class CsvTable {
  private final List<Quantity> columns;
  private final Motion motion;
  private final Times times;

  /** Refuses times that the solver cannot reach, before anything is written. */
  public CsvTable(Scenario scenario, Times times) {
    this.times = times;
    columns = scenario.system().columns(scenario.settings());
    motion = scenario.solve();
    motion.checkReach(times.stream().map(Math::abs).max().orElse(0));
  }

  /** What had stopped by the last row. Later rows hold its last state. */
  public List<String> stops() {
    return motion.stopsBy(times.stream().max().orElse(0));
  }

  public void write(OutputStream stream) throws IOException {
    Writer out =
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
    out.write(columns.stream().map(Quantity::key).collect(Collectors.joining(",", "", "\n")));
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < times.count(); i++) {
      State state = motion.at(times.instant().applyAsDouble(i));
      row.setLength(0);
      for (Quantity column : columns) {
        // Adding zero turns −0.0 into 0.0.
        row.append(column.of(state) + 0.0).append(',');
      }
      row.setCharAt(row.length() - 1, '\n');
      out.append(row);
    }
    out.flush();
  }
}
