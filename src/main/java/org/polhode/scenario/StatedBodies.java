package org.polhode.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.polhode.body.Body;
import org.polhode.body.Products;
import org.polhode.body.stated.MassReport;
import org.polhode.body.stated.Robot;
import org.polhode.dynamics.BodyKeys;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.io.TextFile;
import org.polhode.io.format.Format;
import org.polhode.parameter.Settings;

/**
 * Turns a robot's link or a CAD report into a tensor, a mass and a centre. Those few figures stand
 * in the scenario, so a saved one needs no other file.
 */
final class StatedBodies {
  private StatedBodies() {}

  /**
   * The settings, with figures in place of a {@code body.mesh} that names a robot or a report.
   *
   * @param heard the overrides, which may say how to read it
   */
  static Settings load(Settings settings, Path folder, Settings heard, Feedback feedback) {
    if (!settings.has(BodyKeys.MESH)) {
      return settings;
    }
    return BodyKeys.MESH.blamed(
        () -> {
          Path file = LinkedFile.find(settings.get(BodyKeys.MESH), folder);
          Format format = Format.of(file, Format.STL);
          return states(format)
              ? read(
                      TextFile.read(file, Robot.MEGABYTES, feedback::warn),
                      file.toString(),
                      format,
                      settings,
                      heard,
                      feedback)
                  .with(BodyKeys.STATED_IN, file)
              : settings;
        });
  }

  static boolean states(Format format) {
    return format.use() == Format.Use.ROBOT || format.use() == Format.Use.REPORT;
  }

  /** The same from text, which {@code name} stands for in messages. */
  static Settings read(
      String text,
      String name,
      Format format,
      Settings settings,
      Settings heard,
      Feedback feedback) {
    Settings asked = settings.overlaidBy(heard);
    Consumer<String> notes = note -> feedback.warn(name + ": " + note);
    try {
      Settings figures =
          format.use() == Format.Use.ROBOT
              ? ofLink(Robot.of(text), asked, notes)
              : ofReport(MassReport.read(text, notes), asked, notes);
      return settings.without(List.of(BodyKeys.MESH, BodyKeys.LINK)).overlaidBy(figures);
    } catch (BadInputException e) {
      throw e.reworded(null, name + ": " + e.explanation());
    }
  }

  private static Settings ofLink(Robot robot, Settings asked, Consumer<String> notes) {
    Body stated = robot.body(asked.find(BodyKeys.LINK), notes);
    Body body = asked.find(BodyKeys.MASS).map(stated::weighing).orElse(stated);
    return Settings.EMPTY
        .with(BodyKeys.TENSOR, body.inertia().tensor())
        .with(BodyKeys.CENTRE, body.centre())
        .withData(BodyKeys.MASS, body.mass().orElseThrow());
  }

  private static Settings ofReport(MassReport report, Settings asked, Consumer<String> notes) {
    Products products =
        asked.has(BodyKeys.PRODUCTS)
            ? asked.get(BodyKeys.PRODUCTS)
            : report.products().orElseThrow(StatedBodies::whichSign);
    if (report.unit().isEmpty()) {
      notes.accept(
          "It names no unit of inertia, so kg·m² is taken. The motion is the same for any.");
    }
    Settings figures = BodyKeys.ofReport(report, 1, products);
    // Checked here, where a refusal can name the report.
    BodyKeys.written(figures, note -> {});
    return figures;
  }

  private static BadInputException whichSign() {
    String reason =
        "It does not say which sign its products of inertia have, and CAD programs differ.";
    return new BadInputException(
            reason
                + " Add --set body.products=negative if its xy entry is −∫xy dm, or --set body.products=positive if it is +∫xy dm.")
        .asking(
            reason + " A wrong choice gives wrong axes.",
            List.of(
                new BadInputException.Answer("xy is −∫xy dm", "body.products=negative"),
                new BadInputException.Answer("xy is +∫xy dm", "body.products=positive")));
  }
}
