package org.polhode.app.view.display;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.geometry.Point3D;
import javafx.scene.AmbientLight;
import javafx.scene.DirectionalLight;
import javafx.scene.Group;
import javafx.scene.LightBase;
import javafx.scene.Node;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import javafx.scene.transform.Affine;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fxyz3d.shapes.primitives.CuboidMesh;
import org.polhode.app.view.kit.Pools;
import org.polhode.app.view.kit.Styling;
import org.polhode.math.Vectors;
import org.polhode.scene.Colour;
import org.polhode.scene.Item;
import org.polhode.scene.Lighting;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;

/**
 * The opaque surfaces of a pane. JavaFX lights a stretched node wrongly, so each mesh is built once
 * at nearly its final size; from then on only transforms move.
 */
final class GpuSolids {
  private record Look(Colour colour, double glow) {}

  private record Shape(Mesh mesh, Vector3D size) {}

  private final Group group = new Group();
  private Map<Shape, javafx.scene.shape.Mesh> meshes = new HashMap<>();
  private final Map<Look, PhongMaterial> materials = new HashMap<>();

  Node node() {
    return group;
  }

  /** The scene's lamps, shining on these solids alone. */
  List<LightBase> lights() {
    List<LightBase> lights =
        new ArrayList<>(List.of(new AmbientLight(Color.gray(Lighting.AMBIENT))));
    for (Lighting.Lamp lamp : Lighting.LAMPS) {
      DirectionalLight light = new DirectionalLight(Color.gray(lamp.strength()));
      light.setDirection(
          new Point3D(-lamp.from().getX(), -lamp.from().getY(), -lamp.from().getZ()));
      lights.add(light);
    }
    lights.forEach(light -> light.getScope().add(group));
    return lights;
  }

  void show(List<Item.Surface> surfaces, Placement view) {
    Pools.resize(group.getChildren(), surfaces.size(), GpuSolids::newView);
    Map<Shape, javafx.scene.shape.Mesh> earlier = meshes;
    meshes = new HashMap<>();
    for (int i = 0; i < surfaces.size(); i++) {
      Item.Surface surface = surfaces.get(i);
      MeshView node = (MeshView) group.getChildren().get(i);
      Placement own = surface.placement();
      Shape shape =
          new Shape(surface.mesh(), new Vector3D(rough(own.x()), rough(own.y()), rough(own.z())));
      node.setMesh(
          meshes.computeIfAbsent(
              shape, key -> Objects.requireNonNullElseGet(earlier.get(key), () -> build(key))));
      node.setMaterial(
          materials.computeIfAbsent(
              new Look(surface.colour(), surface.glow()), GpuSolids::material));
      Placement p =
          view.times(own).stretched(Vectors.of(axis -> 1 / Vectors.get(shape.size, axis)));
      ((Affine) node.getTransforms().get(0))
          .setToTransform(
              p.x().getX(),
              p.y().getX(),
              p.z().getX(),
              p.origin().getX(),
              p.x().getY(),
              p.y().getY(),
              p.z().getY(),
              p.origin().getY(),
              p.x().getZ(),
              p.y().getZ(),
              p.z().getZ(),
              p.origin().getZ());
    }
  }

  private static MeshView newView() {
    MeshView view = new MeshView();
    view.getTransforms().add(new Affine());
    return view;
  }

  /** A length to within 5 %, so that a growing arrow seldom needs a new mesh. */
  private static double rough(Vector3D axis) {
    return Math.exp(Math.rint(10 * Math.log(Math.max(1e-6, axis.getNorm()))) / 10);
  }

  private static javafx.scene.shape.Mesh build(Shape shape) {
    Mesh mesh = shape.mesh.finer();
    if (mesh.equals(Mesh.BOX)) {
      return new CuboidMesh(shape.size.getX(), shape.size.getY(), shape.size.getZ()).getMesh();
    }
    Placement stretch = Placement.IDENTITY.stretched(shape.size);
    Placement forNormals = stretch.forNormals();
    Points normals =
        Points.of(
            mesh.normals().count(),
            i -> Vectors.direction(forNormals.vector(mesh.normals().get(i))));
    TriangleMesh built = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
    built.getPoints().setAll(mesh.positions().placed(stretch));
    built.getNormals().setAll(normals.placed(Placement.IDENTITY));
    built.getTexCoords().setAll(0, 0);
    for (int t = 0; t < mesh.triangleCount(); t++) {
      for (int which = 0; which < 3; which++) {
        built.getFaces().addAll(mesh.corner(t, which), mesh.corner(t, which), 0);
      }
    }
    return built;
  }

  private static PhongMaterial material(Look look) {
    Colour black = Colour.of(0);
    PhongMaterial material = new PhongMaterial(Styling.paint(look.colour.mixed(black, look.glow)));
    material.setSpecularColor(Color.gray(Lighting.HIGHLIGHT));
    material.setSpecularPower(Lighting.SHININESS);
    WritableImage glow = new WritableImage(1, 1);
    glow.getPixelWriter().setArgb(0, 0, black.mixed(look.colour, look.glow).argb());
    material.setSelfIlluminationMap(glow);
    return material;
  }
}
