package org.polhode.export.glb;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.scene.Camera;
import org.polhode.scene.Colour;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.scene.Projection;
import org.polhode.stage.kit.Sketch;

/** A frame taken apart into parts that joints can carry, with Y up and the camera's side at +Z. */
final class Snapshot {
  /** Half of a logical pixel in scene units, where the view is 540 of them high. */
  private static final double HALF_PIXEL = Projection.SCENE_RADIUS / 540;

  /** A curve is left out where it has faded below this. */
  private static final double FAINTEST = 0.2;

  /** Up to this many dots each have a joint, and so move smoothly. */
  private static final int FEW_DOTS = 8;

  private static final Set<Mesh> ROUND = Set.of(Mesh.WIRE, Mesh.CONE, Mesh.BEAD);

  /** Items have no names, so one is known from frame to frame as the nth of its look. */
  record Name(int pane, String kind, int rgb, double detail, int nth) {}

  record Part(Pose pose, Supplier<List<Shape>> shapes) {}

  private final Map<Name, Part> parts = new LinkedHashMap<>();
  private final Map<Name, Integer> counts = new HashMap<>();

  Snapshot(Frame frame) {
    int panes = frame.panes().size();
    for (int i = 0; i < panes; i++) {
      Camera camera = frame.panes().get(i).camera();
      double sine = Math.sin(camera.azimuth());
      double cosine = Math.cos(camera.azimuth());
      Placement upright =
          new Placement(
              new Vector3D(-sine, 0, cosine),
              new Vector3D(cosine, 0, sine),
              Vector3D.PLUS_J,
              new Vector3D((2 * i + 1 - panes) * Projection.SCENE_RADIUS, 0, 0));
      for (Item item : kept(frame.panes().get(i))) {
        add(i, item, upright);
      }
    }
  }

  Map<Name, Part> parts() {
    return parts;
  }

  @Nullable Pose pose(Name name) {
    Part part = parts.get(name);
    return part == null ? null : part.pose;
  }

  static List<Item> kept(Pane pane) {
    return pane.items().stream()
        .filter(
            item ->
                item instanceof Item.Surface
                    || item instanceof Item.Dots
                    || (item instanceof Item.Curve curve && !isSilhouette(curve, pane.camera())))
        .toList();
  }

  private void add(int pane, Item item, Placement upright) {
    if (item instanceof Item.Surface surface) {
      solid(
          pane,
          surface.mesh(),
          upright.times(surface.placement()),
          paint(item, item.colour().isOpaque() ? surface.glow() : 0.45));
    } else if (item instanceof Item.Curve curve) {
      curve(pane, curve, upright.times(curve.placement()));
    } else if (item instanceof Item.Dots dots) {
      dots(pane, dots, upright.times(dots.placement()));
    }
  }

  /** A circle that faces the eye outlines a ball, and is wrong from anywhere else. */
  private static boolean isSilhouette(Item.Curve curve, Camera camera) {
    if (!curve.points().equals(Sketch.CIRCLE)) {
      return false;
    }
    Vector3D eye = curve.placement().own(camera.eye());
    return Math.hypot(eye.getX(), eye.getY()) < 1e-9;
  }

  private static Shape.Paint paint(Item item, double glow) {
    Colour colour = item.colour();
    return new Shape.Paint(new Colour(colour.rgb(), Math.ceil(32 * colour.alpha()) / 32), glow);
  }

  private void solid(int pane, Mesh mesh, Placement placement, Shape.Paint paint) {
    Pose pose = Pose.of(placement, ROUND.contains(mesh));
    // A sector of no angle has no triangles, and glTF allows no empty list.
    if (pose != null && mesh.triangleCount() > 0) {
      put(
          new Name(
              pane,
              paint.isLit() ? "solid" : "mark",
              paint.colour().rgb(),
              mesh.triangleCount(),
              0),
          new Part(pose, () -> List.of(new Shape.Solid(mesh, rest(pose, placement), paint))));
    }
  }

  private void curve(int pane, Item.Curve curve, Placement placement) {
    Points points = curve.points();
    double radius = curve.width() * HALF_PIXEL;
    Shape.Paint paint = paint(curve, 1);
    IntPredicate shows =
        i ->
            Math.min(curve.fade().applyAsDouble(i), curve.fade().applyAsDouble(i + 1)) >= FAINTEST
                && !points.get(i).equals(points.get(i + 1));
    if (points.count() == 2 && shows.test(0)) {
      Vector3D along = placement.vector(points.get(1).subtract(points.get(0)));
      Placement rod =
          Placement.facing(along).stretched(new Vector3D(2 * radius, 2 * radius, along.getNorm()));
      solid(pane, Mesh.WIRE, rod.at(placement.point(points.get(0)).add(0.5, along)), paint);
      return;
    }
    links(
        new Name(pane, "curve", paint.colour().rgb(), curve.width(), 0),
        placement,
        rest ->
            IntStream.range(0, points.count() - 1)
                .filter(shows)
                .mapToObj(
                    i ->
                        new Shape.Link(
                            rest.point(points.get(i)),
                            rest.point(points.get(i + 1)),
                            radius,
                            paint)));
  }

  private void dots(int pane, Item.Dots dots, Placement placement) {
    double radius = dots.diameter() * HALF_PIXEL;
    Shape.Paint paint = paint(dots, 1);
    List<Vector3D> points =
        IntStream.range(0, dots.points().count()).mapToObj(dots.points()::get).toList();
    if (points.size() <= FEW_DOTS) {
      Placement bead = Placement.IDENTITY.scaled(2 * radius);
      points.forEach(point -> solid(pane, Mesh.BEAD, bead.at(placement.point(point)), paint));
      return;
    }
    links(
        new Name(pane, "dots", paint.colour().rgb(), dots.diameter(), 0),
        placement,
        rest -> points.stream().map(rest::point).map(at -> new Shape.Link(at, at, radius, paint)));
  }

  /**
   * Their joint does not grow, so tubes keep their width. It stretches only for what is drawn out
   * along z alone, such as a spring, which would otherwise be stored again at each tick.
   */
  private void links(Name look, Placement placement, Function<Placement, Stream<Shape>> links) {
    Pose pose = Pose.of(placement, false);
    if (pose != null) {
      Vector3D size = pose.size();
      boolean drawnOut = size.getZ() > 1e-3 && Math.abs(size.getZ() / size.getX() - 1) > 1e-6;
      Pose joint = pose.sized(new Vector3D(1, 1, drawnOut ? size.getZ() : 1));
      put(look, new Part(joint, () -> links.apply(rest(joint, placement)).toList()));
    }
  }

  private void put(Name look, Part part) {
    int nth = counts.merge(look, 1, Integer::sum);
    parts.put(new Name(look.pane, look.kind, look.rgb, look.detail, nth), part);
  }

  /** What a pose leaves undone of a placement, rounded so that it is the same in every frame. */
  private static Placement rest(Pose pose, Placement placement) {
    Placement joint = pose.placement().at(Vector3D.ZERO);
    return new Placement(
        rounded(joint.own(placement.x())),
        rounded(joint.own(placement.y())),
        rounded(joint.own(placement.z())),
        Vector3D.ZERO);
  }

  private static Vector3D rounded(Vector3D v) {
    // With a power of two, no scale that a stage would choose, such as 1.5, falls on a tie. There
    // it would flicker, and the whole shape would be stored again each time.
    DoubleUnaryOperator round = x -> Math.round(x * 65536) / 65536.0;
    return new Vector3D(
        round.applyAsDouble(v.getX()),
        round.applyAsDouble(v.getY()),
        round.applyAsDouble(v.getZ()));
  }
}
