package org.polhode.system.craft;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Settings;

/**
 * A steady thrust along the nose, which moves the centre of mass and leaves the turning as it is
 * (Thomson 7.1).
 *
 * @param speed at the start, along Z
 */
public record Boost(double acceleration, double speed) {
  private static final Dial ACCELERATION =
      Dial.of("thrust.acceleration", "F/m", "The thrust over the mass", "m/s²", 20, 1, 100);
  private static final Dial SPEED =
      Dial.of("start.speed", "v₀", "Starting speed, along the first aim Z", "m/s", 0, 0, 500);
  public static final List<Dial> DIALS = List.of(ACCELERATION, SPEED);
  public static final Boost NONE = new Boost(0, 0);

  /**
   * Where it is and how it moves, in space axes.
   *
   * @param predictedVeer linear theory's angle from the velocity to Z
   */
  public record Flight(Vector3D position, Vector3D velocity, double predictedVeer) {
    public static final Flight AT_REST = new Flight(Vector3D.ZERO, Vector3D.ZERO, 0);
  }

  public static Boost of(Settings settings) {
    return new Boost(ACCELERATION.in(settings), SPEED.in(settings));
  }

  /** How far it would have gone by a time, had it kept its aim. */
  public double reach(double time) {
    return (speed + acceleration * time / 2) * time;
  }

  /**
   * Its flight at a time.
   *
   * @param once the integral of the nose's direction over time, and {@code twice} the integral of
   *     that
   * @param across the size of the first one's part across Z, by linear theory
   */
  public Flight at(double time, Vector3D once, Vector3D twice, double across) {
    return new Flight(
        new Vector3D(speed * time, Vector3D.PLUS_K, acceleration, twice),
        new Vector3D(speed, Vector3D.PLUS_K, acceleration, once),
        time > 0 ? Math.atan2(acceleration * across, speed + acceleration * time) : 0);
  }
}
