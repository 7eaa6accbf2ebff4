package org.polhode.export.glb;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.polhode.io.BadInputException;
import org.polhode.scene.Frame;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;

/**
 * Records frames as an animated model. Each part has keys wherever interpolation would stray from
 * the frames. What changes shape is redrawn at even ticks.
 */
public final class GlbFile {
  static final int MOST_BYTES = 100_000_000;

  /** Slides are often sent by mail. */
  private static final int HEAVY_BYTES = 10_000_000;

  private static final int MOST_TICKS = 600;

  /** A bound on the work, for motion so fast that no keys can follow it. */
  private static final int MOST_FRAMES = 400_000;

  /** In rad and in scene units, at the probes. It leaves room to be within 1e-3 between them. */
  private static final double TOLERANCE = 5e-4;

  /** A second probe, out of step with the middle, so that whole turns cannot pass for rest. */
  private static final double OFF_CENTRE = 0.2113;

  /** What still differs over so short a time, in s, is a jump. */
  private static final float JUMP = 1e-5f;

  private static final int KEY_BYTES = 44;
  private static final int LINK_BYTES = 240;
  private static final int TRIANGLE_BYTES = 30;

  private record Sample(float time, Snapshot snapshot) {}

  private final DoubleFunction<Frame> frames;
  private final Map<Snapshot.Name, Track> tracks = new LinkedHashMap<>();

  /** Stages may build the same mesh afresh for each frame. */
  private final Map<FloatBuffer, Mesh> meshes = new HashMap<>();

  private final Set<Mesh> known = new HashSet<>();
  private long bytes;
  private int sampled;
  private int written;

  /** {@code frames} gives the frame at each time of play, in seconds. */
  public GlbFile(DoubleFunction<Frame> frames) {
    this.frames = frames;
  }

  /** Call it once. {@code onTick} is told how many ticks are done, and of how many. */
  public void write(
      String title,
      double seconds,
      int wantedTicks,
      BiConsumer<Integer, Integer> onTick,
      OutputStream out)
      throws IOException {
    int ticks = Math.min(MOST_TICKS, wantedTicks);
    Sample last = sample(0);
    for (int tick = 1; tick <= ticks; tick++) {
      redraw(last);
      Sample next = sample(seconds * tick / ticks);
      follow(last, next, name -> true);
      last = next;
      onTick.accept(tick, ticks);
    }
    Skeleton skeleton = new Skeleton(last.time);
    tracks.forEach((name, track) -> skeleton.add(name.kind(), track));
    written = skeleton.write(title, out);
  }

  /** With the mend, if the model that was written is heavy. */
  public Optional<String> warning() {
    return written > HEAVY_BYTES
        ? Optional.of(
            "The model takes %s MB, which is heavy for slides. Shorten the range (--to or --periods), or hide layers whose curves change shape."
                .formatted(Math.round(written / 1e6)))
        : Optional.empty();
  }

  /** A frame with only what a model holds of it. */
  public static Frame kept(Frame frame) {
    return new Frame(
        frame.theme(),
        frame.panes().stream().map(pane -> Pane.bare(pane.camera(), Snapshot.kept(pane))).toList(),
        List.of());
  }

  static BadInputException tooLarge() {
    return new BadInputException(
        "The model would pass its limit of 100 MB and 65,000 joints. Shorten the range, lower the frame rate or hide some layers.");
  }

  private Sample sample(double time) {
    if (bytes > MOST_BYTES) {
      throw tooLarge();
    }
    if (++sampled > MOST_FRAMES) {
      throw new BadInputException(
          "There is too much motion for one model: following it takes over 400,000 instants. Shorten the range.");
    }
    // The file holds times as floats, so the frame is taken at just such a time.
    return new Sample((float) time, new Snapshot(frames.apply((float) time)));
  }

  private Track track(Snapshot.Name name) {
    return tracks.computeIfAbsent(name, absent -> new Track());
  }

  private void redraw(Sample now) {
    now.snapshot.parts().forEach((name, part) -> show(track(name), part, now.time));
  }

  private void show(Track track, Snapshot.Part part, float time) {
    for (Shape added : track.show(time, part.shapes().get().stream().map(this::shared).toList())) {
      bytes +=
          added instanceof Shape.Solid solid
              ? (long) TRIANGLE_BYTES * solid.mesh().triangleCount()
              : LINK_BYTES;
    }
  }

  /** A part that appears between ticks is drawn at once, since it may be gone by the next. */
  private void key(Snapshot.Name name, Sample now) {
    Track track = track(name);
    Snapshot.Part part = now.snapshot.parts().get(name);
    track.key(now.time, now.snapshot.pose(name));
    if (part != null && !track.hasBegun()) {
      show(track, part, now.time);
    }
  }

  private Shape shared(Shape shape) {
    if (!(shape instanceof Shape.Solid solid) || known.contains(solid.mesh())) {
      return shape;
    }
    Mesh mesh =
        meshes.computeIfAbsent(
            FloatBuffer.wrap(solid.mesh().positions().placed(Placement.IDENTITY)),
            positions -> solid.mesh());
    known.add(mesh);
    return new Shape.Solid(mesh, solid.shear(), solid.paint());
  }

  /** Keys the chosen parts at both ends, and halves the interval for those that stray within it. */
  private void follow(Sample from, Sample to, Predicate<Snapshot.Name> chosen) {
    double length = to.time - from.time;
    List<Sample> probes =
        length < Math.max(JUMP, 4 * Math.ulp(to.time))
            ? List.of()
            : List.of(sample(from.time + length / 2), sample(from.time + OFF_CENTRE * length));
    Set<Snapshot.Name> names = new LinkedHashSet<>();
    Stream.concat(Stream.of(from, to), probes.stream())
        .forEach(
            sample -> sample.snapshot.parts().keySet().stream().filter(chosen).forEach(names::add));
    Set<Snapshot.Name> straying = new HashSet<>();
    for (Snapshot.Name name : names) {
      if (probes.stream().anyMatch(probe -> strays(name, from, probe, to))) {
        straying.add(name);
      } else {
        key(name, from);
        key(name, to);
        bytes += KEY_BYTES;
      }
    }
    if (!straying.isEmpty()) {
      follow(from, probes.get(0), straying::contains);
      follow(probes.get(0), to, straying::contains);
    }
  }

  private static boolean strays(Snapshot.Name name, Sample from, Sample probe, Sample to) {
    Pose first = from.snapshot.pose(name);
    Pose truth = probe.snapshot.pose(name);
    Pose last = to.snapshot.pose(name);
    if (first == null || truth == null || last == null) {
      return first != null || truth != null || last != null;
    }
    double share = ((double) probe.time - from.time) / ((double) to.time - from.time);
    // Some players interpolate long turns only roughly.
    return first.turn().angleTo(last.after(first).turn()) > 0.5
        || first.towards(last, share).distance(truth) > TOLERANCE;
  }
}
