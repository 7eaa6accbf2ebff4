package org.polhode.stage.craft;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.body.Inertia;
import org.polhode.stage.kit.Flame;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Sketch;

/**
 * A spacecraft's hull, in the proportions of the solid cylinder that has its moments.
 *
 * @param half half its length
 */
record Hull(double radius, double half) {
  /** {@code size} is the distance from its centre to its rim. */
  static Hull of(Inertia inertia, double size) {
    double axial = inertia.moment(2);
    double radius = Math.sqrt(2 * axial);
    double half =
        Math.sqrt(Math.max(6 * (inertia.moment(0) + inertia.moment(1) - axial), 0.3 * axial)) / 2;
    double scale = size / Math.hypot(radius, half);
    return new Hull(scale * radius, scale * half);
  }

  /** A drum with a band of solar cells, and a mast up to a height. */
  void satellite(Hardware body, double mast) {
    body.drum(-half, half, radius, Finish.BRASS);
    body.drum(-0.7 * half, 0.7 * half, radius + 0.008, Finish.SCREEN);
    body.block(
        new Vector3D(0.04, 0.2 * radius, 2 * half + 0.01),
        new Vector3D(radius, 0, 0),
        Finish.PAINT);
    body.cone(half + 0.12, half - 0.02, 0.4 * radius, Finish.PAPER);
    body.drum(half, mast, 0.014, Finish.STEEL);
  }

  /** With a striped body, a nozzle, and a nose that ends at a height. */
  void rocket(Hardware body, double nose) {
    body.drum(-half, half, radius, Finish.PAPER);
    body.cone(half, nose, radius, Finish.PAINT);
    body.cone(-half - 0.22, -half + 0.2, 0.7 * radius, Finish.STEEL);
    for (int side : new int[] {1, -1}) {
      body.block(
          new Vector3D(0.03, 0.35 * radius, half),
          new Vector3D(side * (radius - 0.008), 0, side * half / 2),
          Finish.RUBBER);
    }
  }

  /** The jet from that nozzle. */
  void flame(Sketch body, double offset) {
    Flame.draw(body, new Vector3D(0, offset, -half - 0.22), 0.7 * radius, 0.6);
  }
}
