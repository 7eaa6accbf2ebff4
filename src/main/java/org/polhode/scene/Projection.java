package org.polhode.scene;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** How a camera's view falls on an area of the picture. Both renderers use this one. */
public record Projection(Camera camera, Area area) {
  /** A ball of this radius just fills the area at zoom 1. */
  public static final double SCENE_RADIUS = 1.9;

  /** Nothing nearer to the eye is drawn. */
  public static final float NEAR = 0.5f;

  /** The focal length in pixels. */
  public double focal() {
    return camera.zoom()
        * Math.min(area.width(), area.height())
        / 2
        * Camera.DISTANCE
        / SCENE_RADIUS;
  }

  public Spot centre() {
    return new Spot(area.x() + area.width() / 2.0, area.y() + area.height() / 2.0);
  }

  /** A point of the scene that is seen at a point of the picture. */
  public Vector3D unproject(Spot spot) {
    return camera
        .view()
        .own(
            new Vector3D(
                (spot.x() - centre().x()) / focal(), (spot.y() - centre().y()) / focal(), 1));
  }

  public Spot project(Vector3D point) {
    Vector3D seen = camera.view().point(point);
    double scale = focal() / Math.max(NEAR, seen.getZ());
    return new Spot(centre().x() + scale * seen.getX(), centre().y() + scale * seen.getY());
  }
}
