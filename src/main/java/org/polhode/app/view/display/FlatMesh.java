package org.polhode.app.view.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.scene.Colour;

/**
 * Unlit triangles with a colour and an opacity at each vertex, refilled for every frame.
 *
 * <p>JavaFX has no vertex colours, and draws a translucent material too bright. Both are avoided by
 * a texture with a row for each colour, along which the opacity rises.
 */
final class FlatMesh {
  private static final int ROW_HEIGHT = 16;
  private static final int ROWS = 32;
  private static final int WIDTH = 256;

  /** More than the depth of any scene. */
  private static final float PART = 100;

  private final TriangleMesh mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
  private final MeshView view = new MeshView(mesh);
  private final PhongMaterial material = new PhongMaterial();
  private final List<Integer> colours = new ArrayList<>();
  private List<Integer> painted = List.of();
  private float[] points = new float[3 << 10];
  private float[] texture = new float[2 << 10];
  private int[] corners = new int[3 << 10];
  private float[] biases = new float[1 << 10];
  private float bias;
  private int vertices;
  private int triangles;

  FlatMesh() {
    mesh.getNormals().setAll(0, 0, -1);
    view.setMaterial(material);
    view.setCullFace(CullFace.NONE);
  }

  Node node() {
    return view;
  }

  int vertexCount() {
    return vertices;
  }

  void vertex(float x, float y, float z, int rgb, double opacity) {
    if (3 * vertices == points.length) {
      points = Arrays.copyOf(points, 2 * points.length);
      texture = Arrays.copyOf(texture, 2 * texture.length);
    }
    if (!colours.contains(rgb)) {
      colours.add(rgb);
    }
    points[3 * vertices] = x;
    points[3 * vertices + 1] = y;
    points[3 * vertices + 2] = z;
    // The outer quarters are margins, so that filtering never wraps round.
    texture[2 * vertices] = (float) (0.25 + opacity / 2);
    texture[2 * vertices + 1] = (colours.indexOf(rgb) + 0.5f) / ROWS;
    vertices++;
  }

  void triangle(int a, int b, int c) {
    if (3 * triangles == corners.length) {
      corners = Arrays.copyOf(corners, 2 * corners.length);
      biases = Arrays.copyOf(biases, 2 * biases.length);
    }
    biases[triangles] = bias;
    corners[3 * triangles] = a;
    corners[3 * triangles + 1] = b;
    corners[3 * triangles + 2] = c;
    triangles++;
  }

  /** Triangles added from now until the commit are sorted as if they lay this much further. */
  void sortAsIfFurther(float distance) {
    bias = distance;
  }

  /**
   * Sorts by each triangle's centre. That misjudges surfaces that touch, so a flat sheet also parts
   * them exactly: first what lies beyond it, then itself, then what lies before it.
   *
   * @param sheet is 1 on the sheet when multiplied with a point, and 0 at the eye
   */
  void sortFarToNear(Optional<Vector3D> sheet) {
    Vector3D normal = sheet.orElse(Vector3D.ZERO);
    long[] keys = new long[triangles];
    for (int t = 0; t < triangles; t++) {
      double across =
          normal.getX() * centre(t, 0)
              + normal.getY() * centre(t, 1)
              + normal.getZ() * centre(t, 2)
              - 1;
      int part = across > 1e-5 ? 2 : across > -1e-5 ? 1 : 0;
      float depth = centre(t, 2) + biases[t] + part * PART;
      keys[t] = (long) -Float.floatToRawIntBits(depth) << 32 | t;
    }
    Arrays.sort(keys);
    int[] unsorted = corners.clone();
    for (int t = 0; t < triangles; t++) {
      System.arraycopy(unsorted, 3 * (int) keys[t], corners, 3 * t, 3);
    }
  }

  private float centre(int triangle, int axis) {
    int at = 3 * triangle;
    return (points[3 * corners[at] + axis]
            + points[3 * corners[at + 1] + axis]
            + points[3 * corners[at + 2] + axis])
        / 3;
  }

  /** Shows what was added since the last commit. */
  void commit() {
    view.setVisible(triangles > 0);
    if (triangles > 0) {
      int[] faces = new int[9 * triangles];
      for (int i = 0; i < 3 * triangles; i++) {
        faces[3 * i] = corners[i];
        faces[3 * i + 2] = corners[i];
      }
      mesh.getPoints().setAll(points, 0, 3 * vertices);
      mesh.getTexCoords().setAll(texture, 0, 2 * vertices);
      mesh.getFaces().setAll(faces);
      paintColours();
    }
    colours.clear();
    bias = 0;
    vertices = 0;
    triangles = 0;
  }

  private void paintColours() {
    if (colours.equals(painted)) {
      return;
    }
    painted = List.copyOf(colours);
    WritableImage image = new WritableImage(WIDTH, ROWS * ROW_HEIGHT);
    for (int y = 0; y < Math.min(ROWS, painted.size()) * ROW_HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        double opacity = Math.max(0, Math.min(1, 2 * (x + 0.5) / WIDTH - 0.5));
        image
            .getPixelWriter()
            .setArgb(x, y, new Colour(painted.get(y / ROW_HEIGHT), opacity).argb());
      }
    }
    material.setDiffuseMap(image);
  }
}
