package org.polhode.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Outline;
import org.polhode.math.Vectors;

/** Gives a bare mesh normals: smooth across gentle edges, and sharp across creases. */
final class Facets {
  private static final double CREASE = Math.cos(Math.toRadians(32));

  private record Vertex(Vector3D position, Vector3D normal) {}

  private Facets() {}

  static Mesh of(Outline outline) {
    List<Integer> corners = outline.corners();
    IntFunction<Vector3D> position = corner -> outline.vertices().get(corners.get(corner));
    List<Vector3D> faces = new ArrayList<>();
    Map<Integer, List<Vector3D>> around = new HashMap<>();
    for (int at = 0; at < corners.size(); at += 3) {
      Vector3D face =
          Vectors.cross(
              position.apply(at + 1).subtract(position.apply(at)),
              position.apply(at + 2).subtract(position.apply(at)));
      faces.add(face);
      corners
          .subList(at, at + 3)
          .forEach(vertex -> around.computeIfAbsent(vertex, key -> new ArrayList<>()).add(face));
    }
    Map<Vertex, Integer> vertices = new LinkedHashMap<>();
    IntStream.Builder indices = IntStream.builder();
    for (int side : outline.twoSided() ? List.of(1, -1) : List.of(1)) {
      for (int at = 0; at < corners.size(); at++) {
        int corner = side > 0 ? at : at - at % 3 + 2 - at % 3;
        Vector3D normal =
            smoothed(faces.get(corner / 3), around.getOrDefault(corners.get(corner), List.of()));
        indices.add(
            vertices.computeIfAbsent(
                new Vertex(position.apply(corner), normal.scalarMultiply(side)),
                key -> vertices.size()));
      }
    }
    List<Vertex> all = List.copyOf(vertices.keySet());
    return new Mesh(
        Points.of(all.size(), i -> all.get(i).position),
        Points.of(all.size(), i -> all.get(i).normal),
        indices.build().toArray());
  }

  /** The mean, by area, of the faces at a vertex that lie near one of them. */
  private static Vector3D smoothed(Vector3D face, List<Vector3D> neighbours) {
    Vector3D sum = Vector3D.ZERO;
    for (Vector3D other : neighbours) {
      if (Vectors.dot(face, other) >= CREASE * face.getNorm() * other.getNorm()) {
        sum = sum.add(other);
      }
    }
    return sum.getNormInf() == 0 ? Vector3D.PLUS_K : Vectors.direction(sum);
  }
}
