package org.polhode.body;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/** The two conventions for the off-diagonal entries of an inertia table. */
public enum Products {
  /** They are the tensor's own entries, −∫xy dm. */
  NEGATIVE,
  /** They are +∫xy dm, as some CAD programs print them. */
  POSITIVE;

  /** The tensor's rows, from rows that follow this convention. */
  public List<Vector3D> tensor(List<Vector3D> rows) {
    return Stream.of(0, 1, 2)
        .map(
            i ->
                Vectors.of(
                    j -> (i == j || this == NEGATIVE ? 1 : -1) * Vectors.get(rows.get(i), j) + 0.0))
        .toList();
  }
}
