package org.polhode.toss;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.polhode.body.Inertia;
import org.polhode.math.Attitude;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;

/**
 * A flight as the plain solution of Euler's equations with drag, for a given shape: only its start
 * and its drag are fitted, and no sample steers it. So its misses show all that the model lacks.
 */
public final class FittedFlight {
  private final Recording recording;
  private final Track track;
  private final Shape shape;
  private final double[] drag;
  private final Vector3D[] omegas;
  private final AttitudePath attitudes;

  /** None if the solution runs away, as it may for a stretch that is no flight. */
  static Optional<FittedFlight> of(Flight flight, Estimate estimate) {
    return Optional.of(new FittedFlight(flight, estimate))
        .filter(fit -> fit.residual() < 2 * fit.track.rate());
  }

  private FittedFlight(Flight flight, Estimate estimate) {
    shape = estimate.shape();
    Adjustment fit =
        Flight.following(
            shape,
            flight.track().evenlyWeighed().with(Double.POSITIVE_INFINITY, flight.track().noise()));
    track = fit.track();
    recording = track.recording();
    drag = Arrays.copyOfRange(fit.own(0), 3, Track.UNKNOWNS);
    omegas = new Vector3D[track.count()];
    Follower follower = track.follower(shape, fit.own(0));
    omegas[0] = follower.omega();
    for (int i = 1; i < omegas.length; i++) {
      follower.step(1);
      omegas[i] = follower.omega();
    }
    attitudes = new AttitudePath(recording, track.from(), track.to(), this::omegaAt);
  }

  /** The first ω. */
  public Vector3D release() {
    return omegas[0];
  }

  /** The turn since the release. */
  public Attitude attitudeAt(double time) {
    return attitudes.at(time);
  }

  /** ω in the sensor's axes, at a time within the flight. */
  public Vector3D omegaAt(double time) {
    int sample = Math.max(track.from(), Math.min(track.to(), recording.before(time)));
    Vector3D known = omegas[sample - track.from()];
    double ahead = time - recording.time(sample);
    Follower follower = new Follower(recording, sample, shape, known, drag, track.memory());
    follower.advance(ahead, Math.abs(ahead) * known.getNorm());
    return follower.omega();
  }

  /** The root-mean-square distance from the samples, in rad/s. */
  public double residual() {
    return Math.sqrt(
        track
            .wholeSamples()
            .mapToDouble(i -> recording.omega(i).distanceSq(omegas[i - track.from()]))
            .average()
            .orElse(0));
  }

  /** The share of |L| that the samples lose over the flight, by a straight line through them. */
  public double momentumLoss() {
    Inertia inertia = shape.inertia(1);
    return loss(omega -> inertia.momentum(omega).getNorm());
  }

  /** Likewise the share of the energy. */
  public double energyLoss() {
    Inertia inertia = shape.inertia(1);
    return loss(omega -> inertia.momentum(omega).dotProduct(omega));
  }

  public String describeLoss() {
    return describe("|L|", momentumLoss()) + ", " + describe("energy", energyLoss());
  }

  private static String describe(String name, double loss) {
    if (Math.abs(loss) < 5e-4) {
      return name + " level";
    }
    // A line that ends at or below zero is no account of the samples.
    return loss >= 1
        ? name + " with no steady trend"
        : String.format(Locale.ROOT, "%s %+.1f %%", name, -100 * loss).replace('-', '−');
  }

  /** The residual; or a bound, where it is only the error of the arithmetic. */
  public String describeResidual() {
    double finest = Numerals.roundUp(1e-4 * track.rate());
    return residual() < finest
        ? "under " + Unit.RATE.format(finest, 1)
        : Unit.RATE.format(residual(), 2);
  }

  private double loss(ToDoubleFunction<Vector3D> quantity) {
    SimpleRegression line = track.trend(quantity);
    double loss = -line.getSlope() / line.getIntercept();
    return Double.isFinite(loss) ? loss : 0;
  }
}
