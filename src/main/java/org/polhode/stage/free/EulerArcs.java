package org.polhode.stage.free;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Attitude;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Arcs;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.SpaceAxes;

/** The 3-1-3 Euler angles as arcs, with the two planes that meet in the line of nodes. */
final class EulerArcs {
  static final double AXIS_LENGTH = 1.55;

  private static final double RADIUS = 1.2;

  private EulerArcs() {}

  static void draw(Shot shot) {
    Sketch space = shot.space();
    Colour muted = space.theme().muted();
    Vector3D angles = shot.state().attitude().euler();
    Sketch nodal = space.in(Placement.of(Attitude.about(Vector3D.PLUS_K, angles.getX())));
    Sketch tilted = nodal.in(Placement.of(Attitude.about(Vector3D.PLUS_I, angles.getY())));

    SpaceAxes.draw(space, false, 3);
    plane(space, angles.getX(), muted, 0.05);
    plane(tilted, angles.getZ(), shot.colour(Meaning.AXIS_3), 0.06);
    nodal.curve(
        Points.of(123, i -> new Vector3D(1.5 * (i - 61) / 61, 0, 0)),
        space.theme().ink(),
        1.5,
        Sketch.DASHED);
    nodal.tag("line of nodes", new Vector3D(1.5, 0, 0), space.theme().ink(), 0, 12, 12);

    arc(
        space,
        Vector3D.PLUS_I,
        Vector3D.PLUS_J,
        angles.getX(),
        "ψ",
        shot.colour(Meaning.HERPOLHODE));
    arc(nodal, Vector3D.PLUS_K, Vector3D.MINUS_J, angles.getY(), "θ", shot.colour(Meaning.ENERGY));
    arc(tilted, Vector3D.PLUS_I, Vector3D.PLUS_J, angles.getZ(), "φ", shot.colour(Meaning.POLHODE));
  }

  /** A disc less the sector that an arc fills, since glass on glass would flicker. */
  private static void plane(Sketch sketch, double angle, Colour colour, double opacity) {
    double rest = Math.copySign(2 * Math.PI, angle) - angle;
    Placement circle = Placement.IDENTITY.scaled(RADIUS);
    sketch.surface(Arcs.sector(angle, rest), circle, colour.faded(opacity));
    sketch.guide(Sketch.CIRCLE, circle, colour.faded(0.5), 1.2);
  }

  /** From one unit vector through an angle towards another. */
  private static void arc(
      Sketch sketch, Vector3D from, Vector3D toward, double angle, String name, Colour colour) {
    Sketch circle = sketch.in(Arcs.plane(from, toward).scaled(RADIUS));
    circle.surface(Arcs.sector(0, angle), Placement.IDENTITY, colour.faded(0.16));
    circle.curve(Arcs.of(angle), colour, 3, i -> 1);
    circle.tag(name, new Vector3D(angle / 2, 0).scalarMultiply(1.13), colour, 0, 0, 18);
  }
}
