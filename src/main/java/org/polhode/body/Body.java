package org.polhode.body;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/**
 * A rigid body.
 *
 * @param mass in kg, absent when only the inertia is known
 * @param centre the centre of mass in the body's own axes, in m
 * @param parts what it is made of, empty when only the inertia is known
 */
public record Body(Inertia inertia, OptionalDouble mass, Vector3D centre, List<Part> parts) {
  /** Products of inertia below this share of the trace are rounding left by the sum over parts. */
  private static final double ROUNDING = 1e-15;

  public Body {
    parts = List.copyOf(parts);
  }

  public static Body of(Inertia inertia) {
    return new Body(inertia, OptionalDouble.empty(), Vector3D.ZERO, List.of());
  }

  /** Sums the parts by the parallel axis theorem. */
  public static Body of(List<Part> parts) {
    double mass = parts.stream().mapToDouble(Part::mass).sum();
    Vector3D centre =
        Vectors.of(
            i ->
                parts.stream().mapToDouble(p -> p.mass() * Vectors.get(p.position(), i)).sum()
                    / mass);
    double[][] second = new double[3][3];
    for (Part part : parts) {
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          second[i][j] += part.secondMoment(centre, Vectors.axis(i), Vectors.axis(j));
        }
      }
    }
    List<Vector3D> rows =
        Stream.of(0, 1, 2).map(i -> Vectors.of(j -> entry(second, i, j))).toList();
    return new Body(Inertia.ofTensor(rows), OptionalDouble.of(mass), centre, parts);
  }

  private static double entry(double[][] second, int i, int j) {
    if (i == j) {
      return second[(i + 1) % 3][(i + 1) % 3] + second[(i + 2) % 3][(i + 2) % 3];
    }
    double trace = second[0][0] + second[1][1] + second[2][2];
    return Math.abs(second[i][j]) < ROUNDING * trace ? 0 : -second[i][j];
  }
}
