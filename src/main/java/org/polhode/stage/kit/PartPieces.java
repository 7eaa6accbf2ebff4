package org.polhode.stage.kit;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Part;
import org.polhode.body.Solid;
import org.polhode.math.Vectors;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;

/** How parts look. Rods, plates and points get a token thickness, and a hole is a dark plug. */
final class PartPieces {
  private static final Points SQUARE =
      Points.of(
          List.of(
              new Vector3D(1, 1, 0),
              new Vector3D(-1, 1, 0),
              new Vector3D(-1, -1, 0),
              new Vector3D(1, -1, 0),
              new Vector3D(1, 1, 0)));

  private PartPieces() {}

  /** One piece for each part, in metres about the centre of mass. */
  static List<BodyModel.Piece> of(Body body) {
    double reach =
        body.parts().stream()
            .mapToDouble(
                part ->
                    part.position().distance(body.centre()) + part.shape().size().getNormInf() / 2)
            .max()
            .orElseThrow();
    return body.parts().stream().map(part -> piece(part, body.centre(), reach)).toList();
  }

  private static BodyModel.Piece piece(Part part, Vector3D centre, double reach) {
    Part.Shape shape = part.shape();
    double token =
        reach * (shape.solid() == Solid.POINT ? 0.14 : shape.solid() == Solid.ROD ? 0.025 : 0.01);
    double proud = part.matter().hole() ? 0.004 * reach : 0;
    Vector3D size =
        Vectors.of(
            i -> (Vectors.get(shape.size(), i) > 0 ? Vectors.get(shape.size(), i) : token) + proud);
    Placement turned = Placement.of(part.rotation());
    Vector3D middle =
        part.position().subtract(centre).add(shape.solid().rise() * size.getZ(), turned.z());
    return new BodyModel.Piece(
        mesh(shape, size.getX() / reach),
        turned.stretched(size).at(middle),
        theme -> part.matter().hole() ? Colour.of(0x10141C) : theme.of(part.finish()));
  }

  private static Mesh mesh(Part.Shape shape, double width) {
    return switch (shape.solid()) {
      case BOX, PLATE -> Mesh.BOX;
      case CYLINDER, ROD -> width < 0.06 ? Mesh.WIRE : width < 0.5 ? Mesh.CYLINDER : Mesh.DRUM;
      case TUBE -> Mesh.tube(shape.bore() / shape.size().getX());
      case SPHERE, ELLIPSOID, POINT -> width < 0.2 ? Mesh.BEAD : Mesh.SPHERE;
      case CONE -> Mesh.FUNNEL;
    };
  }

  /** Traces a part's edges, in a sketch in which it fills the unit cube. */
  static void outline(Sketch unit, Part part, Colour colour) {
    Solid solid = part.shape().solid();
    for (int i = 0; i < 3; i++) {
      boolean round = solid == Solid.SPHERE || solid == Solid.ELLIPSOID || solid == Solid.POINT;
      boolean square = solid == Solid.BOX || solid == Solid.PLATE;
      for (int side = -1;
          side <= (round || solid == Solid.CONE ? -1 : 1) && (round || square || i == 2);
          side += 2) {
        Placement face =
            Placement.facing(Vectors.axis(i))
                .scaled(0.5)
                .at(Vectors.axis(i).scalarMultiply(round ? 0 : side / 2.0));
        unit.in(face).curve(square ? SQUARE : Sketch.CIRCLE, colour, 1.6, point -> 1);
      }
    }
  }
}
