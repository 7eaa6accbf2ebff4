package org.polhode.stage.ascent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.system.ascent.Ascent;
import org.polhode.system.ascent.Coast;
import org.polhode.system.ascent.Flight;
import org.polhode.system.ascent.Launcher;

/**
 * A whole flight, found once for both of its views.
 *
 * @param coast from the last burnout, if it gets that far, until it lands or has gone once round
 * @param debris the stages that are dropped in flight
 */
record Itinerary(Route powered, List<Flight> burnouts, Optional<Route> coast, List<Debris> debris) {
  /** A spent stage, whose {@code fall} and {@code route} are timed from when it is dropped. */
  record Debris(int stage, double droppedAt, Flight dropped, MechanismMotion fall, Route route) {
    Vector3D placeAt(double time) {
      return Flight.of(
              fall.at(Math.min(time - droppedAt, route.times().get(route.times().size() - 1))))
          .place();
    }
  }

  static Itinerary of(Ascent ascent, MechanismMotion motion) {
    Launcher rocket = ascent.rocket();
    List<Flight> burnouts = ascent.burnouts(motion);
    List<Debris> debris = new ArrayList<>();
    Optional<Route> coast = Optional.empty();
    for (int stage = 0; stage < burnouts.size(); stage++) {
      Flight flight = burnouts.get(stage);
      Coast conic = ascent.world().coast(flight.place(), flight.velocity());
      double span =
          Math.min(ascent.horizon(), Double.isFinite(conic.span()) ? 1.0001 * conic.span() : 4000);
      MechanismMotion fall = ascent.release(flight);
      Route route = Route.of(fall, span);
      if (stage == rocket.stages().size() - 1) {
        coast = Optional.of(route);
      }
      debris.add(new Debris(stage, rocket.burnout(stage), flight, fall, route));
    }
    return new Itinerary(
        Route.of(motion, Math.min(rocket.burnout(), ascent.horizon())), burnouts, coast, debris);
  }

  Stream<Flight> flights() {
    return Stream.concat(
        powered.flights().stream(), coast.stream().flatMap(route -> route.flights().stream()));
  }
}
