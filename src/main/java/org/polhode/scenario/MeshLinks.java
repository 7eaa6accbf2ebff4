package org.polhode.scenario;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.polhode.body.MeshFile;
import org.polhode.body.Polyhedron;
import org.polhode.dynamics.BodyKeys;
import org.polhode.io.AtomicFile;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.io.Spelling;
import org.polhode.parameter.Settings;

/**
 * Ties a scenario to its mesh file: finding it on reading, and keeping it within reach on saving.
 */
final class MeshLinks {
  private MeshLinks() {}

  /** What a bare mesh stands for: a spin near its middle axis. */
  static TomlSource scenarioOf(Path mesh) {
    Map<String, Object> data =
        Map.of(
            "title", String.valueOf(mesh.getFileName()),
            "body", Map.of("mesh", String.valueOf(mesh.getFileName())),
            "start", Map.of("rate", 3, "tilt", 0.01, "upright", true));
    return new TomlSource(data, mesh.toString(), Optional.empty());
  }

  /** Reads the mesh that the settings name, if any, from a path relative to a folder. */
  static Settings load(Settings settings, Path folder, Feedback feedback) {
    if (!settings.has(BodyKeys.MESH)) {
      return settings;
    }
    Polyhedron mesh =
        BodyKeys.MESH.blamed(
            () -> MeshFile.read(find(settings.get(BodyKeys.MESH), folder), feedback));
    return settings.with(BodyKeys.POLYHEDRON, mesh);
  }

  static void warn(Settings settings, Feedback feedback) {
    for (Polyhedron mesh : settings.find(BodyKeys.POLYHEDRON).stream().toList()) {
      if (!settings.has(BodyKeys.UNIT)
          || !(settings.has(BodyKeys.DENSITY) || settings.has(BodyKeys.MASS))) {
        feedback.warn(
            "A mesh file gives no unit or density. Unless set, they are taken as m and 1 kg/m³; the motion is the same for any.");
      }
      if (!settings.get(BodyKeys.SHELL)) {
        mesh.warnings()
            .forEach(warning -> feedback.warn(mesh.file().getFileName() + ": " + warning));
      }
    }
  }

  /** A path from Windows may have backslashes, and may differ in case from the file's name. */
  private static Path find(String written, Path folder) {
    try {
      Path exact = folder.resolve(written);
      Path named = Files.exists(exact) ? exact : folder.resolve(written.replace('\\', '/'));
      File[] others =
          Files.exists(named)
              ? null
              : named.toAbsolutePath().resolveSibling("").toFile().listFiles();
      return Stream.of(Objects.requireNonNullElse(others, new File[0]))
          .filter(other -> other.getName().equalsIgnoreCase(String.valueOf(named.getFileName())))
          .findFirst()
          .map(File::toPath)
          .orElse(named);
    } catch (InvalidPathException e) {
      throw new BadInputException(Spelling.quoted(written) + " is not a valid path here.");
    }
  }

  /**
   * The path to write in a scenario that is saved in a folder. A mesh from outside that folder is
   * copied into it, under a name that replaces nothing, so that the folder can be sent as it is.
   */
  static String within(Path folder, Path mesh) {
    Path home = folder.toAbsolutePath().normalize();
    if (mesh.startsWith(home)) {
      return home.relativize(mesh).toString().replace(File.separatorChar, '/');
    }
    String name = String.valueOf(mesh.getFileName());
    try {
      Path copy = home.resolve(name);
      for (int n = 2; Files.exists(copy) && Files.mismatch(copy, mesh) >= 0; n++) {
        copy = home.resolve(name.replaceFirst("(\\.\\w+)$", "-" + n + "$1"));
      }
      if (!Files.exists(copy)) {
        try (InputStream in = Files.newInputStream(mesh)) {
          AtomicFile.write(copy, in::transferTo);
        }
      }
      return String.valueOf(copy.getFileName());
    } catch (IOException e) {
      throw BadInputException.of("copy", mesh, e);
    }
  }
}
