package org.polhode.toss;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.polhode.math.Vectors;

/**
 * The samples from {@code from} to {@code to}, taken as one free flight.
 *
 * <p>Beside the body's shape, a track has six unknowns of its own: its first ω over its mean rate,
 * and the drag about each principal axis.
 *
 * @param weights of the samples that do not count in full; 0 leaves one out
 * @param memory that of its {@link Follower}
 * @param noise the size of one independent miss, in rad/s, by which the track is weighed
 */
record Track(
    Recording recording,
    int from,
    int to,
    Map<Integer, Double> weights,
    double memory,
    double noise) {
  static final int UNKNOWNS = 6;

  /** A memory that is short against any flip, and still averages a fast sensor's samples. */
  static final double BRIEF = 0.25;

  /** Drag is expected to stay within about this, per rad; it is 0.006 for a phone. */
  private static final double DRAG = 0.03;

  /** Where the misses are over this many times the typical one, the samples weigh less. */
  private static final double GUSTY = 2;

  /** With a brief memory, a noise of 1 % of its rate, and without some samples. */
  static Track of(Recording recording, int from, int to, Set<Integer> glitches) {
    double rate = recording.turn(from, to) / (recording.time(to) - recording.time(from));
    return new Track(
        recording,
        from,
        to,
        glitches.stream().collect(Collectors.toMap(i -> i, i -> 0.0)),
        BRIEF,
        0.01 * rate);
  }

  Track with(double newMemory, double newNoise) {
    return new Track(recording, from, to, weights, newMemory, newNoise);
  }

  Track chargedTo(Ration ration) {
    return new Track(recording.chargedTo(ration), from, to, weights, memory, noise);
  }

  Set<Integer> glitches() {
    return weights.keySet().stream().filter(i -> usable(i) == 0).collect(Collectors.toSet());
  }

  /** With every sample that is not a glitch counted in full. */
  Track evenlyWeighed() {
    return of(recording, from, to, glitches()).with(memory, noise);
  }

  /**
   * With less weight where a fit misses by much. The air twists a phone hardest at the two ends of
   * a flight, where it moves fastest, and hardly at all at the top.
   */
  Track weighedBy(Shape shape, double[] own) {
    Track even = evenlyWeighed();
    double[] lengths = even.missLengths(shape, own);
    double usual = GUSTY * new Median().evaluate(lengths);
    Map<Integer, Double> changed = new HashMap<>(even.weights);
    for (int i = 0; i < lengths.length; i++) {
      int first = Math.max(0, i - 2);
      int count = Math.min(lengths.length, i + 3) - first;
      double local = Math.sqrt(StatUtils.sumSq(lengths, first, count) / count);
      if (local > usual && usual > 0) {
        changed.putIfAbsent(from + i, usual / local);
      }
    }
    return new Track(recording, from, to, changed, memory, noise);
  }

  private double weight(int sample) {
    return weights.isEmpty() ? 1 : weights.getOrDefault(sample, 1.0);
  }

  /** The mean departure of a time step from the mean step, in s. */
  double unevenness() {
    double mean = duration() / (to - from);
    return IntStream.range(from, to)
        .mapToDouble(i -> Math.abs(recording.time(i + 1) - recording.time(i) - mean))
        .average()
        .orElse(0);
  }

  int count() {
    return to - from + 1;
  }

  double turn() {
    return recording.turn(from, to);
  }

  double duration() {
    return recording.time(to) - recording.time(from);
  }

  /** The mean of |ω|. */
  double rate() {
    return turn() / duration();
  }

  /** The bits of the axes that count in a sample. */
  int usable(int sample) {
    return weight(sample) == 0 ? 0 : recording.usable(sample);
  }

  /** How many numbers were measured. */
  int readings() {
    return IntStream.rangeClosed(from, to).map(i -> Integer.bitCount(usable(i))).sum();
  }

  /** The samples in which every axis counts. */
  IntStream wholeSamples() {
    return IntStream.rangeClosed(from, to).filter(i -> usable(i) == Recording.WHOLE);
  }

  /** A straight line through a function of ω, against the share of the track that has passed. */
  SimpleRegression trend(ToDoubleFunction<Vector3D> quantity) {
    SimpleRegression line = new SimpleRegression();
    wholeSamples()
        .forEach(
            i ->
                line.addData(
                    (recording.time(i) - recording.time(from)) / duration(),
                    quantity.applyAsDouble(recording.omega(i))));
    return line;
  }

  /** Its unknowns, as the first sample suggests them. */
  double[] guess() {
    return Arrays.copyOf(Vectors.divide(recording.omega(from), rate()).toArray(), UNKNOWNS);
  }

  Follower follower(Shape shape, double[] own) {
    return new Follower(
        recording,
        from,
        shape,
        new Vector3D(own[0], own[1], own[2]).scalarMultiply(rate()),
        Arrays.copyOfRange(own, 3, UNKNOWNS),
        memory);
  }

  /** For each sample, the weighted misses about x, y and z in rad/s; zero for what is left out. */
  double[] misses(Shape shape, double[] own) {
    double[] misses = new double[3 * count()];
    Follower follower = follower(shape, own);
    for (int i = from; i <= to; i++) {
      if (i > from) {
        follower.step(1);
      }
      double weight = weight(i);
      int axes = weight == 0 ? 0 : recording.usable(i);
      for (int axis = 0; axis < 3; axis++) {
        misses[3 * (i - from) + axis] = (axes >> axis & 1) == 0 ? 0 : weight * follower.miss(axis);
      }
      follower.heed(axes);
    }
    return misses;
  }

  /** The median length of a sample's miss. */
  double typicalMiss(Shape shape, double[] own) {
    return new Median().evaluate(missLengths(shape, own));
  }

  private double[] missLengths(Shape shape, double[] own) {
    double[] misses = misses(shape, own);
    return IntStream.range(0, count())
        .mapToDouble(i -> Math.sqrt(StatUtils.sumSq(misses, 3 * i, 3)))
        .toArray();
  }

  /** What a fit makes small: the misses and the drag, each over the size expected of it. */
  double[] residuals(Shape shape, double[] own) {
    double[] residuals = Arrays.copyOf(misses(shape, own), 3 * count() + 3);
    for (int i = 0; i < 3 * count(); i++) {
      residuals[i] /= noise;
    }
    for (int rank = 0; rank < 3; rank++) {
      residuals[3 * count() + rank] = own[3 + rank] / DRAG;
    }
    return residuals;
  }
}
