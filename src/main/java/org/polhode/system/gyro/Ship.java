package org.polhode.system.gyro;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Earth;

/**
 * A ship that keeps its course, and whose latitude is taken as fixed (Thomson 6.5, problems 5 and
 * 6).
 *
 * @param course east of north, in rad
 */
public record Ship(double speed, double course) {
  private static final Dial SPEED = Dial.of("ship.speed", "v", "The ship's speed", "m/s", 0, 0, 30);
  private static final Dial COURSE =
      Dial.of("ship.course", "χ", "The ship's course, east of north", "°", 0, -180, 180);
  public static final List<Dial> DIALS = List.of(SPEED, COURSE);

  public static Ship of(Settings settings) {
    return new Ship(SPEED.in(settings), COURSE.in(settings));
  }

  /** In axes that point north, west and up. */
  public Vector3D velocity() {
    return new Vector3D(-course, 0).scalarMultiply(speed);
  }

  /** How fast its travel over the round Earth turns those axes. */
  public Vector3D turning(double latitude) {
    return new Vector3D(Math.sin(course), Math.cos(course), Math.sin(course) * Math.tan(latitude))
        .scalarMultiply(speed / Earth.RADIUS);
  }
}
