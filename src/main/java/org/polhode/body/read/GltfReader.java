package org.polhode.body.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polhode.body.read.Group.Placed;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;

/** Reads the scene of a glTF 2.0 or GLB file, in metres and in the file's own axes. */
final class GltfReader {
  private static final int POINTS = 0;
  private static final int TRIANGLES = 4;
  private static final int STRIP = 5;
  private static final int FAN = 6;

  private final Json document;
  private final Accessors accessors;
  private final Map<Integer, Placed> nodes = new HashMap<>();
  private final Map<Integer, Group> meshes = new HashMap<>();
  private long triangles;
  private long copies;
  private boolean hasPoints;
  private boolean posed;

  private GltfReader(GltfFile file) {
    document = file.document;
    accessors = new Accessors(file);
  }

  static Triangles read(Path path, Feedback feedback) throws IOException {
    GltfFile file = new GltfFile(path);
    for (Json extension : file.document.get("extensionsRequired").items()) {
      if (extension.text().matches("\\w+_(?:draco_mesh|meshopt)_compression")) {
        throw new BadInputException(
            "Its mesh is compressed with %s, which Polhode does not unpack. Export it again with compression off; Blender can open it and do so."
                .formatted(extension.text().contains("draco") ? "Draco" : "meshopt"));
      }
    }
    GltfReader reader = new GltfReader(file);
    Group scene = reader.scene();
    if (scene.isEmpty() && reader.hasPoints) {
      throw Faces.pointCloud();
    }
    if (reader.posed) {
      feedback.warn(
          "Its skeleton or morphs are not applied: it has the shape in which it was modelled.");
    }
    return scene.mesh("m");
  }

  /** With no scene, every node that is no other's child; with no nodes, every mesh. */
  private Group scene() throws IOException {
    List<Json> scenes = document.get("scenes").items();
    Json chosen = document.get("scene");
    List<Json> roots =
        scenes.isEmpty()
            ? List.of()
            : (chosen.exists() ? document.get("scenes").at(chosen) : scenes.get(0))
                .get("nodes")
                .items();
    List<Json> all = document.get("nodes").items();
    if (roots.isEmpty()) {
      Set<Integer> children =
          all.stream()
              .flatMap(node -> node.get("children").items().stream())
              .map(Json::whole)
              .collect(Collectors.toSet());
      roots =
          IntStream.range(0, all.size())
              .filter(i -> !children.contains(i))
              .mapToObj(GltfReader::index)
              .toList();
    }
    List<Placed> members = new ArrayList<>();
    for (Json root : roots) {
      members.add(node(root, 0));
    }
    int loose = all.isEmpty() ? document.get("meshes").items().size() : 0;
    for (int i = 0; i < loose; i++) {
      members.add(new Placed(mesh(index(i)), Affine.IDENTITY));
    }
    return Group.of(members);
  }

  private static Json index(int i) {
    return new Json("index", (double) i);
  }

  private Placed node(Json index, int depth) throws IOException {
    Group.checkDepth(depth);
    Placed known = nodes.get(index.whole());
    if (known != null) {
      return known;
    }
    Json node = document.get("nodes").at(index);
    List<Placed> members = new ArrayList<>();
    for (Json child : node.get("children").items()) {
      members.add(node(child, depth + 1));
    }
    if (node.get("mesh").exists()) {
      Group mesh = mesh(node.get("mesh"));
      copiesOf(node).forEach(where -> members.add(new Placed(mesh, where)));
      posed |= node.get("skin").exists() || isMorphed(node);
    }
    Affine where =
        node.get("matrix").exists()
            ? Affine.of(node.get("matrix").numbersOr(new double[16]), 4)
            : Affine.of(
                node.get("translation").numbersOr(0, 0, 0),
                node.get("rotation").numbersOr(0, 0, 0, 1),
                node.get("scale").numbersOr(1, 1, 1));
    Placed placed = new Placed(Group.of(members), where);
    nodes.put(index.whole(), placed);
    return placed;
  }

  private static boolean isMorphed(Json holder) {
    return holder.get("weights").items().stream().anyMatch(weight -> weight.number() != 0);
  }

  /** Where a node puts its mesh: once, unless it lists instances. */
  private List<Affine> copiesOf(Json node) throws IOException {
    Json lists = node.get("extensions").get("EXT_mesh_gpu_instancing").get("attributes");
    List<Json> given = List.of(lists.get("TRANSLATION"), lists.get("ROTATION"), lists.get("SCALE"));
    int count = given.stream().filter(Json::exists).mapToInt(accessors::count).min().orElse(1);
    copies += count;
    Group.checkPlaced(copies);
    List<Affine> places = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[][] parts = {{0, 0, 0}, {0, 0, 0, 1}, {1, 1, 1}};
      for (int k = 0; k < 3; k++) {
        int width = parts[k].length;
        if (given.get(k).exists()) {
          System.arraycopy(accessors.shared(given.get(k), width), width * i, parts[k], 0, width);
        }
      }
      places.add(Affine.of(parts[0], parts[1], parts[2]));
    }
    return places;
  }

  private Group mesh(Json index) throws IOException {
    Group group = meshes.get(index.whole());
    if (group == null) {
      Json mesh = document.get("meshes").at(index);
      posed |= isMorphed(mesh);
      List<Placed> members = new ArrayList<>();
      for (Json primitive : mesh.get("primitives").items()) {
        int mode = primitive.get("mode").wholeOr(TRIANGLES);
        hasPoints |= mode == POINTS;
        if (mode >= TRIANGLES
            && mode <= FAN
            && primitive.get("attributes").get("POSITION").exists()) {
          members.add(new Placed(primitive(primitive, mode), Affine.IDENTITY));
        }
      }
      group = members.size() == 1 ? members.get(0).group() : Group.of(members);
      meshes.put(index.whole(), group);
    }
    return group;
  }

  private Group primitive(Json primitive, int mode) throws IOException {
    Json position = primitive.get("attributes").get("POSITION");
    Json indices = primitive.get("indices");
    int listed = accessors.count(indices.exists() ? indices : position);
    int count = mode == TRIANGLES ? listed / 3 : Math.max(0, listed - 2);
    triangles += count;
    Faces.declared(3 * triangles);
    double[] points = accessors.shared(position, 3);
    double[] order = indices.exists() ? accessors.read(indices, 1) : new double[0];
    int[] corners = new int[3 * count];
    for (int i = 0; i < corners.length; i++) {
      int at = listed(mode, i / 3, i % 3);
      corners[i] = order.length > 0 ? (int) order[at] : at;
      Faces.checkIndex(corners[i], points.length / 3);
    }
    return Group.of(points, corners, colours(primitive, corners, points.length));
  }

  /** Where in a primitive's list a triangle's corner is. */
  private static int listed(int mode, int triangle, int corner) {
    return switch (mode) {
      case STRIP -> triangle + (triangle % 2 == 0 ? corner : (3 - corner) % 3);
      case FAN -> corner == 0 ? 0 : triangle + corner;
      default -> 3 * triangle + corner;
    };
  }

  /** The material's colour times the vertices'. Textures are not read. */
  private int[] colours(Json primitive, int[] corners, int numbers) throws IOException {
    Json material = primitive.get("material");
    Json paint =
        (material.exists() ? document.get("materials").at(material) : material)
            .get("pbrMetallicRoughness");
    double[] factor = paint.get("baseColorFactor").numbersOr(1, 1, 1, 1);
    Json tint = primitive.get("attributes").get("COLOR_0");
    int[] colours = new int[corners.length / 3];
    if (tint.exists() && 3 * accessors.count(tint) == numbers) {
      double[] tints = accessors.shared(tint, 3);
      double[] mean = new double[3];
      for (int t = 0; t < colours.length; t++) {
        for (int k = 0; k < 3; k++) {
          mean[k] =
              factor[k]
                  / 3
                  * (tints[3 * corners[3 * t] + k]
                      + tints[3 * corners[3 * t + 1] + k]
                      + tints[3 * corners[3 * t + 2] + k]);
        }
        colours[t] = Colours.ofLinear(mean[0], mean[1], mean[2]);
      }
    } else if (paint.get("baseColorFactor").exists() && !paint.get("baseColorTexture").exists()) {
      Arrays.fill(colours, Colours.ofLinear(factor[0], factor[1], factor[2]));
    }
    return colours;
  }
}
