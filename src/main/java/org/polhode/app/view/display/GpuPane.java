package org.polhode.app.view.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.AmbientLight;
import javafx.scene.DepthTest;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.Color;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.app.view.kit.Styling;
import org.polhode.math.Vectors;
import org.polhode.scene.Area;
import org.polhode.scene.Camera;
import org.polhode.scene.Colour;
import org.polhode.scene.Item;
import org.polhode.scene.Lighting;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Projection;

/**
 * One pane in JavaFX 3D. Its camera stays at the origin and everything is placed in the eye's axes,
 * which are JavaFX's own: x right, y down and z ahead.
 *
 * <p>JavaFX blends in drawing order, so the order is: solids, curves dimmed and with no depth test,
 * curves in full, and last all glass, guides and faded tails, sorted from far to near. Whatever is
 * drawn hides what comes later behind it, however faint it is.
 */
final class GpuPane {
  /** A guide is sorted as if this much further, or glass just before it would cut it up. */
  private static final float GUIDES_EARLY = 0.08f;

  /** Below this opacity a curve follows the glass that it lies on, or it would cut a slot there. */
  private static final double FADED = 0.5;

  private final GpuSolids solids = new GpuSolids();
  private final FlatMesh dimmed = new FlatMesh();
  private final FlatMesh curves = new FlatMesh();
  private final FlatMesh glass = new FlatMesh();
  private final PerspectiveCamera camera = new PerspectiveCamera(true);
  private final SubScene scene;

  GpuPane() {
    dimmed.node().setDepthTest(DepthTest.DISABLE);
    Group unlit = new Group(dimmed.node(), curves.node(), glass.node());
    AmbientLight flat = new AmbientLight(Color.WHITE);
    flat.getScope().add(unlit);
    Group world = new Group(solids.node(), unlit, flat);
    world.getChildren().addAll(solids.lights());
    camera.setNearClip(Projection.NEAR);
    camera.setFarClip(4 * Camera.DISTANCE);
    scene = new SubScene(world, 1, 1, true, SceneAntialiasing.BALANCED);
    scene.setCamera(camera);
    scene.setMouseTransparent(true);
  }

  Node node() {
    return scene;
  }

  void place(Projection projection, double density, Colour background) {
    Area area = projection.area();
    scene.setLayoutX(area.x() / density);
    scene.setLayoutY(area.y() / density);
    scene.setWidth(area.width() / density);
    scene.setHeight(area.height() / density);
    scene.setFill(Styling.paint(background));
    camera.setFieldOfView(Math.toDegrees(2 * Math.atan(area.height() / 2.0 / projection.focal())));
  }

  void show(List<Item> items, Projection projection, double scale) {
    Placement view = projection.camera().view();
    List<Item.Surface> opaque = new ArrayList<>();
    List<Item.Curve> lines = new ArrayList<>();
    Optional<Vector3D> sheet = Optional.empty();
    for (Item item : items) {
      if (item instanceof Item.Curve curve) {
        lines.add(curve);
      } else if (item instanceof Item.Wash wash) {
        float[] points = wash.mesh().positions().placed(view.times(wash.placement()));
        // Before the guides that lie on it, which would cut slots in it.
        glass.sortAsIfFurther(2 * GUIDES_EARLY);
        addGlass(wash.mesh(), points, wash.opacities(), wash.colour());
        glass.sortAsIfFurther(0);
      } else if (item instanceof Item.Dots dots) {
        addDots(dots, view, scale / projection.focal());
      } else if (item instanceof Item.Surface surface && surface.colour().isOpaque()) {
        opaque.add(surface);
      } else if (item instanceof Item.Surface surface) {
        Placement toEye = view.times(surface.placement());
        addGlass(surface, toEye);
        if (surface.mesh().equals(Mesh.DISC)) {
          sheet = Optional.of(plane(toEye));
        }
      }
    }

    int layer = 0;
    for (Item.Curve curve : lines) {
      if (curve.showsThrough()) {
        Ribbon ribbon = new Ribbon(curve, view, scale / projection.focal(), layer++);
        ribbon.addTo(curves, opacity -> opacity >= FADED);
        ribbon.addDimmedTo(dimmed);
        glass.sortAsIfFurther(-GUIDES_EARLY);
        ribbon.addTo(glass, opacity -> opacity < FADED);
      } else {
        glass.sortAsIfFurther(GUIDES_EARLY);
        new Ribbon(curve, view, scale / projection.focal(), 0).addTo(glass, opacity -> true);
      }
    }
    solids.show(opaque, view);
    dimmed.commit();
    curves.commit();
    glass.sortFarToNear(sheet);
    glass.commit();
  }

  /** A disc's plane, as its normal over its distance from the eye. */
  private static Vector3D plane(Placement disc) {
    Vector3D normal = Vectors.cross(disc.x(), disc.y());
    return Vectors.divide(normal, Vectors.dot(normal, disc.origin()));
  }

  /** Each dot is a polygon that faces the eye. */
  private void addDots(Item.Dots dots, Placement view, double pixel) {
    float[] points = dots.points().placed(view.times(dots.placement()));
    float lift = 1 - 3 * Item.Curve.LIFT;
    int sides = dots.diameter() > 5 ? 24 : 8;
    for (FlatMesh mesh : List.of(curves, dimmed)) {
      double opacity = dots.colour().alpha() * (mesh.equals(dimmed) ? Item.Curve.DIMMED : 1);
      for (int at = 0; at < points.length; at += 3) {
        double radius = 0.53 * dots.diameter() * pixel * points[at + 2];
        int first = mesh.vertexCount();
        for (int corner = 0; corner < sides; corner++) {
          mesh.vertex(
              lift * (float) (points[at] + radius * Math.cos(2 * Math.PI * corner / sides)),
              lift * (float) (points[at + 1] + radius * Math.sin(2 * Math.PI * corner / sides)),
              lift * points[at + 2],
              dots.colour().rgb(),
              opacity);
        }
        for (int corner = 1; corner < sides - 1; corner++) {
          mesh.triangle(first, first + corner, first + corner + 1);
        }
      }
    }
  }

  private void addGlass(Item.Surface surface, Placement toEye) {
    Mesh mesh = surface.mesh().finer();
    float[] points = mesh.positions().placed(toEye);
    float[] opacity =
        Lighting.glass(surface.colour().alpha(), points, mesh.normals().placed(toEye.forNormals()));
    addGlass(mesh, points, opacity, surface.colour());
  }

  private void addGlass(Mesh mesh, float[] points, float[] opacity, Colour colour) {
    int first = glass.vertexCount();
    for (int i = 0; i < opacity.length; i++) {
      glass.vertex(points[3 * i], points[3 * i + 1], points[3 * i + 2], colour.rgb(), opacity[i]);
    }
    for (int t = 0; t < mesh.triangleCount(); t++) {
      int a = mesh.corner(t, 0);
      int b = mesh.corner(t, 1);
      int c = mesh.corner(t, 2);
      if (opacity[a] + opacity[b] + opacity[c] > Lighting.UNSEEN) {
        glass.triangle(first + a, first + b, first + c);
      }
    }
  }
}
