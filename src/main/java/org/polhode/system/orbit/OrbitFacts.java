package org.polhode.system.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.polhode.dynamics.Fact;
import org.polhode.math.Unit;

/** The figures of an orbit's first and last conics, and of its plan. */
final class OrbitFacts {
  private OrbitFacts() {}

  static List<Fact> of(Orbit orbit, Optional<Plan> plan) {
    Planet planet = orbit.planet();
    Flight flight = orbit.flight();
    Conic first = flight.legs().get(0).conic();
    boolean exact = planet.isKeplerian();
    List<Fact> facts =
        new ArrayList<>(
            conic("", "Starting ", Optional.of(first).filter(conic -> planet.exponent() == 2)));
    facts.add(
        figure(
            "true_anomaly",
            "Angle from perigee",
            planet.exponent() != 2 || first.isCircle()
                ? Double.NaN
                : first.anomalyOf(first.start().up()),
            Unit.RADIAN));
    facts.addAll(
        conic(
            "final_",
            "Final ",
            Optional.of(flight.last().conic()).filter(conic -> exact && flight.legs().size() > 1)));
    facts.add(figure("delta_v", "Δv of all burns", Burn.total(orbit.burns()), OrbitKeys.SPEED));
    facts.add(figure("impact_time", "Impact", exact ? flight.impact() : Double.NaN, Unit.SECOND));
    facts.add(
        figure(
            "node_drift_per_orbit",
            "Node’s drift a lap",
            planet.j2() > 0 && planet.exponent() == 2
                ? planet.nodeRate(first) * first.period()
                : Double.NaN,
            Unit.RADIAN));
    facts.add(
        figure(
            "apsidal_angle",
            "Apse to apse",
            planet.exponent() == 2 ? Double.NaN : Math.PI / Math.sqrt(3 - planet.exponent()),
            Unit.RADIAN));
    facts.addAll(planned(plan));
    return facts;
  }

  /** A figure that is not finite does not apply. */
  private static Fact figure(String key, String label, double value, Unit unit) {
    return Fact.of(key, label, DoubleStream.of(value).filter(Double::isFinite).findFirst(), unit);
  }

  private static <T> double read(Optional<T> source, Function<T, Double> reader) {
    return source.map(reader).orElse(Double.NaN);
  }

  private static List<Fact> conic(String key, String label, Optional<Conic> conic) {
    return List.of(
        figure(key + "eccentricity", label + "e", read(conic, Conic::eccentricity), Unit.NONE),
        figure(key + "semi_major_axis", label + "a", 1 / read(conic, Conic::alpha), Unit.METRE),
        figure(key + "perigee_radius", label + "perigee", read(conic, Conic::perigee), Unit.METRE),
        figure(key + "apogee_radius", label + "apogee", read(conic, Conic::apogee), Unit.METRE),
        figure(key + "orbital_period", label + "period", read(conic, Conic::period), Unit.SECOND),
        figure(key + "inclination", label + "i", read(conic, Conic::inclination), Unit.RADIAN));
  }

  private static List<Fact> planned(Optional<Plan> plan) {
    Optional<Plan> found = plan.filter(Plan::isFound);
    return List.of(
        new Fact(
            "plan_problem",
            "No plan",
            plan.filter(any -> !any.isFound()).map(Plan::problem).orElse(null),
            Unit.NONE),
        new Fact(
            "plan_times",
            "Planned burns at",
            found.map(any -> any.burns().stream().map(Burn::time).toList()).orElse(null),
            Unit.SECOND),
        new Fact(
            "plan_burns",
            "Along, out, normal",
            found
                .map(
                    any ->
                        any.burns().stream()
                            .map(burn -> List.of(burn.along(), burn.out(), burn.normal()))
                            .toList())
                .orElse(null),
            OrbitKeys.SPEED),
        figure(
            "plan_delta_v",
            "Planned Δv",
            read(found, any -> Burn.total(any.burns())),
            OrbitKeys.SPEED),
        figure("plan_flight_time", "Time of flight", read(found, Plan::flightTime), Unit.SECOND),
        figure("plan_laps", "Whole laps", read(found, any -> (double) any.laps()), Unit.NONE),
        figure("plan_closing_speed", "Closing speed", read(found, Plan::closing), OrbitKeys.SPEED));
  }
}
