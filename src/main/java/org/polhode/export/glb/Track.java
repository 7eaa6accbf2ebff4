package org.polhode.export.glb;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** One part over time: the keys of its joint, and when each of its shapes is shown. */
final class Track {
  /** In seconds of play. */
  record Life(float from, float until) {
    static final Life ALWAYS = new Life(0, Float.POSITIVE_INFINITY);
  }

  /** Null where the part is absent. */
  private final NavigableMap<Float, @Nullable Pose> keys = new TreeMap<>();

  private final Map<Life, List<Shape>> ended = new LinkedHashMap<>();
  private Map<Shape, Float> shownSince = new LinkedHashMap<>();
  private boolean begun;

  void key(float time, @Nullable Pose pose) {
    keys.put(time, pose);
  }

  boolean hasBegun() {
    return begun;
  }

  /** Replaces the shapes from this time on, and returns those that are new. */
  List<Shape> show(float time, List<Shape> shapes) {
    Map<Shape, Float> next = new LinkedHashMap<>();
    List<Shape> added = new ArrayList<>();
    for (Shape shape : new LinkedHashSet<>(shapes)) {
      Float since = shownSince.remove(shape);
      if (since == null) {
        added.add(shape);
        since = begun ? time : 0;
      }
      next.put(shape, since);
    }
    end(time);
    shownSince = next;
    begun = true;
    return added;
  }

  private void end(float time) {
    shownSince.forEach(
        (shape, since) ->
            ended.computeIfAbsent(new Life(since, time), life -> new ArrayList<>()).add(shape));
    shownSince.clear();
  }

  /** Ends the recording, and gives the shapes in groups that come and go together. */
  Map<Life, List<Shape>> finish() {
    end(Float.POSITIVE_INFINITY);
    return ended;
  }

  /**
   * Its largest pose. Shapes are stored at this size, since players light stretched skins badly.
   */
  Pose largest() {
    return keys.values().stream()
        .filter(Objects::nonNull)
        .max(
            Comparator.comparingDouble(
                pose -> Math.abs(pose.size().getX() * pose.size().getY() * pose.size().getZ())))
        .orElseThrow();
  }

  /** The keys, each the least turn from the last. While it is absent it has no size. */
  NavigableMap<Float, Pose> poses() {
    NavigableMap<Float, Pose> poses = new TreeMap<>();
    Pose last = keys.values().stream().filter(Objects::nonNull).findFirst().orElseThrow();
    for (Map.Entry<Float, @Nullable Pose> key : keys.entrySet()) {
      Pose pose = key.getValue();
      last = pose == null ? last.sized(Vector3D.ZERO) : pose.after(last);
      poses.put(key.getKey(), last);
    }
    return poses;
  }
}
