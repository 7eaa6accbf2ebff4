package org.polhode.stage.orbit;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Numerals;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.orbit.Conic;

/** The apses and nodes of the conic that the craft is on. */
record Landmarks(Sketch sketch, Framing framing, double ground) {
  void apses(Conic conic) {
    if (!conic.isCircle()) {
      apsis("perigee", conic.towardPerigee(), conic.perigee());
      apsis("apogee", conic.towardPerigee().negate(), conic.apogee());
    }
  }

  private void apsis(String name, Vector3D direction, double distance) {
    if (Double.isFinite(distance) && distance > ground) {
      mark(
          name + ", " + Marks.length(distance - ground) + " up",
          direction.scalarMultiply(distance),
          sketch.theme().ink());
    }
  }

  private void mark(String name, Vector3D place, Colour colour) {
    if (framing.holds(place)) {
      Vector3D at = framing.inScene(place);
      sketch.dots(Points.of(List.of(at)), colour, 6);
      // Far from the planet there is room inside the orbit, and little outside it.
      boolean roomy =
          (place.getNorm() - ground) * framing.scale() > 0.75 * Framing.FILL && !framing.close();
      sketch.tagBeyond(name, at, Vectors.direction(roomy ? place.negate() : place), colour);
    }
  }

  /** With the equator's plane, and the way that the ascending node has come along it. */
  void nodes(Conic conic, double drift) {
    Colour colour = sketch.theme().of(Meaning.ENERGY);
    Vector3D node = conic.towardNode();
    Vector3D centre = framing.inScene(Vector3D.ZERO);
    double lean = conic.eccentricity() * Math.cos(conic.anomalyOf(node));
    for (int side : new int[] {1, -1}) {
      double distance = conic.semiLatus() / (1 + side * lean);
      Vector3D place = node.scalarMultiply(side * distance);
      if (distance > ground && framing.holds(place)) {
        sketch.line(centre, framing.inScene(place), colour, 1.5);
        mark(side > 0 ? "ascending node" : "descending node", place, colour);
      }
    }
    double reach = conic.semiLatus() / (1 + lean);
    if (reach > ground && framing.holds(node.scalarMultiply(reach))) {
      Sketch equator = sketch.in(Placement.IDENTITY.scaled(reach * framing.scale()).at(centre));
      equator.guide(Sketch.CIRCLE, Placement.IDENTITY, colour.faded(0.45), 1);
      double shown = drift % (2 * Math.PI);
      equator.curve(
          Points.of(65, i -> new Vector3D(node.getAlpha() - shown * i / 64, 0)), colour, 4, i -> 1);
      sketch.key(driftInWords(Math.toDegrees(drift)), colour);
    }
  }

  private static String driftInWords(double degrees) {
    return Math.abs(degrees) < 0.005
        ? "The equator’s plane"
        : "The node has moved %s° %s"
            .formatted(Numerals.brief(Math.abs(degrees), 3), degrees < 0 ? "west" : "east");
  }
}
