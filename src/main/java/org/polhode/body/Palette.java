package org.polhode.body;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.JDKRandomGenerator;

/** Cuts a mesh's colours down to a few, since each is drawn as a surface of its own. */
final class Palette {
  private static final int MOST = 16;

  /** Channels that differ by less than this make a grey. */
  private static final int GREY = 24;

  private Palette() {}

  /** One grey all over is a program's default and no choice, so it becomes no colour: 0. */
  static List<Integer> reduced(int[] colours) {
    List<DoublePoint> distinct =
        Arrays.stream(colours)
            .filter(colour -> colour != 0)
            .distinct()
            .mapToObj(Palette::point)
            .toList();
    if (distinct.size() == 1 && isGrey(distinct.get(0).getPoint())) {
      return Collections.nCopies(colours.length, 0);
    }
    if (distinct.size() <= MOST) {
      return Arrays.stream(colours).boxed().toList();
    }
    Map<DoublePoint, Integer> nearest = new HashMap<>();
    new KMeansPlusPlusClusterer<DoublePoint>(
            MOST, 6, new EuclideanDistance(), new JDKRandomGenerator(1))
        .cluster(distinct)
        .forEach(
            cluster ->
                cluster
                    .getPoints()
                    .forEach(point -> nearest.put(point, colour(cluster.getCenter().getPoint()))));
    return Arrays.stream(colours)
        .mapToObj(colour -> colour == 0 ? 0 : nearest.getOrDefault(point(colour), 0))
        .toList();
  }

  private static boolean isGrey(double[] rgb) {
    return Math.abs(rgb[0] - rgb[1]) < GREY && Math.abs(rgb[1] - rgb[2]) < GREY;
  }

  private static DoublePoint point(int colour) {
    return new DoublePoint(new int[] {colour >> 16 & 0xFF, colour >> 8 & 0xFF, colour & 0xFF});
  }

  private static int colour(double[] rgb) {
    return 0xFF000000 | (int) rgb[0] << 16 | (int) rgb[1] << 8 | (int) rgb[2];
  }
}
