package org.polhode.stage.kit;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Numerals;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Theme;

/**
 * Draws a symmetric body's spin more slowly than it is, where it would strobe, and says so.
 *
 * @param rate its true rate of turning, in rad/s
 * @param precessionToo whether its precession is as fast, and is slowed alike
 */
public record SlowedSpin(double rate, boolean precessionToo) {
  /** The fastest that it is drawn, in radians for each second of play. */
  private static final double FASTEST = 3;

  /** {@code euler} is the true ψ, θ and φ, not wrapped. */
  public List<Shot> shots(Scenario scenario, State state, Theme theme, Vector3D euler) {
    double times = rate * scenario.speed() / FASTEST;
    if (times <= 1 || !(state instanceof MechanismState truth)) {
      return Shot.all(scenario, state, theme);
    }
    double spin = euler.getZ() / times;
    Mechanism.Instant drawn =
        new Mechanism.Instant(
            Attitude.ofEuler(
                new Vector3D(
                    precessionToo ? euler.getX() / times : euler.getX(), euler.getY(), spin)),
            Attitude.about(Vector3D.PLUS_K, euler.getZ() - spin).toSpace(state.omega()),
            state.momentumInSpace(),
            truth.instant().energy(),
            truth.instant().pose());
    return drawnAs(
        scenario, truth, drawn, theme, precessionToo ? "Spin and precession" : "Spin", times);
  }

  /** Shots of another instant than the true one, with a legend of what is slowed, and how much. */
  public static List<Shot> drawnAs(
      Scenario scenario,
      MechanismState truth,
      Mechanism.Instant drawn,
      Theme theme,
      String what,
      double times) {
    List<Shot> shots =
        Shot.all(
            scenario,
            new MechanismState(
                truth.time(),
                drawn,
                truth.spinEnergy(),
                truth.work(),
                truth.lost(),
                truth.stopped()),
            theme);
    shots
        .get(0)
        .space()
        .key("%s drawn %s times too slow".formatted(what, Numerals.brief(times, 2)), theme.muted());
    return shots;
  }
}
