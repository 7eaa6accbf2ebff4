package org.polhode.scenario;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.polhode.body.MeshFile;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.io.AtomicFile;
import org.polhode.io.BadInputException;
import org.polhode.io.format.Format;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.toss.TossKeys;
import org.tomlj.Toml;

/** Writes scenarios, with every number in full so that they reopen to the same run bit for bit. */
public final class ScenarioWriter {
  private ScenarioWriter() {}

  /**
   * A mesh or recording is named by its full path, so that the text can be pasted anywhere on this
   * machine.
   */
  public static String text(Scenario scenario) {
    return text(scenario, Path::toString);
  }

  private static String text(Scenario scenario, Function<Path, String> pathText) {
    Map<String, Object> top = new LinkedHashMap<>(Map.of("format", Keys.FORMAT));
    Optional<Lesson> lesson = scenario.lesson().map(original -> original.including(scenario));
    Settings own = withFlightsFixed(lesson.map(Lesson::base).orElse(scenario.settings()));
    Parameter<String> link = own.has(BodyKeys.POLYHEDRON) ? BodyKeys.MESH : TossKeys.FILE;
    top.putAll(
        tables(
            own.get(Keys.SYSTEM),
            Scenario.linkedFile(own)
                .map(file -> own.with(link, pathText.apply(file)))
                .orElse(own)));
    if (lesson.isPresent()) {
      Map<String, Object> table = new LinkedHashMap<>(Map.of("step", scenario.get(Keys.STEP)));
      table.put("steps", LessonTable.write(lesson.get()));
      top.put("lesson", table);
    }
    return Toml.toToml(top);
  }

  /** A flight's number must mean the same to a later release, which may find other flights. */
  private static Settings withFlightsFixed(Settings settings) {
    return settings.has(TossKeys.FLIGHT)
        ? settings.with(TossKeys.WINDOWS, TossKeys.windows(settings))
        : settings;
  }

  /** The given values as nested plain data. */
  static Map<String, Object> tables(DynamicalSystem system, Settings settings) {
    Map<String, Object> top = new LinkedHashMap<>();
    Map<String, Map<String, Object>> tables = new LinkedHashMap<>();
    for (Parameter<?> parameter : Keys.of(system)) {
      if (settings.has(parameter)) {
        String key = parameter.key();
        int dot = key.indexOf('.');
        Map<String, Object> table =
            dot < 0
                ? top
                : tables.computeIfAbsent(key.substring(0, dot), name -> new LinkedHashMap<>());
        table.put(key.substring(dot + 1), settings.written(parameter));
      }
    }
    top.putAll(tables);
    return top;
  }

  /** Replaces the file whole, or leaves it as it was. */
  public static void save(Scenario scenario, Path file) {
    if (MeshFile.isMesh(file)
        || Format.named(file).filter(StatedBodies::states).isPresent()
        || scenario.isLinkedTo(file)) {
      throw new BadInputException(
          "A scenario cannot be saved as " + file.getFileName() + ". End its name in .toml.");
    }
    byte[] bytes =
        text(
                scenario,
                linked ->
                    LinkedFile.within(
                        file.toAbsolutePath().resolveSibling(""),
                        linked,
                        MeshLinks.sideFiles(scenario, linked)))
            .getBytes(StandardCharsets.UTF_8);
    AtomicFile.write(file, out -> out.write(bytes));
  }
}
