package org.polhode.stage.kit;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.scene.Colour;
import org.polhode.scene.Points;

/**
 * The path of a moving point: bright where it has lately been, and faint where it is about to go.
 *
 * <p>The path is sampled on a fixed grid of simulated time, fine enough for the motion, so it is as
 * smooth at any playback speed. Only the samples in view are kept.
 */
public final class Trail {
  /** The turn between samples, in rad. */
  private static final double STEP = 0.06;

  private final DoubleFunction<Vector3D> point;
  private final double interval;
  private final int length;
  private final long[] indices;
  private final Vector3D[] samples;

  /**
   * Follows a point.
   *
   * @param rate how fast its path turns, in rad/s
   * @param span the time that the trail covers, in s; at most 2,000 samples of it are used
   */
  public Trail(DoubleFunction<Vector3D> point, double rate, double span) {
    this.point = point;
    interval = Math.min(STEP / rate, 1e300);
    length = (int) Math.max(8, Math.min(2000, span / interval));
    indices = new long[2 * length + 4];
    samples = new Vector3D[indices.length];
    Arrays.fill(indices, Long.MIN_VALUE);
  }

  /** The part already travelled, which ends exactly at the point's place now. */
  public void drawBehind(Sketch sketch, double time, Colour colour, double width) {
    double now = time / interval;
    if (!(now > 0 && now < 1e15)) {
      return;
    }
    long last = (long) Math.ceil(now) - 1;
    long first = Math.max(0, last - length);
    int count = (int) (last - first) + 2;
    Points points = Points.of(count, i -> i == count - 1 ? point.apply(time) : sample(first + i));
    sketch.curve(
        points,
        colour,
        width,
        i -> Math.max(0, Math.min(1, 1.3 * (1 - (now - first - i) / length))));
  }

  /** The part to come, while the trail is still short of its full length. */
  public void drawAhead(Sketch sketch, double time, Colour colour, double width) {
    double now = time / interval;
    if (!(now >= 0 && now < length - 1)) {
      return;
    }
    long first = (long) now;
    int count = length - (int) first + 1;
    Points points = Points.of(count, i -> i == 0 ? point.apply(time) : sample(first + i));
    sketch.curve(points, colour, width, i -> Math.min(1, 4.0 * (count - 1 - i) / length));
  }

  private Vector3D sample(long index) {
    int slot = (int) (index % indices.length);
    if (indices[slot] != index) {
      samples[slot] = point.apply(index * interval);
      indices[slot] = index;
    }
    return samples[slot];
  }
}
