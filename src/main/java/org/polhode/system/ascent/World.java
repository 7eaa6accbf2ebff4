package org.polhode.system.ascent;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;
import org.polhode.system.kit.Earth;
import org.polhode.system.orbit.Conic;
import org.polhode.system.orbit.StateVector;

/** The planet under a rocket. Places are measured from the pad, with x downrange and y up. */
public enum World {
  FLAT,
  ROUND;

  /** Standard gravity, which is also the g of a specific impulse and of a thrust ratio. */
  public static final double G = 9.80665;

  private static Vector3D fromCentre(Vector3D place) {
    return new Vector3D(place.getX(), place.getY() + Earth.RADIUS, 0);
  }

  public Vector3D up(Vector3D place) {
    return this == FLAT ? Vector3D.PLUS_J : Vectors.direction(fromCentre(place));
  }

  /** r − R is taken as (r² − R²)/(r + R), which keeps its digits near the ground. */
  public double height(Vector3D place) {
    return this == FLAT
        ? place.getY()
        : (place.getNormSq() + 2 * Earth.RADIUS * place.getY())
            / (fromCentre(place).getNorm() + Earth.RADIUS);
  }

  /** The point of the ground that lies a distance downrange. */
  public Vector3D ground(double range) {
    return this == FLAT
        ? new Vector3D(range, 0, 0)
        : new Vector3D(Math.sin(range / Earth.RADIUS), Math.cos(range / Earth.RADIUS) - 1, 0)
            .scalarMultiply(Earth.RADIUS);
  }

  public Vector3D gravity(Vector3D place) {
    return up(place).scalarMultiply(this == FLAT ? -G : -Earth.MU / fromCentre(place).getNormSq());
  }

  /** Kinetic and potential, for each kilogram. It is zero at rest on the pad. */
  double energy(Vector3D place, Vector3D velocity) {
    double pull = this == FLAT ? G : Earth.MU / (Earth.RADIUS * fromCentre(place).getNorm());
    return velocity.getNormSq() / 2 + pull * height(place);
  }

  /** For each kilogram, about the planet's centre, or about the pad if it has none. */
  Vector3D momentum(Vector3D place, Vector3D velocity) {
    return (this == FLAT ? place : fromCentre(place)).crossProduct(velocity);
  }

  /** Where coasting from here leads. */
  public Coast coast(Vector3D place, Vector3D velocity) {
    double climb = velocity.dotProduct(up(place));
    if (this == FLAT) {
      double top = place.getY() + climb * climb / (2 * G);
      return new Coast(
          Coast.Fate.FALLS,
          Double.NEGATIVE_INFINITY,
          top,
          climb / G + Math.sqrt(2 * Math.abs(top) / G));
    }
    Conic conic = new Conic(Earth.MU, new StateVector(fromCentre(place), velocity));
    double perigee = conic.perigee() - Earth.RADIUS;
    boolean leaves = !conic.isClosed() && (climb > 0 || perigee > 0);
    Coast.Fate stays = perigee > 0 ? Coast.Fate.ORBITS : Coast.Fate.FALLS;
    return new Coast(
        leaves ? Coast.Fate.ESCAPES : stays,
        perigee,
        conic.apogee() - Earth.RADIUS,
        conic.period());
  }
}
