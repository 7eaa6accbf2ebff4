package org.polhode.system.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.polhode.body.SecondMoments;
import org.polhode.dynamics.BodyKeys;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;

/**
 * Every possible body, as a point in a triangle: the mean of its corners, weighted by the three
 * second moments. So rods are at the corners, flat bodies on the sides and the sphere in the
 * middle. Two moments are equal along each median, and the medians part the bodies by their middle
 * axis.
 */
final class BodyTriangle {
  private static final double HEIGHT = Math.sqrt(3) / 2;

  /** A drag stops this short of a side, so that the body never loses an axis to spin about. */
  private static final double THINNEST = 1e-4;

  /** Shares that differ by less than this much of their sum are made equal. */
  private static final double SNAP = 0.015;

  private BodyTriangle() {}

  static Control control() {
    return new Control.Pad(
        "All possible bodies",
        "Where this body lies among all possible bodies. Drag the point, or use the arrow keys.",
        new Control.Diagram(
            regions(),
            List.of(
                new Control.Landmark("rod", at(1, 0, 0)),
                new Control.Landmark("rod", at(0, 1, 0)),
                new Control.Landmark("rod", at(0, 0, 1)),
                new Control.Landmark("plate", at(1, 1, 0)),
                new Control.Landmark("plate", at(0, 1, 1)),
                new Control.Landmark("plate", at(1, 0, 1)),
                new Control.Landmark("sphere", at(1, 1, 1))),
            "Drag the dot. Colour shows the middle moment:"),
        BodyTriangle::place,
        BodyTriangle::moved,
        new Control.Home("Unstretch", BodyTriangle::home));
  }

  private static List<Control.Region> regions() {
    List<Control.Region> regions = new ArrayList<>();
    for (int middle = 0; middle < 3; middle++) {
      for (int step = 1; step <= 2; step++) {
        Vector3D rod = Vectors.axis((middle + step) % 3);
        regions.add(
            new Control.Region(
                "I" + Meaning.subscript(middle),
                Meaning.axis(middle),
                List.of(at(rod), at(rod.add(Vectors.axis(middle))), at(1, 1, 1))));
      }
    }
    return regions;
  }

  private static Vector2D at(double first, double second, double third) {
    double sum = first + second + third;
    return new Vector2D((second + third / 2) / sum, HEIGHT * third / sum);
  }

  private static Vector2D at(Vector3D weights) {
    return at(weights.getX(), weights.getY(), weights.getZ());
  }

  private static Vector2D place(Settings settings) {
    return at(SecondMoments.of(BodyKeys.inertia(settings)).along());
  }

  private static Optional<Settings> home(Settings settings) {
    return Optional.of(settings)
        .filter(stretched -> stretched.has(BodyKeys.STRETCH))
        .map(stretched -> new Reshaping(stretched).unstretched());
  }

  /** To the nearest body that this one can become, with the sum of its moments unchanged. */
  private static Settings moved(Settings settings, Vector2D to) {
    Reshaping body = new Reshaping(settings);
    double third = to.getY() / HEIGHT;
    double[] shares = {1 - to.getX() - third / 2, to.getX() - third / 2, third};
    for (int i = 0; i < 3; i++) {
      if (shares[i] < 0 || !body.canSpread(i)) {
        // Straight on to the side where this share is zero.
        shares[(i + 1) % 3] += shares[i] / 2;
        shares[(i + 2) % 3] += shares[i] / 2;
        shares[i] = 0;
      }
    }
    Vector3D possible =
        tied(Vectors.of(i -> body.canSpread(i) ? Math.max(THINNEST, shares[i]) : 0));
    return body.with(
        new SecondMoments(possible.scalarMultiply(body.present().sum() / possible.getNorm1())));
  }

  /** No hand could otherwise find a symmetric body. */
  private static Vector3D tied(Vector3D shares) {
    double[] tied = shares.toArray();
    for (int i = 1; i < 3; i++) {
      for (int j = 0; j < i; j++) {
        tied[i] = Math.abs(tied[i] - tied[j]) < SNAP * (tied[i] + tied[j]) ? tied[j] : tied[i];
      }
    }
    return new Vector3D(tied);
  }
}
