package org.polhode.stage.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Numerals;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Camera;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.table.Toy;

/** Which tippe tops turn over, 1 − α < I₁/I₃ < 1 + α, as a flat diagram with this one marked. */
final class TopChart {
  private static final double HALF = 1.3;
  private static final double LEAST = 0.5;
  private static final double MOST = 2;

  /** A fan about the point where the region closes. */
  private static final Mesh TURNS =
      Mesh.cone(
          Points.of(
              Stream.of(at(1 - LEAST, LEAST), at(1, LEAST), at(1, MOST))
                  .map(corner -> corner.subtract(at(0, 1)))
                  .toList()));

  private TopChart() {}

  /** In the plane that faces a camera on X. */
  private static Vector3D at(double alpha, double ratio) {
    return new Vector3D(
        0, HALF * (2 * alpha - 1), HALF * (2 * (ratio - LEAST) / (MOST - LEAST) - 1));
  }

  static Pane of(Toy top, Theme theme) {
    Sketch sheet = new Sketch(theme, new Camera(0, 0, 1));
    Colour muted = theme.muted();
    sheet.marker(TURNS, Placement.IDENTITY.at(at(0, 1)), theme.of(Meaning.FORCE).faded(0.5));
    sheet.guide(
        Points.of(List.of(at(0, LEAST), at(1, LEAST), at(1, MOST), at(0, MOST), at(0, LEAST))),
        Placement.IDENTITY,
        muted,
        1.2);
    sheet.tag("turns over", at(0.7, 1.15), theme.ink(), 0, 0, 12);
    sheet.tag("tips part-way", at(0.3, 1.75), muted, 0, 0, 12);
    sheet.tag("stays up", at(0.14, 0.55), muted, 0, 0, 12);
    sheet.tag("Offset α", at(0.5, LEAST), theme.ink(), 0, 16, 13);
    sheet.tag("I₁/I₃", at(0.08, MOST), theme.ink(), 0, -14, 13);
    for (double alpha : new double[] {0, 1}) {
      sheet.tag(Numerals.brief(alpha, 2), at(alpha, LEAST), muted, 0, 12, 12);
    }
    for (double ratio : new double[] {1, MOST}) {
      sheet.tag(Numerals.brief(ratio, 2), at(0, ratio), muted, -12, 0, 12);
    }
    double ratio = top.ratio();
    sheet.bead(at(top.offset(), Math.min(MOST, ratio)), 0.06, theme.of(Meaning.OMEGA));
    String verdict =
        ratio <= 1 - top.offset()
            ? "stays up"
            : ratio < 1 + top.offset() ? "turns over" : "tips part-way";
    return sheet.pane("Which tops turn over", "Spun fast, this one " + verdict, Optional.empty());
  }
}
