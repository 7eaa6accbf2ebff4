package org.polhode.stage.linkage;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.polhode.body.Finish;
import org.polhode.math.Attitude;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Hardware;
import org.polhode.system.linkage.Layout;
import org.polhode.system.linkage.Link;
import org.polhode.system.linkage.Pose;

/**
 * The solid parts of a linkage.
 *
 * @param plane draws in the plane's axes, in metres
 * @param gauge half the width of a bar, in metres
 */
record Parts(Hardware plane, double gauge) {
  static Vector3D flat(Vector2D point) {
    return new Vector3D(point.getX(), point.getY(), 0);
  }

  static Placement axes(Pose.Placed body) {
    return Placement.of(Attitude.about(Vector3D.PLUS_K, body.angle())).at(flat(body.centre()));
  }

  /** Draws about a place, in gauges. */
  private Hardware about(Placement place) {
    return plane.in(place.scaled(gauge));
  }

  /** Neighbours lie in different layers, so that they can pass each other. */
  void body(Link link, Pose.Placed placed, Finish finish) {
    Hardware own = about(axes(placed));
    double half = link.length() / 2 / gauge;
    switch (link.shape()) {
      case BAR -> {
        Hardware layer = own.in(Placement.IDENTITY.at(new Vector3D(0, 0, link.index() % 2 * 1.3)));
        layer.block(new Vector3D(2 * half, 2, 1.2), Vector3D.ZERO, finish);
        for (double end : List.of(-half, half)) {
          layer.in(Placement.IDENTITY.at(new Vector3D(end, 0, 0))).drum(-0.59, 0.59, 1, finish);
        }
      }
      case DUMBBELL -> {
        own.rod(new Vector3D(-half, 0, 0), new Vector3D(half, 0, 0), 0.4, Finish.STEEL);
        own.ball(new Vector3D(-half, 0, 0), 1.8, finish);
        own.ball(new Vector3D(half, 0, 0), 1.8, finish);
      }
      case BALL -> {
        own.sketch()
            .surface(
                Mesh.SPHERE, Placement.IDENTITY.scaled(2 * half), own.sketch().theme().of(finish));
        own.ball(new Vector3D(0.55 * half, 0, 0.68 * half), 0.2 * half, Finish.PAPER);
      }
      case DISK ->
          own.in(Placement.IDENTITY.at(new Vector3D(0, 0, half)))
              .turned(Vector3D.PLUS_J, placed.rolled())
              .turned(Vector3D.PLUS_I, Math.PI / 2)
              .wheel(half, 0.16 * half, 0);
    }
  }

  void pin(Vector2D at, boolean fixed) {
    Hardware pin = about(Placement.IDENTITY.at(flat(at)));
    pin.drum(-1, 2.3, 0.5, Finish.STEEL);
    if (fixed) {
      pin.drum(-2.4, -0.9, 2.4, Finish.STEEL);
    }
  }

  void wheel(Pose.Placed body, Vector2D at) {
    Hardware axle = about(axes(body).at(flat(at)));
    for (int side : List.of(-1, 1)) {
      axle.rod(new Vector3D(0, 1.3 * side, 0), new Vector3D(0, 2.3 * side, 0), 2, Finish.RUBBER);
    }
  }

  /** A slotted rail with its slider, or a wall. It runs as far as the view does. */
  void track(Layout.Track track, Pose pose, Extent extent, Vector2D middle) {
    Vector3D normal = flat(track.normal());
    Vector3D along = normal.crossProduct(Vector3D.PLUS_K);
    Vector3D point = flat(track.point());
    Vector3D sides = flat(extent.high().subtract(extent.low()));
    double length =
        (Math.abs(along.getX()) * sides.getX() + Math.abs(along.getY()) * sides.getY()) / gauge
            + 12;
    Placement line =
        new Placement(
            along,
            normal,
            Vector3D.PLUS_K,
            point.add(flat(middle).subtract(point).dotProduct(along), along));
    if (track.slider().isEmpty()) {
      about(line).block(new Vector3D(length, 1.6, 14), new Vector3D(0, -1.8, 0), Finish.STEEL);
      return;
    }
    for (int side : List.of(-1, 1)) {
      about(line)
          .block(new Vector3D(length, 0.5, 0.8), new Vector3D(0, 1.2 * side, -1.5), Finish.STEEL);
    }
    Vector2D at = pose.place(track.slider().get());
    about(line.at(flat(at))).block(new Vector3D(4, 2, 1.2), new Vector3D(0, 0, -1.3), Finish.PAINT);
    pin(at, false);
  }
}
