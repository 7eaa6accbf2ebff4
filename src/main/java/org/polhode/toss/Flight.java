package org.polhode.toss;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.polhode.math.Vectors;

/** One free flight, fitted by itself. */
public final class Flight {
  /** What a flight can say about the moments. */
  public enum Verdict {
    MEASURED(""),
    STEADY("A steady spin is the same for any moments. Throw it with a wobble."),
    PLANAR(
        "ω kept to one plane, as in a single flip, and many bodies can do that. Spin it faster, so that it flips twice."),
    VAGUE("It is too short or too noisy to fix the moments. Spin it faster."),
    UNFREE("This is not the free flight of a rigid body. Leave out the throw and the catch.");

    private final String reason;

    Verdict(String reason) {
      this.reason = reason;
    }

    /** Why there are no ratios, and what to do. */
    public String reason() {
      return reason;
    }
  }

  /** The memories that are tried, in rad, each fit starting from the one before. */
  private static final double[] MEMORIES = {0.05, 0.4, 3, Double.POSITIVE_INFINITY};

  /** ω counts as leaving a line or a plane if it does so by this many times the noise. */
  private static final double CLEAR = 3;

  /**
   * Air makes the plain solution miss by less than this share of |ω| for each of a flight's first
   * 15 rad.
   */
  private static final double ASTRAY = 0.002;

  /** An angle, in rad, over which rest cannot be told from a spin. */
  private static final double SLIGHT = 1;

  private final Adjustment fit;
  private final Estimate estimate;
  private final Scatter scatter;
  private final Verdict verdict;

  /** The part of the plain solution's miss that is not noise, in rad/s. */
  private final double misfit;

  /** Of the longest memory short of the plain solution, which a slip of phase does not mislead. */
  private final Scatter.Miss miss;

  private final Optional<Fault> fault;

  private Flight(Adjustment fit, double misfit, Scatter.Miss miss) {
    this.fit = fit;
    this.misfit = misfit;
    this.miss = miss;
    scatter = Scatter.of(fit);
    estimate = new Estimate(fit.shape(), fit.covariance());
    verdict = judged();
    fault = Optional.empty();
  }

  private Flight(Flight fitted, Fault fault) {
    fit = fitted.fit;
    misfit = fitted.misfit;
    miss = fitted.miss;
    scatter = fitted.scatter;
    estimate = fitted.estimate;
    verdict = Verdict.UNFREE;
    this.fault = Optional.of(fault);
  }

  /** The same stretch, as no free flight. */
  Flight with(Fault found) {
    return new Flight(this, found);
  }

  /** With the first {@link Fault} that it has, if any. */
  Flight examined(boolean marked) {
    return verdict == Verdict.UNFREE ? this : Fault.of(this, marked).map(this::with).orElse(this);
  }

  /** Fits a track with the memory that predicts its samples best. */
  static Flight fitted(Track track, Shape guess) {
    Adjustment fit = Adjustment.fit(guess, track);
    Adjustment best = fit;
    Adjustment steered = fit;
    double least = Double.POSITIVE_INFINITY;
    for (double memory : MEMORIES) {
      fit = refitted(fit, track.with(memory, track.noise()));
      steered = Double.isFinite(memory) ? fit : steered;
      double squares = StatUtils.sumSq(fit.track().misses(fit.shape(), fit.own(0)));
      if (squares < least) {
        least = squares;
        best = fit;
      }
    }
    for (int pass = 0; pass < 3; pass++) {
      Track weighed = best.track().weighedBy(best.shape(), best.own(0));
      best = refitted(best.on(weighed), weighed);
    }
    return new Flight(best, Scatter.of(fit).lasting(), Scatter.Miss.of(steered));
  }

  /** With the noise that the last fit shows. */
  private static Adjustment refitted(Adjustment last, Track track) {
    double noise = Math.min(track.rate(), Scatter.of(last).noise());
    return last.on(track.with(track.memory(), noise)).solved(true);
  }

  private Verdict judged() {
    Track track = fit.track();
    if (!(scatter.noise() < 0.12 * track.rate()) || Math.abs(slowing()) > 0.06) {
      return Verdict.UNFREE;
    }
    double[] spread = spread(List.of(this));
    if (spread[1] < resolution()) {
      return Verdict.STEADY;
    }
    if (spread[2] < resolution()) {
      return Verdict.PLANAR;
    }
    if (!estimate.isPossible()) {
      return Verdict.UNFREE;
    }
    return estimate.isSharp() && staysSharp() ? Verdict.MEASURED : Verdict.VAGUE;
  }

  /**
   * An uncertainty is worked out at the fit, and can be far greater at a truth nearby. This tries
   * the least certain direction, either way.
   */
  private boolean staysSharp() {
    return estimate.neighbours().stream()
        .allMatch(
            shape ->
                new Estimate(
                            shape,
                            new Adjustment(shape, List.of(track()), List.of(fit.own(0)))
                                .covariance())
                        .vagueness()
                    <= Math.max(2 * estimate.vagueness(), Estimate.VAGUEST / 3));
  }

  /** The least departure of ω from a line or a plane that can be told from noise, in rad/s. */
  double resolution() {
    return Math.max(CLEAR * scatter.noise(), 1e-4 * fit.track().rate());
  }

  /** The root mean square of ω along the three principal directions of its path, widest first. */
  static double[] spread(List<Flight> flights) {
    double[][] sums = new double[3][3];
    int count = 0;
    for (Flight flight : flights) {
      Track track = flight.track();
      for (int i = track.from(); i <= track.to(); i++) {
        for (int entry = 0; entry < 9 && track.usable(i) == Recording.WHOLE; entry++) {
          sums[entry / 3][entry % 3] +=
              track.recording().rate(i, entry / 3) * track.recording().rate(i, entry % 3);
        }
      }
      count += track.count();
    }
    RealMatrix means = MatrixUtils.createRealMatrix(sums).scalarMultiply(1.0 / count);
    return Arrays.stream(new EigenDecomposition(means).getRealEigenvalues())
        .map(square -> Math.sqrt(Math.abs(square)))
        .toArray();
  }

  /** The drag along ω, averaged over the flight, per rad. */
  private double slowing() {
    Track track = fit.track();
    return IntStream.rangeClosed(track.from(), track.to())
            .mapToObj(i -> Vectors.direction(track.recording().omega(i)))
            .flatMapToDouble(
                along ->
                    IntStream.range(0, 3)
                        .mapToDouble(
                            rank ->
                                fit.own(0)[3 + rank]
                                    * Math.pow(Vectors.dot(along, fit.shape().axis(rank)), 2)))
            .sum()
        / track.count();
  }

  /** Whether it is enough like a flight to be examined without a user's word for it. */
  boolean isCredible() {
    return verdict == Verdict.MEASURED
        || (verdict != Verdict.UNFREE
            && misfit < ASTRAY * Math.min(15, track().turn()) * track().rate());
  }

  /** A track's own unknowns fitted to a given shape, with the memory lengthened by stages. */
  static Adjustment following(Shape shape, Track over) {
    Adjustment staged = Adjustment.of(shape, over);
    for (double stage : MEMORIES) {
      if (stage <= over.memory()) {
        staged = staged.on(over.with(stage, over.noise())).solved(false);
      }
    }
    return staged;
  }

  Adjustment fit() {
    return fit;
  }

  Scatter.Miss miss() {
    return miss;
  }

  Optional<Fault> fault() {
    return fault;
  }

  /** Why it gives no ratios. */
  String reason() {
    if (fault.isPresent()) {
      return fault.get().sentence();
    }
    if (track().turn() < SLIGHT) {
      return "It turns by less than a radian, too little to fix the moments.";
    }
    return verdict == Verdict.VAGUE && fit.shape().isRod()
        ? "It fits best a rod of next to no thickness, as does a body on a roller, or a flight that is too short or too noisy."
        : verdict.reason();
  }

  Track track() {
    return fit.track();
  }

  public Window window() {
    return new Window(
        track().recording().time(track().from()), track().recording().time(track().to()));
  }

  public int samples() {
    return track().count();
  }

  public Verdict verdict() {
    return verdict;
  }

  /** The shape that this flight gives by itself, if it can. */
  public Optional<Estimate> estimate() {
    return Optional.of(estimate).filter(found -> verdict == Verdict.MEASURED);
  }
}
