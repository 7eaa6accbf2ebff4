package org.polhode.body.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A piece laid on others: how far the density that it adds differs from its own. That is exact
 * along each ray. The rays are askew, so that what they meet varies continuously from one to the
 * next; between boxes that are square to each other, Gauss's points make the whole exact.
 */
final class Meeting {
  private static final double SKEW_X = 0.4142135;
  private static final double SKEW_Y = 0.3183099;

  /** A crossing is packed in a long: its place along the ray, then these bits for its piece. */
  private static final int BITS = 16;

  private static final double TICKS = 0x1p46;

  private final Piece piece;
  private final boolean once;

  /** The piece and those it meets, from the least dense to the most. */
  private final List<Piece> all;

  private final int own;
  private final List<double[]> windows;

  /** The box, in the piece's own coordinates, that holds all the windows. */
  private final double[] middle = new double[3];

  private final double[] width = new double[3];

  /** What the ray is in. */
  private final BitSet solids = new BitSet();

  private final BitSet holes = new BitSet();
  private double added;
  private double removed;
  private int emptiers;

  Meeting(Piece piece, List<Piece> met, boolean once) {
    this.piece = piece;
    this.once = once;
    all =
        Stream.concat(Stream.of(piece), met.stream())
            .sorted(Comparator.comparingDouble(each -> Math.abs(each.density())))
            .toList();
    own = all.indexOf(piece);
    windows = met.stream().map(piece::window).toList();
    for (int i = 0; i < 3; i++) {
      double low = cuts(i).min().orElseThrow();
      width[i] = cuts(i).max().orElseThrow() - low;
      middle[i] = low + width[i] / 2;
    }
  }

  private DoubleStream cuts(int axis) {
    return windows.stream().flatMapToDouble(w -> DoubleStream.of(w[axis], w[axis + 3]));
  }

  int size() {
    return all.size();
  }

  /** Its claim to rays. */
  double weight() {
    return Math.sqrt(piece.boxVolume() * width[0] * width[1] * width[2]);
  }

  void addTo(Sums sums, Lattice lattice) {
    double[] xs = cuts(0).distinct().sorted().toArray();
    double[] ys = cuts(1).distinct().sorted().toArray();
    if (all.stream().allMatch(piece::isSquareTo) && xs.length * ys.length < lattice.count()) {
      Bundle rays = new Bundle(piece.step(0, 0, width[2]), sums);
      List<double[]> rows = gauss(ys);
      gauss(xs).forEach(x -> rows.forEach(y -> rays.cast(x[0], y[0], x[1] * y[1])));
      return;
    }
    Bundle rays = new Bundle(piece.step(SKEW_X * width[0], SKEW_Y * width[1], width[2]), sums);
    double wide = (1 + SKEW_X) * width[0];
    double deep = (1 + SKEW_Y) * width[1];
    for (int k = 0; k < lattice.count(); k++) {
      rays.cast(
          middle[0] + wide * lattice.x(k),
          middle[1] + deep * lattice.y(k),
          wide * deep / lattice.count());
    }
  }

  /** Two places, each with its weight, between each cut and the next. */
  private static List<double[]> gauss(double[] cuts) {
    List<double[]> points = new ArrayList<>();
    for (int i = 1; i < cuts.length; i++) {
      double half = (cuts[i] - cuts[i - 1]) / 2;
      points.add(new double[] {cuts[i] - half - half / Math.sqrt(3), half});
      points.add(new double[] {cuts[i] - half + half / Math.sqrt(3), half});
    }
    return points;
  }

  /** The ray enters a piece, or leaves it. */
  private void pass(int index) {
    Piece passed = all.get(index);
    BitSet kind = passed.isHole() ? holes : solids;
    kind.flip(index);
    int sign = kind.get(index) ? 1 : -1;
    added += sign * Math.max(0, passed.density());
    removed += sign * Math.max(0, -passed.density());
    emptiers += passed.empties() ? sign : 0;
  }

  private double densest(BitSet among) {
    return among.isEmpty() ? 0 : Math.abs(all.get(among.length() - 1).density());
  }

  private double density() {
    if (!once) {
      return added - Math.min(removed, Math.max(added, densest(holes)));
    }
    return emptiers > 0 && !solids.isEmpty() ? 0 : densest(solids) - densest(holes);
  }

  /** Where the ray is, what the piece adds beyond its own density. */
  private double excess() {
    if (!solids.get(own) && !holes.get(own)) {
      return 0;
    }
    double with = density();
    pass(own);
    double excess = with - density() - piece.density();
    pass(own);
    return Math.abs(excess) > 1e-9 * Math.abs(piece.density()) ? excess : 0;
  }

  /** Parallel rays, each named by the piece's own x and y where it is halfway along. */
  private final class Bundle {
    private final Vector3D along;
    private final Sums sums;
    private final double volume = piece.boxVolume() * width[2];
    private final Vector3D base = piece.middle().add(piece.step(0, 0, middle[2]));

    /** In each piece's own coordinates: the base, the steps of x and of y, and the direction. */
    private final double[][][] frames;

    private final long[] crossings = new long[4 * all.size()];
    private final double[] point = new double[3];
    private final double[] ends = new double[4];

    Bundle(Vector3D along, Sums sums) {
      this.along = along;
      this.sums = sums;
      frames = IntStream.range(0, all.size()).mapToObj(this::frame).toArray(double[][][]::new);
    }

    private double[][] frame(int index) {
      Piece other = all.get(index);
      return new double[][] {
        other.ownPoint(base).toArray(),
        other.ownStep(piece.edges().get(0)).toArray(),
        other.ownStep(piece.edges().get(1)).toArray(),
        other.ownStep(along).toArray()
      };
    }

    private int cross(int index, double x, double y) {
      double[][] frame = frames[index];
      for (int i = 0; i < 3; i++) {
        point[i] = frame[0][i] + x * frame[1][i] + y * frame[2][i];
      }
      return all.get(index).cross(point, frame[3], ends);
    }

    void cast(double x, double y, double area) {
      if (cross(own, x, y) == 0) {
        return;
      }
      int count = 0;
      for (int index = 0; index < frames.length; index++) {
        for (int end = cross(index, x, y) - 1; end >= 0; end--) {
          crossings[count++] = (Math.round(ends[end] * TICKS) << BITS) | index;
        }
      }
      Arrays.sort(crossings, 0, count);
      added = 0;
      removed = 0;
      for (int i = 0; i < count; i++) {
        double excess = excess();
        if (excess != 0) {
          double from = (crossings[i - 1] >> BITS) / TICKS;
          double to = (crossings[i] >> BITS) / TICKS;
          Vector3D halfway = base.add(piece.step(x, y, 0));
          sums.add(
              excess * volume * area * (to - from),
              halfway.add(from, along),
              halfway.add(to, along));
        }
        pass((int) (crossings[i] & ((1 << BITS) - 1)));
      }
    }
  }
}
