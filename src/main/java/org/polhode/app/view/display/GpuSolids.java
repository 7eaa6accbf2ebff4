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
  private record Look(Colour colour, double glow, boolean matte) {}

  /** {@code form} stretches and shears the mesh, and does not turn it. */
  private record Shape(Mesh mesh, Placement form) {}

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
      Shape shape = new Shape(surface.mesh(), form(own));
      node.setMesh(
          meshes.computeIfAbsent(
              shape, key -> Objects.requireNonNullElseGet(earlier.get(key), () -> build(key))));
      node.setMaterial(
          materials.computeIfAbsent(
              new Look(surface.colour(), surface.glow(), surface.matte()), GpuSolids::material));
      Placement undo =
          new Placement(
              shape.form.own(Vector3D.PLUS_I),
              shape.form.own(Vector3D.PLUS_J),
              shape.form.own(Vector3D.PLUS_K),
              Vector3D.ZERO);
      Placement p = view.times(own).times(undo);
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

  /** A placement's stretch and shear, by Gram–Schmidt, roughly: what is left is nearly a turn. */
  private static Placement form(Placement own) {
    Vector3D x = own.x();
    Vector3D squareY = own.y().subtract(along(own.y(), x), x);
    Vector3D squareZ =
        own.z().subtract(along(own.z(), x), x).subtract(along(own.z(), squareY), squareY);
    double width = rough(x);
    double depth = rough(squareY);
    double height = rough(squareZ);
    double yx = stepped(width * along(own.y(), x), depth);
    double zy = stepped(depth * along(own.z(), squareY), height);
    Vector3D restOfY = own.y().subtract(yx / width, x);
    double zx = stepped(width * along(own.z().subtract(zy / depth, restOfY), x), height);
    return new Placement(
        new Vector3D(width, 0, 0),
        new Vector3D(yx, depth, 0),
        new Vector3D(zx, zy, height),
        Vector3D.ZERO);
  }

  private static double along(Vector3D vector, Vector3D axis) {
    return axis.getNormSq() > 0 ? vector.dotProduct(axis) / axis.getNormSq() : 0;
  }

  /** A lean, in tenths of the length that leans. */
  private static double stepped(double lean, double length) {
    return Math.round(10 * lean / length) * length / 10;
  }

  /** A length to within 5 %, so that a growing arrow seldom needs a new mesh. */
  private static double rough(Vector3D axis) {
    return Math.exp(Math.rint(10 * Math.log(Math.max(1e-6, axis.getNorm()))) / 10);
  }

  private static javafx.scene.shape.Mesh build(Shape shape) {
    Mesh mesh = shape.mesh.finer();
    Placement stretch = shape.form;
    Vector3D size = new Vector3D(stretch.x().getX(), stretch.y().getY(), stretch.z().getZ());
    if (mesh.equals(Mesh.BOX) && stretch.equals(Placement.IDENTITY.stretched(size))) {
      return new CuboidMesh(size.getX(), size.getY(), size.getZ()).getMesh();
    }
    Placement forNormals = stretch.forNormals();
    Points normals =
        Points.of(
            mesh.normals().count(),
            i -> Vectors.direction(forNormals.vector(mesh.normals().get(i))));
    TriangleMesh built = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
    built.getPoints().setAll(mesh.positions().placed(stretch));
    built.getNormals().setAll(normals.placed(Placement.IDENTITY));
    built.getTexCoords().setAll(0, 0);
    int[] faces = new int[9 * mesh.triangleCount()];
    for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
      faces[3 * corner] = mesh.corner(corner / 3, corner % 3);
      faces[3 * corner + 1] = faces[3 * corner];
    }
    built.getFaces().setAll(faces);
    return built;
  }

  private static PhongMaterial material(Look look) {
    Colour black = Colour.of(0);
    PhongMaterial material = new PhongMaterial(Styling.paint(look.colour.mixed(black, look.glow)));
    material.setSpecularColor(Color.gray(look.matte ? 0 : Lighting.HIGHLIGHT));
    material.setSpecularPower(Lighting.SHININESS);
    WritableImage glow = new WritableImage(1, 1);
    glow.getPixelWriter().setArgb(0, 0, black.mixed(look.colour, look.glow).argb());
    material.setSelfIlluminationMap(glow);
    return material;
  }
}
