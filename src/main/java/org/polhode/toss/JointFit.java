package org.polhode.toss;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.polhode.math.Vectors;

/**
 * One shape for several flights.
 *
 * @param estimate none if even together they cannot fix the moments
 * @param members the flights that it rests on
 * @param strained whether they differ by enough to matter, and by more than their errors allow
 */
record JointFit(Optional<Estimate> estimate, List<Flight> members, boolean strained) {
  /** A flight whose ratios are this far from the others', beyond its error, is of another body. */
  private static final double FOREIGN = 0.04;

  /** Likewise for an axis, in rad: the sensor has turned on the body. */
  private static final double TURNED = Math.toRadians(3);

  /** A smaller difference of a ratio may come of the sensor's own errors of scale. */
  private static final double NOTABLE = 0.015;

  /** Flights count as disagreeing if chance would part them so far less often than this. */
  private static final double CHANCE = 0.01;

  static JointFit of(List<Flight> flights) {
    List<Flight> measured =
        flights.stream().filter(flight -> flight.estimate().isPresent()).toList();
    List<Flight> members =
        measured.isEmpty()
            ? flights.stream()
                .filter(
                    flight ->
                        flight.verdict() == Flight.Verdict.PLANAR
                            || flight.verdict() == Flight.Verdict.VAGUE)
                .toList()
            : alike(measured);
    if (members.size() < 2) {
      return new JointFit(
          members.stream().findFirst().flatMap(Flight::estimate),
          measured.isEmpty() ? List.of() : members,
          false);
    }
    JointFit joint = together(members);
    Estimate estimate = joint.estimate.orElseThrow();
    double resolution = members.stream().mapToDouble(Flight::resolution).max().orElseThrow();
    boolean fixed =
        !measured.isEmpty()
            || (estimate.isSharp()
                && estimate.isPossible()
                && Flight.spread(members)[2] > resolution);
    return fixed ? joint : new JointFit(Optional.empty(), List.of(), false);
  }

  /** The largest set of flights that agree with one of them; among equals, with the sharpest. */
  private static List<Flight> alike(List<Flight> measured) {
    List<Reading> readings = measured.stream().map(Reading::of).toList();
    return readings.stream()
        .sorted(Comparator.comparingDouble(one -> Collections.max(one.ratioErrors)))
        .map(central -> readings.stream().filter(central::agreesWith).map(Reading::flight).toList())
        .reduce((best, other) -> other.size() > best.size() ? other : best)
        .orElseThrow();
  }

  /** A measured flight's uncertainties, worked out once for all its comparisons. */
  private record Reading(Flight flight, List<Double> ratioErrors, List<Double> axisErrors) {
    static Reading of(Flight flight) {
      Estimate own = flight.estimate().orElseThrow();
      return new Reading(flight, own.ratioUncertainties(), own.axisUncertainties());
    }

    boolean agreesWith(Reading other) {
      Shape one = flight.fit().shape();
      Shape two = other.flight.fit().shape();
      IntPredicate ratio =
          i ->
              Math.abs(one.ratio(i) - two.ratio(i))
                  < FOREIGN + 3 * Math.hypot(ratioErrors.get(i), other.ratioErrors.get(i));
      IntPredicate axis =
          i ->
              Math.acos(Math.min(1, Math.abs(Vectors.dot(one.axis(i), two.axis(i)))))
                  < TURNED + 3 * Math.hypot(axisErrors.get(i), other.axisErrors.get(i));
      return IntStream.range(0, 2).allMatch(ratio) && IntStream.range(0, 3).allMatch(axis);
    }
  }

  /** If the flights differ by more than their own errors allow, that scatter sets the error. */
  private static JointFit together(List<Flight> flights) {
    Flight clearest =
        Collections.max(
            flights,
            Comparator.comparingDouble(
                flight -> Flight.spread(List.of(flight))[2] / flight.resolution()));
    Shape guess = clearest.fit().shape();
    // A brief memory first, since with a long one a changed shape may flip the other way.
    Adjustment rough =
        new Adjustment(
                guess,
                flights.stream()
                    .map(
                        flight ->
                            flight
                                .track()
                                .with(
                                    Math.min(Track.BRIEF, flight.track().memory()),
                                    flight.track().noise()))
                    .toList(),
                flights.stream().map(flight -> flight.fit().own(0)).toList())
            .solved(true);
    List<double[]> starts =
        flights.stream()
            .map(flight -> Flight.following(rough.shape(), flight.track()).own(0))
            .toList();
    Adjustment joint =
        new Adjustment(rough.shape(), flights.stream().map(Flight::track).toList(), starts)
            .solved(true);
    double strain =
        IntStream.range(0, flights.size())
            .mapToDouble(i -> joint.cost(i) - flights.get(i).fit().cost(0))
            .sum();
    int freedom = Shape.SIZE * (flights.size() - 1);
    boolean disagree =
        strain > new ChiSquaredDistribution(null, freedom).inverseCumulativeProbability(1 - CHANCE);
    Estimate estimate =
        new Estimate(joint.shape(), joint.covariance())
            .widened(disagree ? Math.sqrt(strain / freedom) : 1);
    return new JointFit(
        Optional.of(estimate), flights, disagree && 3 * estimate.vagueness() > NOTABLE);
  }
}
