package org.polhode.stage.ascent;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.scene.Camera;
import org.polhode.scene.Pane;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.ascent.Launcher;
import org.polhode.system.ascent.Staging;

/** The rocket as written beside the best for a speed, each as large as its mass makes it. */
final class StagingChart {
  private static final double TALLEST = 2.6;
  private static final double FLOOR = -1.2;
  private static final Unit SPEED = Unit.of("m/s");

  private StagingChart() {}

  static Pane of(Staging staging, Theme theme) {
    Sketch pane = new Sketch(theme, new Camera(AscentRig.FACING, 0, 1));
    Sketch sheet = pane.in(AscentRig.UPRIGHT);
    Launcher given = staging.given();
    Optional<Launcher> best =
        staging.obstacle().isPresent() ? Optional.empty() : Optional.of(staging.best());
    double heaviest = Math.max(given.full(0), best.map(rocket -> rocket.full(0)).orElse(0.0));
    draw(sheet, "As written", given, -1.2, heaviest);
    best.ifPresent(rocket -> draw(sheet, "Best", rocket, 0.6, heaviest));
    return pane.pane(
        "Best staging",
        staging.obstacle().orElse("The lightest for " + SPEED.format(staging.speed(), 4)),
        Optional.empty());
  }

  private static String mass(double kilograms) {
    return kilograms < 10_000
        ? Unit.KILOGRAM.format(kilograms, 4)
        : Numerals.brief(kilograms / 1000, 4) + " t";
  }

  private static void draw(Sketch sheet, String name, Launcher rocket, double x, double heaviest) {
    RocketModel model = new RocketModel(rocket);
    double height = TALLEST * Math.max(0.4, Math.cbrt(rocket.full(0) / heaviest));
    Vector3D foot = new Vector3D(x, FLOOR, 0);
    model.stack(sheet.in(RocketModel.placed(Vector3D.PLUS_J, height, 0, foot)), 0);
    Theme theme = sheet.theme();
    for (int stage = 0; stage < rocket.stages().size(); stage++) {
      double middle = height * (model.foot(stage) + model.foot(stage + 1)) / 2;
      String ratio = "ρ " + Numerals.brief(rocket.massRatio(stage), 3);
      sheet.tag(ratio, foot.add(new Vector3D(0.25, middle, 0)), theme.ink(), 22, 0, 12);
    }
    sheet.tag(name, foot, theme.ink(), 12, 16, 13);
    sheet.tag(mass(rocket.full(0)), foot, theme.muted(), 12, 34, 12);
    sheet.tag(SPEED.format(rocket.ideal(), 4), foot, theme.muted(), 12, 50, 12);
  }
}
