package org.polhode.body.read;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;

/** The surface through radii that are given on a grid of latitudes and longitudes, in degrees. */
final class RadiusGrid {
  private RadiusGrid() {}

  /** Each three numbers are two angles, in either order, and a radius. */
  static Triangles mesh(double[] rows, Feedback feedback) {
    double[][] angles = {distinct(rows, 0), distinct(rows, 1)};
    int latitude = span(angles[0]) <= span(angles[1]) ? 0 : 1;
    double[] latitudes = angles[latitude];
    double[] longitudes = angles[1 - latitude];
    if ((long) latitudes.length * longitudes.length > rows.length / 3 + 2L * longitudes.length
        || latitudes[0] < -90
        || latitudes[latitudes.length - 1] > 90
        || span(latitudes) < 120
        || span(longitudes) < 240
        || span(longitudes) > 360) {
      throw noGrid();
    }
    double[][] radii = new double[latitudes.length][longitudes.length];
    for (int at = 0; at < rows.length; at += 3) {
      int ring = Arrays.binarySearch(latitudes, rows[at + latitude] + 0.0);
      radii[ring][Arrays.binarySearch(longitudes, rows[at + 1 - latitude] + 0.0)] = rows[at + 2];
    }
    // A meridian at 360° repeats the one at 0°.
    int around = longitudes.length - (span(longitudes) == 360 ? 1 : 0);
    Faces faces = new Faces();
    addPole(faces, radii[0], -1, around);
    for (int ring = 0; ring < latitudes.length; ring++) {
      for (int i = 0; i < around && Math.abs(latitudes[ring]) < 90; i++) {
        if (radii[ring][i] <= 0) {
          throw noGrid();
        }
        Vector3D point =
            new Vector3D(Math.toRadians(longitudes[i]), Math.toRadians(latitudes[ring]))
                .scalarMultiply(radii[ring][i]);
        faces.vertex(point.getX(), point.getY(), point.getZ(), Colours.NONE);
      }
    }
    addPole(faces, radii[radii.length - 1], 1, around);
    for (int v = 0; v + around < faces.vertexCount(); v++) {
      int east = v - v % around + (v + 1) % around;
      faces.triangle(v, east, (long) east + around);
      faces.triangle(v, (long) east + around, (long) v + around);
    }
    feedback.warn(
        "Its longitudes are taken to run east. If they run west, this is its mirror image, with the same moments.");
    return faces.mesh;
  }

  /** A ring of no size, at the mean of the nearest radii. */
  private static void addPole(Faces faces, double[] nearest, int sign, int around) {
    double radius =
        Arrays.stream(nearest).filter(r -> r > 0).average().orElseThrow(RadiusGrid::noGrid);
    for (int i = 0; i < around; i++) {
      faces.vertex(0, 0, sign * radius, Colours.NONE);
    }
  }

  private static double[] distinct(double[] rows, int column) {
    return IntStream.range(0, rows.length / 3)
        .mapToDouble(i -> rows[3 * i + column] + 0.0)
        .distinct()
        .sorted()
        .toArray();
  }

  private static double span(double[] sorted) {
    return sorted[sorted.length - 1] - sorted[0];
  }

  private static BadInputException noGrid() {
    return new BadInputException(
        "Its rows are not a whole grid of latitude, longitude and radius, and it lists no plates. Look for the same shape as a plate model or OBJ.");
  }
}
