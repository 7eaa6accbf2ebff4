package org.polhode.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.read.Triangles;

/**
 * A mesh with few enough triangles to draw at full frame rate.
 *
 * @param corners three indices of {@code vertices} for each triangle
 * @param twoSided whether its faces can be seen from behind
 * @param colours each triangle's, as 0xFFRRGGBB, or 0 if its file gives none
 */
public record Outline(
    List<Vector3D> vertices, List<Integer> corners, boolean twoSided, List<Integer> colours) {
  private static final int MOST = 9000;

  /** With no colours. */
  public Outline(List<Vector3D> vertices, List<Integer> corners, boolean twoSided) {
    this(vertices, corners, twoSided, Collections.nCopies(corners.size() / 3, 0));
  }

  /** The triangles of each of its colours. */
  public Map<Integer, Outline> byColour() {
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    for (int t = 0; t < colours.size(); t++) {
      groups
          .computeIfAbsent(colours.get(t), key -> new ArrayList<>())
          .addAll(corners.subList(3 * t, 3 * t + 3));
    }
    Map<Integer, Outline> parts = new LinkedHashMap<>();
    groups.forEach((colour, own) -> parts.put(colour, new Outline(vertices, own, twoSided)));
    return parts;
  }

  /** A large mesh is simplified by merging the vertices in each cell of a grid. */
  static Outline of(Triangles mesh, double area, boolean open) {
    Triangles light = mesh;
    for (double cell = Math.sqrt(2.4 * area / MOST); light.count > MOST; cell *= 1.15) {
      light = clustered(mesh, cell);
    }
    Map<Integer, Integer> used = new HashMap<>();
    List<Vector3D> vertices = new ArrayList<>();
    List<Integer> corners = new ArrayList<>();
    for (int corner = 0; corner < 3 * light.count; corner++) {
      if (used.putIfAbsent(light.corners[corner], vertices.size()) == null) {
        vertices.add(light.position(light.corners[corner]));
      }
      corners.add(used.get(light.corners[corner]));
    }
    return new Outline(
        vertices,
        corners,
        open || light.count < mesh.count,
        Palette.reduced(Arrays.copyOf(light.colours, light.count)));
  }

  private static Triangles clustered(Triangles mesh, double size) {
    Triangles cells = new Triangles();
    double[] p = mesh.positions;
    int[] cellOf = new int[mesh.vertices];
    Arrays.setAll(
        cellOf,
        v ->
            cells.vertex(
                Math.rint(p[3 * v] / size),
                Math.rint(p[3 * v + 1] / size),
                Math.rint(p[3 * v + 2] / size)));
    int[] members = new int[cells.vertices];
    Arrays.fill(cells.positions, 0);
    for (int v = 0; v < mesh.vertices; v++) {
      int count = ++members[cellOf[v]];
      for (int i = 0; i < 3; i++) {
        cells.positions[3 * cellOf[v] + i] +=
            (p[3 * v + i] - cells.positions[3 * cellOf[v] + i]) / count;
      }
    }
    for (int t = 0; t < mesh.count; t++) {
      cells.add(
          cellOf[mesh.corners[3 * t]],
          cellOf[mesh.corners[3 * t + 1]],
          cellOf[mesh.corners[3 * t + 2]],
          mesh.colours[t]);
    }
    return cells.withoutRepeats();
  }
}
