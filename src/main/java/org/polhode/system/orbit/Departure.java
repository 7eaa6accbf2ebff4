package org.polhode.system.orbit;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;

/**
 * A start in a student's terms.
 *
 * @param heading the direction of travel, from east toward north
 */
record Departure(Vector3D position, double speed, double climb, double heading) {
  static Departure of(Settings settings) {
    StateVector start = OrbitKeys.start(settings);
    Vector3D north = Vectors.cross(start.up(), start.east());
    return new Departure(
        start.position(),
        start.speed(),
        start.climb(),
        Math.atan2(start.ahead().dotProduct(north), start.ahead().dotProduct(start.east())));
  }

  Departure withSpeed(double value) {
    return new Departure(position, value, climb, heading);
  }

  Departure withClimb(double value) {
    return new Departure(position, speed, value, heading);
  }

  /** No orbit through this place is inclined by less than its latitude. */
  Control.Range inclinations() {
    double latitude = Math.abs(position.getDelta());
    return new Control.Range(latitude, Math.PI - latitude);
  }

  double inclination() {
    return Math.acos(Math.cos(position.getDelta()) * Math.cos(heading));
  }

  Departure withInclination(double value) {
    double cos = Math.max(-1, Math.min(1, Math.cos(value) / Math.cos(position.getDelta())));
    return new Departure(
        position, speed, climb, (Math.sin(heading) < -1e-9 ? -1 : 1) * Math.acos(cos));
  }

  Settings writtenTo(Settings settings) {
    StateVector place = new StateVector(position, Vector3D.ZERO);
    double level = speed * Math.cos(climb);
    return settings.withData(
        OrbitKeys.START_VELOCITY,
        Vectors.toList(
            Vectors.combine(
                speed * Math.sin(climb),
                place.up(),
                level * Math.cos(heading),
                place.east(),
                level * Math.sin(heading),
                Vectors.cross(place.up(), place.east()))));
  }
}
