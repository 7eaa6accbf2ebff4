package org.polhode.math;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Three turns, each about a body axis as the one before left it. Axes count from 0. */
public record EulerSequence(int first, int second, int third) {
  public static final EulerSequence CLASSICAL = new EulerSequence(2, 0, 2);

  /** All twelve. */
  public static final List<EulerSequence> ALL =
      IntStream.range(0, 27)
          .mapToObj(n -> new EulerSequence(n / 9, n / 3 % 3, n % 3))
          .filter(s -> s.first != s.second && s.second != s.third)
          .toList();

  /** Such as "3-1-3". */
  public String name() {
    return (first + 1) + "-" + (second + 1) + "-" + (third + 1);
  }

  public Attitude attitude(Vector3D angles) {
    return Attitude.about(Vectors.axis(first), angles.getX())
        .times(Attitude.about(Vectors.axis(second), angles.getY()))
        .times(Attitude.about(Vectors.axis(third), angles.getZ()));
  }

  /** At gimbal lock the third angle is zero. Commons Math refuses those attitudes. */
  public Vector3D angles(Attitude attitude) {
    int hand = second == (first + 1) % 3 ? 1 : -1;
    // A quarter turn about the second axis carries the third onto the first, which leaves 3-1-3 in
    // other names.
    Attitude q =
        first == third
            ? attitude
            : attitude.times(Attitude.about(Vectors.axis(second), Math.PI / 2));
    Vector3D v = q.vector();
    Vector3D angles =
        new Attitude(
                q.w(),
                Vectors.get(v, second),
                hand * Vectors.get(v, 3 - first - second),
                Vectors.get(v, first))
            .euler();
    return first == third
        ? angles
        : new Vector3D(angles.getX(), angles.getY() - Math.PI / 2, -hand * angles.getZ());
  }
}
