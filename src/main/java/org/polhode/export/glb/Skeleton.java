package org.polhode.export.glb;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.MathArrays;
import org.polhode.io.BadInputException;

/**
 * Tracks as one skinned mesh with one animation, since PowerPoint plays no other kind. Each track
 * is a joint. Shapes that come and go hang from it on joints that shrink to a speck.
 */
final class Skeleton {
  static final String UNLIT = "KHR_materials_unlit";
  private static final int MOST_JOINTS = 65_000;

  /** The scale of what is hidden. It is not zero, so that a player can invert it. */
  private static final double SPECK = 1e-6;

  private final float seconds;
  private final Container file = new Container();
  private final List<Map<String, Object>> nodes = new ArrayList<>();
  private final Map<Integer, List<Integer>> children = new HashMap<>();
  private final List<Object> samplers = new ArrayList<>();
  private final List<Object> channels = new ArrayList<>();
  private final Map<Shape.Paint, Skin> skins = new LinkedHashMap<>();

  Skeleton(float seconds) {
    this.seconds = seconds;
    nodes.add(new HashMap<>(Map.of("name", "root")));
    // This gives the animation its length even if nothing moves.
    animate(
        0,
        "translation",
        "LINEAR",
        times(List.of(0f, seconds)),
        List.of(new double[3], new double[3]));
  }

  void add(String kind, Track track) {
    Map<Track.Life, List<Shape>> groups = track.finish();
    if (groups.isEmpty()) {
      return;
    }
    int joint = joint(kind, 0);
    Vector3D size = track.largest().size();
    NavigableMap<Float, Pose> poses = track.poses();
    Map<String, Function<Pose, double[]>> paths = new TreeMap<>();
    paths.put("translation", pose -> pose.origin().toArray());
    paths.put(
        "rotation",
        pose -> new double[] {pose.turn().x(), pose.turn().y(), pose.turn().z(), pose.turn().w()});
    paths.put("scale", pose -> scale(pose.size(), size));
    int times = -1;
    for (Map.Entry<String, Function<Pose, double[]>> path : paths.entrySet()) {
      List<double[]> values = poses.values().stream().map(path.getValue()).toList();
      nodes.get(joint).put(path.getKey(), values.get(0));
      if (values.stream().anyMatch(value -> MathArrays.distanceInf(value, values.get(0)) > 1e-7)) {
        times = times < 0 ? times(poses.keySet()) : times;
        animate(joint, path.getKey(), "LINEAR", times, values);
      }
    }
    groups.forEach(
        (life, shapes) -> {
          int bound = life.equals(Track.Life.ALWAYS) ? joint : passing(joint, life);
          shapes.forEach(
              shape -> skins.computeIfAbsent(shape.paint(), Skin::new).add(shape, bound, size));
        });
  }

  private static double[] scale(Vector3D size, Vector3D stored) {
    return DoubleStream.of(MathArrays.ebeDivide(size.toArray(), stored.toArray()))
        .map(ratio -> ratio == 0 ? SPECK : ratio)
        .toArray();
  }

  private int passing(int parent, Track.Life life) {
    int joint = joint("passing", parent);
    double[] hidden = {SPECK, SPECK, SPECK};
    NavigableMap<Float, double[]> keys = new TreeMap<>();
    keys.put(0f, hidden);
    keys.put(life.from(), new double[] {1, 1, 1});
    if (life.until() <= seconds) {
      keys.put(life.until(), hidden);
    }
    List<double[]> values = List.copyOf(keys.values());
    nodes.get(joint).put("scale", values.get(0));
    animate(joint, "scale", "STEP", times(keys.keySet()), values);
    return joint;
  }

  private int joint(String kind, int parent) {
    int joint = nodes.size();
    if (joint >= MOST_JOINTS) {
      throw GlbFile.tooLarge();
    }
    nodes.add(new HashMap<>(Map.of("name", kind + " " + joint)));
    children.computeIfAbsent(parent, none -> new ArrayList<>()).add(joint);
    return joint;
  }

  private int times(Collection<Float> times) {
    return file.numbers(times.stream().map(time -> new double[] {time}).toList());
  }

  private void animate(int joint, String path, String how, int times, List<double[]> values) {
    channels.add(Map.of("sampler", samplers.size(), "target", Map.of("node", joint, "path", path)));
    samplers.add(Map.of("input", times, "output", file.numbers(values), "interpolation", how));
  }

  /** Returns the length in bytes. */
  int write(String title, OutputStream out) throws IOException {
    if (skins.isEmpty()) {
      throw new BadInputException("The model would be empty. Show at least one layer.");
    }
    children.forEach((parent, list) -> nodes.get(parent).put("children", list));
    int joints = nodes.size();
    nodes.add(Map.of("name", "model", "mesh", 0, "skin", 0));
    List<Object> primitives = new ArrayList<>();
    skins.values().forEach(skin -> primitives.add(skin.primitive(file, primitives.size())));
    double[] identity = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    Map<String, Object> skin =
        Map.of(
            "skeleton", 0,
            "joints", IntStream.range(0, joints).toArray(),
            "inverseBindMatrices", file.numbers(Collections.nCopies(joints, identity)));
    return file.write(
        Map.of(
            "asset", Map.of("version", "2.0", "generator", "Polhode"),
            "extensionsUsed", List.of(UNLIT),
            "scene", 0,
            "scenes", List.of(Map.of("name", title, "nodes", List.of(0, joints))),
            "nodes", nodes,
            "meshes", List.of(Map.of("primitives", primitives)),
            "materials", skins.values().stream().map(Skin::material).toList(),
            "skins", List.of(skin),
            "animations",
                List.of(Map.of("name", title, "samplers", samplers, "channels", channels))),
        out);
  }
}
