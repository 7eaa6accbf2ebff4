package org.polhode.scenario;

import java.nio.file.Path;
import java.util.Map;
import org.polhode.io.Feedback;
import org.polhode.parameter.Settings;
import org.polhode.toss.RecordingFile;
import org.polhode.toss.Survey;
import org.polhode.toss.TossKeys;

/** Ties a scenario to its recording. */
final class RecordingLinks {
  private RecordingLinks() {}

  /** What a bare recording stands for. */
  static TomlSource scenarioOf(Path recording) {
    String name = String.valueOf(recording.getFileName());
    return TomlSource.ofBare(
        Map.of(
            "title",
            name,
            "system",
            "toss",
            "recording",
            Map.of("file", name),
            "view",
            Map.of("frame", "both")));
  }

  /** Reads the recording that the settings name, from a path relative to a folder. */
  static Survey load(Settings settings, Path folder, Feedback feedback) {
    return settings.has(TossKeys.FILE)
        ? TossKeys.FILE.blamed(
            () ->
                RecordingFile.read(
                    LinkedFile.find(settings.get(TossKeys.FILE), folder), settings, feedback))
        : RecordingFile.simulated(settings);
  }
}
