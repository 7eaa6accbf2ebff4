package org.polhode.stage;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Part;
import org.polhode.body.Solid;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.scene.Theme;

/** A body's looks, about its centre of mass, scaled so that its furthest point is at distance 1. */
final class BodyModel {

  record Piece(Mesh mesh, Placement placement, Function<Theme, Colour> colour) {}

  private final List<Piece> pieces;

  /** A body with no parts is drawn as the solid that has its moments. */
  BodyModel(Body body, Solid solid) {
    List<Piece> unscaled =
        body.parts().isEmpty() ? EquivalentSolid.pieces(body.inertia(), solid) : parts(body);
    double radius = greatest(unscaled, Vector3D::getNorm);
    Placement shrink = Placement.IDENTITY.scaled(1 / radius);
    pieces =
        unscaled.stream().map(p -> new Piece(p.mesh, shrink.times(p.placement), p.colour)).toList();
  }

  private static List<Piece> parts(Body body) {
    double size = body.parts().stream().mapToDouble(p -> p.size().getNormInf()).max().orElse(1);
    return body.parts().stream()
        .map(
            part ->
                new Piece(
                    mesh(part, size),
                    Placement.of(part.rotation())
                        .stretched(part.size())
                        .at(part.position().subtract(body.centre())),
                    theme -> theme.of(part.finish())))
        .toList();
  }

  private static Mesh mesh(Part part, double bodySize) {
    return switch (part.solid()) {
      case BOX -> Mesh.BOX;
      case CYLINDER -> part.size().getX() < 0.08 * bodySize ? Mesh.WIRE : Mesh.CYLINDER;
      case ELLIPSOID -> Mesh.SPHERE;
    };
  }

  /** The greatest value of a convex measure over the model. */
  double greatest(ToDoubleFunction<Vector3D> measure) {
    return greatest(pieces, measure);
  }

  private static double greatest(List<Piece> pieces, ToDoubleFunction<Vector3D> measure) {
    double greatest = 0;
    for (Piece piece : pieces) {
      Points points = piece.mesh.positions();
      for (int i = 0; i < points.count(); i++) {
        greatest = Math.max(greatest, measure.applyAsDouble(piece.placement.point(points.get(i))));
      }
    }
    return greatest;
  }

  /** As glass of one colour. */
  void drawGhost(Sketch body, double radius, Colour colour) {
    Sketch scaled = body.in(Placement.IDENTITY.scaled(radius));
    pieces.forEach(piece -> scaled.surface(piece.mesh, piece.placement, colour.faded(0.16)));
  }

  void draw(Sketch body, double radius) {
    Sketch scaled = body.in(Placement.IDENTITY.scaled(radius));
    pieces.forEach(
        piece -> scaled.surface(piece.mesh, piece.placement, piece.colour.apply(body.theme())));
  }
}
