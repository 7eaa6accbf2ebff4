package org.polhode.system.ascent;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polhode.dynamics.Fact;
import org.polhode.math.Unit;

/** The figures of a rocket, of its last burnout, and of the coast that follows. */
final class AscentFacts {
  private static final Unit SPEED = Unit.of("m/s");

  private AscentFacts() {}

  static List<Fact> of(Launcher rocket, World world, Optional<Flight> burnout) {
    Optional<Flight> end = burnout.filter(flight -> flight.phase() != Flight.Phase.ON_PAD);
    Optional<Coast> coast = end.map(flight -> world.coast(flight.place(), flight.velocity()));
    List<Double> ratios =
        IntStream.range(0, rocket.stages().size()).mapToObj(rocket::massRatio).toList();
    return List.of(
        new Fact("liftoff_mass", "Lift-off mass", rocket.full(0), Unit.KILOGRAM),
        new Fact("mass_ratios", "Mass ratios", ratios, Unit.NONE),
        new Fact("ideal_speed", "Ideal speed", rocket.ideal(), SPEED),
        new Fact("burnout_time", "Burnout", rocket.burnout(), Unit.SECOND),
        fact("burnout_speed", "Speed at burnout", end.map(Flight::speed), SPEED),
        fact("burnout_height", "Height at burnout", end.map(Flight::height), Unit.METRE),
        fact("gravity_loss", "Lost to gravity", end.map(f -> f.budget().gravityLoss()), SPEED),
        fact("steering_loss", "Lost to steering", end.map(f -> f.budget().steeringLoss()), SPEED),
        fact("perigee_height", "Perigee height", coast.map(Coast::perigee), Unit.METRE),
        fact("apogee_height", "Apogee or summit", coast.map(Coast::apogee), Unit.METRE));
  }

  private static Fact fact(String key, String label, Optional<Double> value, Unit unit) {
    return new Fact(key, label, value.filter(Double::isFinite).orElse(null), unit);
  }
}
