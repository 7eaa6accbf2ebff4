package org.polhode.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Finish;
import org.polhode.body.Inertia;
import org.polhode.body.Part;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.scene.Theme;

/** A body's looks, about its centre of mass, scaled so that its furthest point is at distance 1. */
final class BodyModel {
  /** The least thickness drawn, as a share of the length, so that a flat body stays visible. */
  private static final double THINNEST = 0.03;

  private record Piece(Mesh mesh, Placement placement, Function<Theme, Colour> colour) {}

  private final List<Piece> pieces;

  BodyModel(Body body) {
    List<Piece> unscaled = body.parts().isEmpty() ? equivalentBox(body.inertia()) : parts(body);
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

  /**
   * The uniform box that has these moments: its side along axis 1 goes as √(I₂ + I₃ − I₁). The face
   * at the positive end of each axis carries that axis's colour.
   */
  private static List<Piece> equivalentBox(Inertia inertia) {
    Vector3D moments = Vectors.divide(inertia.moments(), inertia.moments().getNormInf());
    Vector3D squares = Vectors.of(i -> moments.getNorm1() - 2 * Vectors.get(moments, i));
    Vector3D sides =
        Vectors.of(
            i ->
                Math.sqrt(
                    Math.max(THINNEST * THINNEST, Vectors.get(squares, i) / squares.getNormInf())));
    Placement principal = Placement.of(inertia.principalFrame());
    List<Piece> pieces = new ArrayList<>();
    pieces.add(new Piece(Mesh.BOX, principal.stretched(sides), theme -> theme.of(Finish.STEEL)));
    for (int axis = 0; axis < 3; axis++) {
      Meaning meaning = Meaning.axis(axis);
      Vector3D inset =
          Vectors.of(i -> Math.max(0.5 * Vectors.get(sides, i), Vectors.get(sides, i) - 0.06));
      pieces.add(
          new Piece(
              Mesh.BOX,
              principal
                  .stretched(Vectors.with(inset, axis, 0.006))
                  .at(inertia.axis(axis).scalarMultiply(Vectors.get(sides, axis) / 2)),
              theme -> theme.of(meaning).mixed(theme.of(Finish.RUBBER), 0.42)));
    }
    return pieces;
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

  void draw(Sketch body, double radius) {
    Sketch scaled = body.in(Placement.IDENTITY.scaled(radius));
    pieces.forEach(
        piece -> scaled.surface(piece.mesh, piece.placement, piece.colour.apply(body.theme())));
  }
}
