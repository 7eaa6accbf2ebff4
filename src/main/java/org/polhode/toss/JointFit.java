package org.polhode.toss;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * One shape for several flights.
 *
 * @param estimate none if even together they cannot fix the moments
 * @param members the flights that it rests on
 */
record JointFit(Optional<Estimate> estimate, List<Flight> members) {
  /** A flight whose ratios are this far from the others', beyond its error, is of another body. */
  private static final double FOREIGN = 0.04;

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
          measured.isEmpty() ? List.of() : members);
    }
    Optional<Estimate> estimate = Optional.of(together(members));
    if (measured.isEmpty()) {
      double resolution = members.stream().mapToDouble(Flight::resolution).max().orElseThrow();
      estimate =
          estimate.filter(
              joint ->
                  joint.isSharp() && joint.isPossible() && Flight.spread(members)[2] > resolution);
    }
    return new JointFit(estimate, estimate.isPresent() ? members : List.of());
  }

  /** The flights whose ratios agree with those of the most central one. */
  private static List<Flight> alike(List<Flight> measured) {
    List<Estimate> own = measured.stream().map(flight -> flight.estimate().orElseThrow()).toList();
    double median =
        new Median().evaluate(own.stream().mapToDouble(one -> one.ratios().get(0)).toArray());
    Estimate central =
        Collections.min(
            own, Comparator.comparingDouble(one -> Math.abs(one.ratios().get(0) - median)));
    return measured.stream()
        .filter(flight -> agree(flight.estimate().orElseThrow(), central))
        .toList();
  }

  private static boolean agree(Estimate one, Estimate other) {
    return IntStream.range(0, 2)
        .allMatch(
            i ->
                Math.abs(one.ratios().get(i) - other.ratios().get(i))
                    < FOREIGN
                        + 3
                            * Math.hypot(
                                one.ratioUncertainties().get(i),
                                other.ratioUncertainties().get(i)));
  }

  /** If the flights differ by more than their own errors allow, that scatter sets the error. */
  private static Estimate together(List<Flight> flights) {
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
    return new Estimate(joint.shape(), joint.covariance())
        .widened(disagree ? Math.sqrt(strain / freedom) : 1);
  }
}
