package org.polhode.stage.craft;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Camera;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.Libration;

/**
 * Which ratios of moments a gravity gradient holds steady, as a flat diagram with the body marked.
 */
final class StabilityChart {
  private static final double HALF = 1.3;
  private static final int STEPS = 32;

  /** The k₃ at which the lower stable region's curved edge meets k₁ = k₃. */
  private static final double CORNER = (3 * Math.sqrt(5) - 7) / 2;

  private static final Mesh UPPER = Mesh.cone(Points.of(List.of(at(1, 0), at(1, 1))));
  private static final Mesh LOWER =
      Mesh.cone(
          Points.of(
              STEPS + 2,
              i -> {
                double yaw = CORNER - (1 + CORNER) * i / STEPS;
                return i > STEPS ? at(0, -1) : at(Libration.leastRollRatio(yaw), yaw);
              }));

  private StabilityChart() {}

  /** In the plane that faces a camera on X. */
  private static Vector3D at(double roll, double yaw) {
    return new Vector3D(0, HALF * roll, HALF * yaw);
  }

  static Pane of(Libration body, Theme theme) {
    Sketch sheet = new Sketch(theme, new Camera(0, 0, 1));
    Colour stable = theme.of(Meaning.FORCE);
    Colour muted = theme.muted();
    sheet.marker(UPPER, Placement.IDENTITY, stable.faded(0.5));
    sheet.marker(LOWER, Placement.IDENTITY, stable.faded(0.5));
    sheet.guide(
        Points.of(List.of(at(-1, -1), at(1, -1), at(1, 1), at(-1, 1), at(-1, -1), at(1, 1))),
        Placement.IDENTITY,
        muted,
        1.2);
    sheet.line(at(-1, 0), at(1, 0), muted.faded(0.6), 1);
    sheet.line(at(0, -1), at(0, 1), muted.faded(0.6), 1);
    sheet.tag("stable", at(0.72, 0.12), theme.ink(), 0, 0, 12);
    sheet.tag("pitch unstable", at(-0.4, 0.55), muted, 0, 0, 12);
    sheet.tag("roll and yaw", at(0.5, -0.5), muted, 0, -8, 12);
    sheet.tag("unstable", at(0.5, -0.5), muted, 0, 8, 12);
    sheet.tag("k₁ = (I₂ − I₃)/I₁", at(0, -1), theme.ink(), 0, 30, 13);
    sheet.tag("k₃ = (I₂ − I₁)/I₃", at(-0.45, 1), theme.ink(), 0, -14, 13);
    for (int end : new int[] {-1, 1}) {
      String figure = end < 0 ? "−1" : "1";
      sheet.tag(figure, at(end, -1), muted, 0, 12, 12);
      sheet.tag(figure, at(-1, end), muted, -12, 0, 12);
    }
    sheet.bead(at(body.rollRatio(), body.yawRatio()), 0.06, theme.of(Meaning.OMEGA));
    return sheet.pane("Stability chart", "If e = 0, it is " + body.verdict(), Optional.empty());
  }
}
