package org.polhode.stage.kit;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;
import org.polhode.scene.Colour;
import org.polhode.scene.Ground;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;

/**
 * X, Y and Z: on a polar grid below the scene, or as plain lines from its centre. A grid takes the
 * shadows of what was drawn before it.
 */
public final class SpaceAxes {
  private static final Vector3D CENTRE = new Vector3D(0, 0, -1.3);
  private static final double RADIUS = 1.25;

  private SpaceAxes() {}

  /** The floor has so many of the axes; an apparatus stands where Z would be. */
  public static void draw(Sketch space, boolean onFloor, int onTheFloor) {
    if (onFloor) {
      floor(space, onTheFloor);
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

  /**
   * A square grid in the plane z = 0 that fades with distance, and slides by as one travels over
   * it.
   */
  public static void grid(Sketch plane, Vector3D travelled) {
    plane.ground(Ground.FLOOR, 2);
    double cell = 0.4;
    for (int axis = 0; axis < 2; axis++) {
      Vector3D across = Vectors.axis(axis);
      Vector3D along = Vectors.axis(1 - axis);
      for (int line = -5; line <= 5; line++) {
        double offset = line * cell - Math.IEEEremainder(Vectors.get(travelled, axis), cell);
        Points points = Points.of(21, i -> new Vector3D(offset, across, (i - 10) / 5.0, along));
        plane.fadingGuide(
            points,
            plane.theme().muted().faded(0.5),
            i -> Math.max(0, 1 - points.get(i).getNorm() / 2));
      }
    }
  }

  private static void floor(Sketch space, int axes) {
    Sketch floor = space.in(Placement.IDENTITY.at(CENTRE));
    Colour colour = space.theme().muted();
    floor.ground(Ground.FLOOR, 1.4 * RADIUS);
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
    for (int axis = 0; axis < axes; axis++) {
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
