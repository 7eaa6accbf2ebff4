package org.polhode.export.glb;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;

/** The triangles of one paint. Each vertex is bound wholly to one joint. */
final class Skin {
  private static final int SIDES = 5;
  private static final int MOST_WELDED = 1000;

  private final Shape.Paint paint;
  private final List<Vector3D> positions = new ArrayList<>();
  private final List<Vector3D> normals = new ArrayList<>();
  private final IntStream.Builder joints = IntStream.builder();
  private final IntStream.Builder corners = IntStream.builder();

  /** The end of the last tube, which the next link may carry on from. */
  private record End(int joint, Vector3D point, Vector3D across, int ring) {}

  private @Nullable End end;

  Skin(Shape.Paint paint) {
    this.paint = paint;
  }

  void add(Shape shape, int joint, Vector3D size) {
    if (shape instanceof Shape.Solid solid) {
      mesh(solid.mesh(), Placement.IDENTITY.stretched(size).times(solid.shear()), joint);
    } else if (shape instanceof Shape.Link link) {
      Placement stretch = Placement.IDENTITY.stretched(size);
      Vector3D from = stretch.point(link.from());
      if (link.from().distance(link.to()) < 1e-12) {
        dot(from, link.radius(), joint);
      } else {
        tube(new Shape.Link(from, stretch.point(link.to()), link.radius(), paint), joint);
      }
    }
  }

  private void mesh(Mesh mesh, Placement placement, int joint) {
    Placement forNormals = placement.forNormals();
    boolean mirrored = forNormals.z().dotProduct(placement.z()) < 0;
    // A small mesh may be stored at every tick, so its equal vertices are welded.
    boolean welds = mesh.triangleCount() <= MOST_WELDED;
    Map<List<Vector3D>, Integer> welded = new HashMap<>();
    int[] stored = new int[mesh.positions().count()];
    for (int i = 0; i < stored.length; i++) {
      Vector3D position = placement.point(mesh.positions().get(i));
      Vector3D normal = forNormals.vector(mesh.normals().get(i)).scalarMultiply(mirrored ? -1 : 1);
      // Adding zero turns −0 into 0, which hashes differently.
      stored[i] =
          welds
              ? welded.computeIfAbsent(
                  List.of(position.add(Vector3D.ZERO), normal.add(Vector3D.ZERO)),
                  absent -> vertex(position, normal, joint))
              : vertex(position, normal, joint);
    }
    for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
      corners.add(stored[mesh.corner(i / 3, mirrored ? 2 - i % 3 : i % 3)]);
    }
  }

  private void tube(Shape.Link link, int joint) {
    Vector3D along = link.to().subtract(link.from()).normalize();
    End start = end;
    if (start == null
        || start.joint != joint
        || !start.point.equals(link.from())
        || Math.abs(start.across.dotProduct(along)) > 0.7) {
      start = ring(link.from(), along, along.orthogonal(), link.radius(), joint);
    }
    Vector3D across = start.across.subtract(start.across.dotProduct(along), along).normalize();
    end = join(start, ring(link.to(), along, across, link.radius(), joint));
  }

  private void dot(Vector3D centre, double radius, int joint) {
    IntFunction<End> parallel =
        i ->
            ring(
                centre.add(-radius * Math.cos(Math.PI * i / 3), Vector3D.PLUS_K),
                Vector3D.PLUS_K,
                Vector3D.PLUS_I,
                radius * Math.sin(Math.PI * i / 3),
                joint);
    End last = parallel.apply(0);
    for (int i = 1; i <= 3; i++) {
      last = join(last, parallel.apply(i));
    }
  }

  private End ring(Vector3D centre, Vector3D along, Vector3D across, double radius, int joint) {
    End ring = new End(joint, centre, across, positions.size());
    for (int i = 0; i < SIDES; i++) {
      double angle = 2 * Math.PI * i / SIDES;
      Vector3D out =
          new Vector3D(Math.cos(angle), across, Math.sin(angle), along.crossProduct(across));
      vertex(centre.add(radius, out), out, joint);
    }
    return ring;
  }

  private End join(End from, End to) {
    for (int i = 0; i < SIDES; i++) {
      int next = (i + 1) % SIDES;
      corners.add(from.ring + i).add(from.ring + next).add(to.ring + next);
      corners.add(from.ring + i).add(to.ring + next).add(to.ring + i);
    }
    return to;
  }

  /** Returns its index. */
  private int vertex(Vector3D position, Vector3D normal, int joint) {
    positions.add(position);
    joints.add(joint);
    if (paint.isLit()) {
      normals.add(normal.getNorm() > 0 ? normal.normalize() : Vector3D.PLUS_K);
    }
    return positions.size() - 1;
  }

  /** Stores the triangles, and gives their glTF primitive. */
  Map<String, Object> primitive(Container file, int material) {
    Map<String, Integer> attributes = new TreeMap<>();
    attributes.put("POSITION", file.vertices(positions));
    if (paint.isLit()) {
      attributes.put("NORMAL", file.vertices(normals));
    }
    attributes.put("JOINTS_0", file.joints(joints.build().toArray()));
    attributes.put("WEIGHTS_0", file.wholeWeights(positions.size()));
    return Map.of(
        "attributes",
        attributes,
        "indices",
        file.indices(corners.build().toArray()),
        "material",
        material);
  }

  Map<String, Object> material() {
    Colour colour = paint.colour();
    double glow = paint.isLit() ? paint.glow() : 0;
    double[] base = linear(1 - glow);
    return Map.of(
        "name",
        colour.hex(),
        "pbrMetallicRoughness",
        Map.of(
            "baseColorFactor",
            List.of(base[0], base[1], base[2], colour.alpha()),
            "metallicFactor",
            0,
            "roughnessFactor",
            0.55),
        "emissiveFactor",
        linear(glow),
        "alphaMode",
        colour.isOpaque() ? "OPAQUE" : "BLEND",
        "doubleSided",
        true,
        "extensions",
        paint.isLit() ? Map.of() : Map.of(Skeleton.UNLIT, Map.of()));
  }

  /** A share of the colour, in linear light. */
  private double[] linear(double share) {
    return IntStream.of(16, 8, 0)
        .mapToDouble(shift -> (paint.colour().rgb() >> shift & 0xFF) / 255.0)
        .map(c -> c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4))
        .map(c -> Math.min(1, share * c))
        .toArray();
  }
}
