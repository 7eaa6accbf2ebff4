package org.polhode.export;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.math.Attitude;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Theme;
import org.polhode.stage.Run;

/** Whether a film would alias, judged by how far the solids that it draws turn between frames. */
final class Strobing {
  /** A box looks the same after half a turn, so past a quarter it seems to go the other way. */
  private static final double STROBING_TURN = Math.PI / 2;

  /** Turns are measured over this share of a frame, so that whole ones cannot pass for rest. */
  private static final double GLIMPSE = 1e-5;

  /** In scene units. A shorter arrow may swing wildly as it passes through zero. */
  private static final double SHORTEST_MARK = 0.5;

  /** In scene units. A round part that circles this far from an axis shows its turning. */
  private static final double LEAST_ORBIT = 0.1;

  /** The fewest vertices that pass for a circle. */
  private static final int ROUND = 8;

  private static final int SAMPLES = 16;

  /** Solids have no names, so one is known from frame to frame as the nth of its look. */
  private record Name(int pane, int rgb, int triangles, int nth) {}

  private final Map<Mesh, Boolean> roundness = new WeakHashMap<>();
  private final BooleanSupplier cancelled;
  private @Nullable Run run;

  Strobing(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  /** A warning, from the first frame of each beat. */
  Optional<String> atOpenings(Reel reel) {
    return warning(reel, reel.beats().stream().mapToInt(Beat::first));
  }

  /** A warning, from frames spread up to the last. */
  Optional<String> throughout(Reel reel) {
    int last = reel.schedule().frames() - 1;
    return warning(reel, IntStream.rangeClosed(1, SAMPLES).map(i -> last * i / SAMPLES).distinct());
  }

  private Optional<String> warning(Reel reel, IntStream frames) {
    double turn = frames.mapToDouble(frame -> turn(reel.beatAt(frame), frame)).max().orElse(0);
    return turn > STROBING_TURN
        ? Optional.of(
            "The fastest part turns %s° between frames, so it may seem to stand still or turn backwards. Use motion blur (--blur), a lower speed or a higher frame rate."
                .formatted(Math.round(Math.toDegrees(turn))))
        : Optional.empty();
  }

  private double turn(Beat beat, int frame) {
    double time = beat.schedule().time(frame - beat.first());
    double stride = beat.schedule().stride(frame - beat.first());
    if (stride == 0 || cancelled.getAsBoolean()) {
      return 0;
    }
    Run shown =
        run != null && run.serves(beat.scenario()) ? run : new Run(beat.scenario(), cancelled);
    run = shown;
    return turn(
        share ->
            shown.frame(beat.scenario(), shown.motion().at(time + share * stride), Theme.DARK));
  }

  /**
   * The most that any solid would turn from the frame at 0 to that at 1, at its rate at 0. It takes
   * the lesser of two glimpses, since a jump falls in only one.
   */
  double turn(DoubleFunction<Frame> frames) {
    Map<Name, Item.Surface> first = solids(frames.apply(0));
    Map<Name, Item.Surface> second = solids(frames.apply(GLIMPSE));
    Map<Name, Item.Surface> third = solids(frames.apply(2 * GLIMPSE));
    double most = 0;
    for (Name name : first.keySet()) {
      Item.Surface between = second.get(name);
      double turn = Math.min(seen(first.get(name), between), seen(between, third.get(name)));
      most = Math.max(most, turn);
    }
    return most / GLIMPSE;
  }

  private static Map<Name, Item.Surface> solids(Frame frame) {
    Map<Name, Item.Surface> solids = new HashMap<>();
    Map<Name, Integer> counts = new HashMap<>();
    for (int pane = 0; pane < frame.panes().size(); pane++) {
      for (Item item : frame.panes().get(pane).items()) {
        if (item instanceof Item.Surface solid && isTelling(solid)) {
          Name look = new Name(pane, solid.colour().rgb(), solid.mesh().triangleCount(), 0);
          int nth = counts.merge(look, 1, Integer::sum);
          solids.put(new Name(pane, look.rgb, look.triangles, nth), solid);
        }
      }
    }
    return solids;
  }

  private static boolean isTelling(Item.Surface solid) {
    Placement placed = solid.placement();
    return placed.x().crossProduct(placed.y()).getNorm() > 1e-14
        && (solid.glow() == 0 || placed.z().getNorm() > SHORTEST_MARK);
  }

  /** The turn that can be seen: a plain wheel's spin about its own axis cannot. */
  private double seen(Item.@Nullable Surface before, Item.@Nullable Surface after) {
    if (before == null || after == null) {
      return 0;
    }
    Placement from = before.placement();
    Placement to = after.placement();
    double whole = Attitude.ofAxes(from.x(), from.y()).angleTo(Attitude.ofAxes(to.x(), to.y()));
    boolean orbits =
        before.glow() == 0 && from.origin().distance(to.origin()) > LEAST_ORBIT * whole;
    boolean plain =
        !orbits
            && Math.abs(from.x().getNorm() / from.y().getNorm() - 1) < 1e-6
            && roundness.computeIfAbsent(before.mesh(), Strobing::isRound);
    return plain
        ? Vector3D.angle(from.x().crossProduct(from.y()), to.x().crossProduct(to.y()))
        : whole;
  }

  /** Whether each vertex is on the z axis, or one of a circle about it. */
  private static boolean isRound(Mesh mesh) {
    Map<List<Long>, Set<Long>> circles = new HashMap<>();
    for (int i = 0; i < mesh.positions().count(); i++) {
      Vector3D at = mesh.positions().get(i);
      long radius = Math.round(1000 * Math.hypot(at.getX(), at.getY()));
      if (radius > 0) {
        circles
            .computeIfAbsent(List.of(radius, Math.round(1000 * at.getZ())), none -> new HashSet<>())
            .add(Math.round(100 * at.getAlpha()));
      }
    }
    return circles.values().stream().allMatch(angles -> angles.size() >= ROUND);
  }
}
