package org.polhode.stage.kit;

import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;

/** A rocket's jet: a bright core in a plume of glass. */
public final class Flame {
  private static final Colour OUTER = Colour.of(0xFF8A2A).faded(0.6);
  private static final Colour CORE = Colour.of(0xFFE9A8);

  /** From its tip at z = 0 to the nozzle at 1. */
  private static final Mesh PLUME =
      Mesh.turned(
          IntStream.rangeClosed(0, 8)
              .mapToDouble(i -> Math.sin(Math.PI * i / 16))
              .mapToObj(z -> new Vector3D(2.3 * z * Math.sqrt(1.03 - z), 0, z))
              .toList());

  private Flame() {}

  /** It leaves a nozzle along −z. */
  public static void draw(Sketch axes, Vector3D nozzle, double radius, double length) {
    for (double size : new double[] {1, 0.6}) {
      axes.marker(
          PLUME,
          Placement.IDENTITY
              .stretched(new Vector3D(radius, radius, length).scalarMultiply(size))
              .at(nozzle.subtract(size * length, Vector3D.PLUS_K)),
          size < 1 ? CORE : OUTER);
    }
  }
}
