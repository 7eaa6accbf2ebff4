package org.polhode.stage;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;

/** X, Y and Z: on a polar grid below the scene, or as plain lines from its centre. */
final class SpaceAxes {
  private static final Vector3D CENTRE = new Vector3D(0, 0, -1.3);
  private static final double RADIUS = 1.25;

  private SpaceAxes() {}

  static void draw(Sketch space, boolean onFloor) {
    if (onFloor) {
      drawFloor(space);
      return;
    }
    Colour colour = space.theme().muted();
    for (int axis = 0; axis < 3; axis++) {
      space.line(Vector3D.ZERO, Vectors.axis(axis).scalarMultiply(1.5), colour.faded(0.7), 1.3);
      space.tag(
          "XYZ".substring(axis, axis + 1),
          Vectors.axis(axis).scalarMultiply(1.58),
          colour,
          axis == 2 ? 10 : 0,
          0,
          12);
    }
  }

  private static void drawFloor(Sketch space) {
    Sketch floor = space.in(Placement.IDENTITY.at(CENTRE));
    Colour colour = space.theme().muted();
    for (int ring = 1; ring <= 4; ring++) {
      floor.guide(
          Sketch.CIRCLE,
          Placement.IDENTITY.scaled(RADIUS * ring / 4),
          colour.faded(ring == 4 ? 0.36 : 0.18),
          1);
    }
    for (int spoke = 0; spoke < 12; spoke++) {
      Vector3D outward = new Vector3D(spoke * Math.PI / 6, 0);
      floor.line(
          outward.scalarMultiply(RADIUS / 4),
          outward.scalarMultiply(RADIUS),
          colour.faded(0.14),
          1);
    }
    for (int axis = 0; axis < 3; axis++) {
      double length = axis == 2 ? 0.22 : RADIUS + 0.08;
      floor.line(Vector3D.ZERO, Vectors.axis(axis).scalarMultiply(length), colour.faded(0.7), 1.3);
      floor.tag(
          "XYZ".substring(axis, axis + 1),
          Vectors.axis(axis).scalarMultiply(length + 0.1),
          colour,
          axis == 2 ? 9 : 0,
          axis == 2 ? 10 : 0,
          12);
    }
  }
}
