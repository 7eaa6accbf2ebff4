package org.polhode.stage.kit;

import java.util.List;
import java.util.stream.IntStream;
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

  private static final double CELL = 0.4;

  /**
   * The square grid's lines across X and across Y. They slide whole, so a model stores them once.
   */
  private static final List<List<Points>> GRID = List.of(linesAcross(0), linesAcross(1));

  private SpaceAxes() {}

  private static List<Points> linesAcross(int axis) {
    return IntStream.rangeClosed(-5, 5)
        .mapToObj(
            line ->
                Points.of(
                    21,
                    i ->
                        new Vector3D(
                            line * CELL,
                            Vectors.axis(axis),
                            (i - 10) / 5.0,
                            Vectors.axis(1 - axis))))
        .toList();
  }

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
    for (int axis = 0; axis < 2; axis++) {
      Vector3D slid =
          Vectors.axis(axis)
              .scalarMultiply(-Math.IEEEremainder(Vectors.get(travelled, axis), CELL));
      Sketch lines = plane.in(Placement.IDENTITY.at(slid));
      for (Points line : GRID.get(axis)) {
        lines.fadingGuide(
            line,
            plane.theme().muted().faded(0.5),
            i -> Math.max(0, 1 - line.get(i).add(slid).getNorm() / 2));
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
