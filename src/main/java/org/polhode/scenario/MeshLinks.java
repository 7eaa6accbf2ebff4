package org.polhode.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.polhode.body.Body;
import org.polhode.body.MeshFile;
import org.polhode.body.Polyhedron;
import org.polhode.dynamics.BodyKeys;
import org.polhode.io.Feedback;
import org.polhode.parameter.Settings;

/** Ties a scenario to its mesh file. */
final class MeshLinks {
  private MeshLinks() {}

  /** What a bare mesh stands for: a spin near its middle axis. */
  static TomlSource scenarioOf(Path mesh) {
    Map<String, Object> data =
        Map.of(
            "title", String.valueOf(mesh.getFileName()),
            "body", Map.of("mesh", String.valueOf(mesh.getFileName())),
            "start", Map.of("rate", 3, "tilt", 0.01, "upright", true));
    return TomlSource.ofBare(data);
  }

  /** Reads the mesh that the settings name, if any, from a path relative to a folder. */
  static Settings load(Settings settings, Path folder, Feedback feedback) {
    if (!settings.has(BodyKeys.MESH)) {
      return settings;
    }
    Polyhedron mesh =
        BodyKeys.MESH.blamed(
            () -> MeshFile.read(LinkedFile.find(settings.get(BodyKeys.MESH), folder), feedback));
    return settings.with(BodyKeys.POLYHEDRON, mesh);
  }

  /** What must travel with a file that a scenario links to, if that is a mesh. */
  static List<Path> sideFiles(Scenario scenario, Path linked) {
    return scenario.settings().has(BodyKeys.POLYHEDRON) && Files.exists(linked)
        ? MeshFile.sideFiles(linked)
        : List.of();
  }

  static void warn(Settings settings, Feedback feedback) {
    if (!settings.has(BodyKeys.OVERLAP)) {
      settings.find(BodyKeys.PARTS).flatMap(Body::overlapWarning).ifPresent(feedback::warn);
    }
    for (Polyhedron mesh : settings.find(BodyKeys.POLYHEDRON).stream().toList()) {
      boolean unit = settings.has(BodyKeys.UNIT) || mesh.unit().isPresent();
      boolean density = settings.has(BodyKeys.DENSITY) || settings.has(BodyKeys.MASS);
      if (!unit && !density) {
        feedback.warn(
            "This mesh file gives no unit or density. Unless set, they are taken as m and 1 kg/m³; the motion is the same for any.");
      } else if (!unit) {
        feedback.warn(
            "This mesh file gives no unit. Unless set, it is taken as m; the motion is the same for any.");
      } else if (!density) {
        feedback.warn(
            "A mesh file gives no density. Unless set, it is taken as 1 kg/m³; the motion is the same for any.");
      }
      if (!settings.get(BodyKeys.SHELL)) {
        mesh.warnings(settings.has(BodyKeys.OVERLAP))
            .forEach(warning -> feedback.warn(mesh.file().getFileName() + ": " + warning));
      }
    }
  }
}
