package org.polhode.stage.kit;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.body.Makeup;
import org.polhode.body.SecondMoments;
import org.polhode.body.Solid;
import org.polhode.math.Vectors;
import org.polhode.scene.Placement;

/** Where the pieces of a stretched body go, about its centre of mass. */
final class Stretching {
  /** A body that is pressed flat is drawn this thick beside its size, so that it can be lit. */
  private static final double THINNEST = 0.004;

  private final Placement whole;

  /** How many times as large the body has become. */
  private final double growth;

  Stretching(Makeup.Stretched stretched) {
    Inertia inertia = stretched.original().inertia();
    SecondMoments before = SecondMoments.of(inertia);
    double size = before.stretched(stretched.factors()).sum();
    growth = Math.sqrt(size / before.sum());
    Vector3D factors =
        Vectors.of(
            i ->
                Math.max(
                    Vectors.get(stretched.factors(), i),
                    Math.min(growth, THINNEST * Math.sqrt(size / before.along(i)))));
    Placement out = new Placement(inertia.axis(0), inertia.axis(1), inertia.axis(2), Vector3D.ZERO);
    Placement in =
        new Placement(
            inertia.toPrincipal(Vector3D.PLUS_I),
            inertia.toPrincipal(Vector3D.PLUS_J),
            inertia.toPrincipal(Vector3D.PLUS_K),
            Vector3D.ZERO);
    whole = out.stretched(factors).times(in);
  }

  Placement of(Placement piece) {
    return whole.times(piece);
  }

  /** The token thickness of a point, rod or plate holds no mass, and keeps its proportion. */
  Placement of(Placement piece, Solid solid) {
    Placement moved = of(piece);
    Placement token = piece.scaled(growth).at(moved.origin());
    return switch (solid) {
      case POINT -> token;
      case ROD ->
          Placement.facing(moved.z())
              .stretched(
                  new Vector3D(token.x().getNorm(), token.y().getNorm(), moved.z().getNorm()))
              .at(moved.origin());
      case PLATE ->
          new Placement(
              moved.x(),
              moved.y(),
              Vectors.direction(moved.forNormals().z()).scalarMultiply(token.z().getNorm()),
              moved.origin());
      default -> moved;
    };
  }
}
