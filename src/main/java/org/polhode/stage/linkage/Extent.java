package org.polhode.stage.linkage;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.system.linkage.Layout;
import org.polhode.system.linkage.Link;
import org.polhode.system.linkage.Pose;

/** The rectangle of its plane that a linkage moves in, in m. */
record Extent(Vector2D low, Vector2D high) {
  private static final int SAMPLES = 120;

  /** Travel of more than so many times its size is followed, or it would be drawn as a speck. */
  private static final double FURTHEST = 6;

  /** A chain on a fixed pin has a known reach; anything else is watched up to a time. */
  static Extent of(Layout layout, MechanismMotion motion, double until) {
    List<Vector2D> points = new ArrayList<>();
    List<Vector2D> fixed = layout.pins().stream().flatMap(pin -> pin.ground().stream()).toList();
    if (fixed.size() == 1 && layout.pins().size() == layout.links().size()) {
      around(points, fixed.get(0), layout.links().stream().mapToDouble(Link::length).sum());
    } else {
      Vector2D start = MechanismState.pose(motion.at(0), Pose.class).chosen().centre();
      for (int i = 0; i <= SAMPLES; i++) {
        Pose pose = MechanismState.pose(motion.at(until * i / SAMPLES), Pose.class);
        if (pose.chosen().centre().distance(start) > FURTHEST * layout.size()) {
          break;
        }
        for (Link link : layout.links()) {
          around(points, pose.bodies().get(link.index()).centre(), link.length() / 2);
        }
      }
    }
    double[] xs = points.stream().mapToDouble(Vector2D::getX).sorted().toArray();
    double[] ys = points.stream().mapToDouble(Vector2D::getY).sorted().toArray();
    return new Extent(
        new Vector2D(xs[0], ys[0]), new Vector2D(xs[xs.length - 1], ys[ys.length - 1]));
  }

  private static void around(List<Vector2D> points, Vector2D centre, double reach) {
    points.add(centre.add(new Vector2D(reach, reach)));
    points.add(centre.subtract(new Vector2D(reach, reach)));
  }

  Vector2D middle() {
    return new Vector2D(0.5, low, 0.5, high);
  }

  /** The drawn length of a metre, at which it fills the view. */
  double scale() {
    Vector2D sides = high.subtract(low);
    return Math.min(3.5 / sides.getX(), 2.9 / sides.getY());
  }

  /** How far a point lies beyond it. */
  Vector2D excess(Vector2D point) {
    return new Vector2D(
        point.getX() - Math.max(low.getX(), Math.min(high.getX(), point.getX())),
        point.getY() - Math.max(low.getY(), Math.min(high.getY(), point.getY())));
  }
}
