package org.polhode.stage.kit;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.body.Inertia;
import org.polhode.body.Solid;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Theme;

/**
 * The uniform solid that has a body's moments: its size along axis 1 goes as √(I₂ + I₃ − I₁). It is
 * marked in the colours of the axes, so that its turning shows.
 */
final class EquivalentSolid {
  /** The least thickness drawn, as a share of the length, so that a flat body stays visible. */
  private static final double THINNEST = 0.03;

  private static final Vector3D UNIT = new Vector3D(1, 1, 1);

  private final List<BodyModel.Piece> pieces = new ArrayList<>();

  /** The solid's own axes, and the principal axis that each lies along. */
  private final Placement frame;

  private final int[] axes;
  private final Vector3D size;

  private EquivalentSolid(Inertia inertia, Solid solid) {
    int along = solid == Solid.CYLINDER ? oddAxis(inertia) : 2;
    axes = new int[] {(along + 1) % 3, (along + 2) % 3, along};
    frame =
        new Placement(
            inertia.axis(axes[0]), inertia.axis(axes[1]), inertia.axis(axes[2]), Vector3D.ZERO);
    Vector3D moments = Vectors.divide(inertia.moments(), inertia.moments().getNormInf());
    Vector3D squares =
        Vectors.of(
            i -> (moments.getNorm1() - 2 * Vectors.get(moments, axes[i])) / solid.spread(UNIT, i));
    size =
        Vectors.of(
            i ->
                Math.sqrt(
                    Math.max(THINNEST * THINNEST, Vectors.get(squares, i) / squares.getNormInf())));
  }

  /** The axis whose moment stands furthest from the other two. */
  private static int oddAxis(Inertia inertia) {
    List<Integer> order = inertia.ascending();
    double middle = inertia.moment(order.get(1));
    return order.get(
        middle / inertia.moment(order.get(0)) > inertia.moment(order.get(2)) / middle ? 0 : 2);
  }

  static List<BodyModel.Piece> pieces(Inertia inertia, Solid solid) {
    EquivalentSolid model = new EquivalentSolid(inertia, solid);
    Mesh mesh = solid == Solid.BOX ? Mesh.BOX : solid == Solid.CYLINDER ? Mesh.DRUM : Mesh.SPHERE;
    model.pieces.add(
        new BodyModel.Piece(
            mesh, model.frame.stretched(model.size), theme -> theme.of(Finish.STEEL)));
    for (int i = 0; i < 3; i++) {
      if (solid == Solid.BOX) {
        model.paintFace(i);
      } else if (solid == Solid.ELLIPSOID) {
        model.paintGirdle(i);
      } else if (i < 2) {
        model.paintStripe(i);
      }
    }
    return model.pieces;
  }

  /** The face at the positive end of an axis. */
  private void paintFace(int i) {
    Vector3D inset =
        Vectors.of(j -> Math.max(0.5 * Vectors.get(size, j), Vectors.get(size, j) - 0.06));
    mark(i, Mesh.BOX, frame.stretched(Vectors.with(inset, i, 0.006)).at(toward(i, 0.5)));
  }

  /** The section at right angles to an axis. */
  private void paintGirdle(int i) {
    Placement slice =
        Placement.facing(Vectors.axis(i))
            .stretched(new Vector3D(1.008, 1.008, 0.014 / Vectors.get(size, i)));
    mark(i, Mesh.DRUM, frame.stretched(size).times(slice));
  }

  /** A thin slab from the centre line to the side, which shows on the ends and along the length. */
  private void paintStripe(int i) {
    double width = 0.12 * Math.min(size.getX(), size.getY());
    Vector3D slab =
        Vectors.with(
            new Vector3D(width, width, size.getZ() + 0.006), i, Vectors.get(size, i) / 2 - width);
    mark(
        i, Mesh.BOX, frame.stretched(slab).at(toward(i, 0.253 + width / 2 / Vectors.get(size, i))));
  }

  private Vector3D toward(int i, double share) {
    return frame.vector(Vectors.axis(i)).scalarMultiply(share * Vectors.get(size, i));
  }

  private void mark(int i, Mesh mesh, Placement placement) {
    // The light themes' darker hues are for thin lines, and would turn a shaded face black.
    Colour paint = Theme.DARK.of(Meaning.axis(axes[i])).mixed(Theme.DARK.of(Finish.RUBBER), 0.42);
    pieces.add(new BodyModel.Piece(mesh, placement, theme -> paint));
  }
}
