package org.polhode.export.glb;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;

/** A piece of geometry in a joint's axes. Equal shapes in successive frames are stored once. */
sealed interface Shape {
  Paint paint();

  /** A material. At a {@code glow} of 1 it is unlit. */
  record Paint(Colour colour, double glow) {
    boolean isLit() {
      return glow < 1;
    }
  }

  /** A mesh, with any shear, which a joint cannot give it. */
  record Solid(Mesh mesh, Placement shear, Paint paint) implements Shape {}

  /** One segment of a curve, or a dot if its ends are the same. */
  record Link(Vector3D from, Vector3D to, double radius, Paint paint) implements Shape {}
}
