package org.polhode.stage.kit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Finish;
import org.polhode.body.Makeup;
import org.polhode.body.Polyhedron;
import org.polhode.body.Solid;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.scene.Theme;

/** A body's looks, about its centre of mass, scaled so that its furthest point is at distance 1. */
public final class BodyModel {
  /** A mesh takes long to prepare, and outlives the many runs of a dragged slider. */
  private static final Map<Polyhedron, Map<Integer, Mesh>> MESHES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private static final double LEEWAY = 1.3;

  record Piece(Mesh mesh, Placement placement, Function<Theme, Colour> colour) {}

  private final Body body;
  private final List<Piece> pieces;

  /** The length of a metre. */
  private final double metre;

  /** A body of unknown make-up is drawn as the solid that has its moments. */
  public BodyModel(Body body, Solid solid) {
    this(body, solid, 1);
  }

  /**
   * A model on which a stretch shows as growth or shrinkage. It keeps the unstretched body's scale,
   * as long as its furthest point is then within {@link #LEEWAY} times of 1.
   */
  public static BodyModel growing(Body body, Solid solid) {
    return new BodyModel(body, solid, LEEWAY);
  }

  private BodyModel(Body body, Solid solid, double leeway) {
    this.body = body;
    List<Piece> unscaled = pieces(body, solid);
    double radius = greatest(unscaled, Vectors::length);
    double before =
        body.makeup() instanceof Makeup.Stretched stretched
            ? greatest(pieces(stretched.original(), solid), Vectors::length)
            : radius;
    metre = 1 / Math.max(radius / leeway, Math.min(radius * leeway, before));
    Placement shrink = Placement.IDENTITY.scaled(metre);
    pieces =
        unscaled.stream().map(p -> new Piece(p.mesh, shrink.times(p.placement), p.colour)).toList();
  }

  private static List<Piece> pieces(Body body, Solid solid) {
    if (body.makeup() instanceof Makeup.Stretched stretched) {
      List<Piece> plain = pieces(stretched.original(), solid);
      Stretching stretching = new Stretching(stretched);
      return IntStream.range(0, plain.size())
          .mapToObj(
              i -> {
                Piece piece = plain.get(i);
                Placement placement =
                    body.parts().isEmpty()
                        ? stretching.of(piece.placement)
                        : stretching.of(piece.placement, body.parts().get(i).shape().solid());
                return new Piece(piece.mesh, placement, piece.colour);
              })
          .toList();
    }
    if (body.makeup() instanceof Makeup.Meshed meshed) {
      return pieces(meshed, body.centre());
    }
    return body.parts().isEmpty()
        ? EquivalentSolid.pieces(body.inertia(), solid)
        : PartPieces.of(body);
  }

  private static List<Piece> pieces(Makeup.Meshed meshed, Vector3D centre) {
    Polyhedron polyhedron = meshed.polyhedron();
    Vector3D origin = polyhedron.toFile(Vector3D.ZERO);
    Placement placement =
        Placement.IDENTITY
            .scaled(meshed.unit() * polyhedron.outlineUnit())
            .at(origin.scalarMultiply(meshed.unit()).subtract(centre));
    return MESHES.computeIfAbsent(polyhedron, BodyModel::byColour).entrySet().stream()
        .map(part -> new Piece(part.getValue(), placement, paint(part.getKey())))
        .toList();
  }

  private static Map<Integer, Mesh> byColour(Polyhedron polyhedron) {
    Map<Integer, Mesh> meshes = new LinkedHashMap<>();
    polyhedron.outline().byColour().forEach((colour, part) -> meshes.put(colour, Mesh.of(part)));
    return meshes;
  }

  /** A little grey is mixed in, so that black and white stand out from either background. */
  private static Function<Theme, Colour> paint(int colour) {
    Colour own = Colour.of(colour & 0xFFFFFF).mixed(Colour.of(0x909090), 0.2);
    return theme -> colour == 0 ? theme.of(Finish.BRASS) : own;
  }

  /** The distance of the body's furthest point from its centre of mass, if its make-up is known. */
  public double radiusInMetres() {
    return 1 / metre;
  }

  /** The greatest value of a convex measure over the model. */
  public double greatest(ToDoubleFunction<Vector3D> measure) {
    return greatest(pieces, measure);
  }

  private static double greatest(List<Piece> pieces, ToDoubleFunction<Vector3D> measure) {
    double greatest = 1e-300;
    for (Piece piece : pieces) {
      Points points = piece.mesh.positions();
      for (int i = 0; i < points.count(); i++) {
        greatest = Math.max(greatest, measure.applyAsDouble(piece.placement.point(points.get(i))));
      }
    }
    return greatest;
  }

  /** As glass of one colour. */
  public void drawGhost(Sketch sketch, double radius, Colour colour) {
    Sketch scaled = sketch.in(Placement.IDENTITY.scaled(radius));
    pieces.forEach(piece -> scaled.surface(piece.mesh, piece.placement, colour.faded(0.16)));
  }

  /** A hole may be out of sight, so its edges show through. */
  public void draw(Sketch sketch, double radius) {
    Sketch scaled = sketch.in(Placement.IDENTITY.scaled(radius));
    pieces.forEach(
        piece -> scaled.surface(piece.mesh, piece.placement, piece.colour.apply(sketch.theme())));
    for (int i = 0; i < body.parts().size(); i++) {
      if (body.parts().get(i).matter().hole()) {
        PartPieces.outline(
            scaled.in(pieces.get(i).placement), body.parts().get(i), sketch.theme().ink());
      }
    }
  }

  /** The same, with the Earth's face if the body is drawn as one ellipsoid. */
  public void drawAsEarth(Sketch sketch, double radius) {
    Piece whole = pieces.get(0);
    if (!body.parts().isEmpty() || !whole.mesh.equals(Mesh.SPHERE)) {
      draw(sketch, radius);
      return;
    }
    Sketch globe = sketch.in(Placement.IDENTITY.scaled(radius)).in(whole.placement.scaled(0.5));
    Planet.draw(globe);
    Planet.drawParallels(globe.in(Placement.IDENTITY.scaled(1.004)));
  }

  /** What a builder needs: the body's own axes, its centre of mass, and the part in hand. */
  public void drawWorkings(Sketch sketch, double radius, int part) {
    Theme theme = sketch.theme();
    Sketch scaled = sketch.in(Placement.IDENTITY.scaled(radius));
    scaled.dots(Points.of(List.of(Vector3D.ZERO)), theme.ink(), 10);
    scaled.tagWithin("centre of mass", Vector3D.ZERO, theme.ink(), 16);
    Vector3D origin = body.centre().scalarMultiply(-metre);
    for (int axis = 0; origin.getNorm() < 2 && axis < 3; axis++) {
      Vector3D along = Vectors.axis(axis);
      scaled.curve(
          Points.of(41, i -> origin.add(1.2 * i / 40, along)), theme.muted(), 1.3, Sketch.DASHED);
      scaled.tag(
          "xyz".substring(axis, axis + 1), origin.add(1.27, along), theme.muted(), 0, 10, 14);
    }
    if (part >= 0 && part < body.parts().size()) {
      PartPieces.outline(
          scaled.in(pieces.get(part).placement.scaled(1.01)),
          body.parts().get(part),
          theme.of(Meaning.TWIN));
    }
  }
}
