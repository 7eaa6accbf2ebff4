package org.polhode.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/** The solid boxes, cylinders and balls of a pane that are broad enough to hide a label's point. */
final class Obstacles {
  /** A rod thinner than this hides too little to matter. */
  private static final double THIN = 0.25;

  /** A point this close behind a surface counts as lying on it. */
  private static final double SKIN = 0.06;

  /** For each shape, its axes in groups. A point is within ½ of the centre along every group. */
  private static final Map<Mesh, List<Vector3D>> BOUNDS =
      Map.of(
          Mesh.BOX, List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K),
          Mesh.CYLINDER, List.of(new Vector3D(1, 1, 0), Vector3D.PLUS_K),
          Mesh.DRUM, List.of(new Vector3D(1, 1, 0), Vector3D.PLUS_K),
          Mesh.SPHERE, List.of(new Vector3D(1, 1, 1)));

  private final Vector3D eye;
  private final List<Item.Surface> solids = new ArrayList<>();

  Obstacles(Pane pane) {
    eye = pane.camera().eye();
    for (Item item : pane.items()) {
      if (item instanceof Item.Surface surface
          && surface.colour().isOpaque()
          && BOUNDS.containsKey(surface.mesh())
          && isBroad(surface.placement())) {
        solids.add(surface);
      }
    }
  }

  private static boolean isBroad(Placement placed) {
    return Stream.of(placed.x(), placed.y(), placed.z())
            .filter(side -> side.getNorm() > THIN)
            .count()
        > 1;
  }

  boolean hide(Vector3D point) {
    Vector3D lifted = point.add(SKIN, Vectors.direction(eye.subtract(point)));
    return solids.stream().anyMatch(solid -> crosses(solid, lifted));
  }

  /** Whether the line from the eye to a point passes through a solid. */
  private boolean crosses(Item.Surface solid, Vector3D point) {
    Vector3D from = solid.placement().own(eye);
    Vector3D along = solid.placement().own(point).subtract(from);
    double enters = 0;
    double leaves = 1;
    for (Vector3D axes : BOUNDS.getOrDefault(solid.mesh(), List.of())) {
      Vector3D start = within(from, axes);
      Vector3D step = within(along, axes);
      double pace = step.getNormSq() + 1e-30;
      double nearest = -Vectors.dot(start, step) / pace;
      double half = Math.sqrt((0.25 - start.add(nearest, step).getNormSq()) / pace);
      enters = Math.max(enters, nearest - half);
      leaves = Math.min(leaves, nearest + half);
    }
    // A miss leaves NaN.
    return enters < leaves;
  }

  private static Vector3D within(Vector3D vector, Vector3D axes) {
    return new Vector3D(
        vector.getX() * axes.getX(), vector.getY() * axes.getY(), vector.getZ() * axes.getZ());
  }
}
