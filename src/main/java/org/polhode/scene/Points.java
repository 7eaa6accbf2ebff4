package org.polhode.scene;

import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/** An immutable list of points, packed for the renderers' inner loops. */
public final class Points {
  private final float[] xyz;

  private Points(float[] xyz) {
    this.xyz = xyz;
  }

  public static Points of(int count, IntFunction<Vector3D> point) {
    float[] xyz = new float[3 * count];
    for (int i = 0; i < count; i++) {
      Vector3D p = point.apply(i);
      xyz[3 * i] = (float) p.getX();
      xyz[3 * i + 1] = (float) p.getY();
      xyz[3 * i + 2] = (float) p.getZ();
    }
    return new Points(xyz);
  }

  public static Points of(List<Vector3D> points) {
    return of(points.size(), points::get);
  }

  public int count() {
    return xyz.length / 3;
  }

  public Vector3D get(int index) {
    return new Vector3D(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]);
  }

  /** The coordinates x, y, z of each point in turn, once placed. */
  public float[] placed(Placement by) {
    float[] placed = new float[xyz.length];
    for (int axis = 0; axis < 3; axis++) {
      float x = (float) Vectors.get(by.x(), axis);
      float y = (float) Vectors.get(by.y(), axis);
      float z = (float) Vectors.get(by.z(), axis);
      float origin = (float) Vectors.get(by.origin(), axis);
      for (int i = 0; i < xyz.length; i += 3) {
        placed[i + axis] = x * xyz[i] + y * xyz[i + 1] + z * xyz[i + 2] + origin;
      }
    }
    return placed;
  }
}
