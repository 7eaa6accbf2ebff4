package org.polhode.system.top;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.math.Vectors;

/**
 * A top that has the same moment about every line across the one from its pivot to its centre.
 *
 * @param axis the unit vector along that line, in body axes
 * @param transverse A, and {@code axial} C, about the pivot
 * @param weight in N, and {@code arm} in m: neither is negative
 */
public record Symmetry(Vector3D axis, double transverse, double axial, double weight, double arm) {
  /** What rounding can leave of a difference between equal moments, as a share of them. */
  private static final double ROUNDING = 1e-14;

  /** {@code centre} is from the pivot to the centre of mass, in body axes. */
  public static Optional<Symmetry> of(Inertia inertia, Vector3D centre, double weight) {
    Vector3D lever = Vectors.direction(centre).scalarMultiply(Math.signum(weight));
    return IntStream.of(2, 1, 0)
        .filter(odd -> fits(inertia, odd, lever))
        .mapToObj(
            odd ->
                new Symmetry(
                    lever.getNormInf() == 0 ? inertia.axis(odd) : lever,
                    inertia.moment((odd + 1) % 3) / 2 + inertia.moment((odd + 2) % 3) / 2,
                    inertia.moment(odd),
                    Math.abs(weight),
                    Vectors.length(centre)))
        .findFirst();
  }

  private static boolean fits(Inertia inertia, int odd, Vector3D lever) {
    double transverse = inertia.moment((odd + 1) % 3);
    double slack = ROUNDING * transverse;
    double excess = Math.abs(inertia.moment(odd) - transverse);
    double askew = Vectors.length(Vectors.cross(inertia.axis(odd), lever));
    // Only axes that were found from a full tensor carry rounding.
    return Math.abs(inertia.moment((odd + 2) % 3) - transverse) <= slack
        && (excess <= slack || excess * askew <= (inertia.isDiagonal() ? 0 : slack));
  }
}
