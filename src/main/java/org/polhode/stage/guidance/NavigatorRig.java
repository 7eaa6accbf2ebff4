package org.polhode.stage.guidance;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.Motion;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Planet;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.guidance.Navigator;
import org.polhode.system.kit.Earth;

/**
 * A vehicle over the Earth, and a second where its navigator believes it to be. The error is
 * magnified by a round factor that keeps the whole run in view. The space frame shows the globe,
 * and the body frame comes close.
 */
final class NavigatorRig implements Rig {
  /** The most that an error is drawn as, as a share of the vehicle's distance from the centre. */
  private static final double WIDEST = 0.42;

  /** That distance in the scene: seen from outside, and from the vehicle. */
  private static final double FAR = 1.15;

  private static final double NEAR = 2.1;

  /** The vehicle is drawn this far above its place, to be clear of the ground. */
  private static final double LIFT = 0.04;

  /** How much of a run is looked through for its greatest error, in radians of Schuler's swing. */
  private static final double SURVEYED = 200;

  private static final Meaning BELIEVED = Meaning.OMEGA;

  private final Navigator navigator;
  private final MechanismMotion motion;
  private final double pace;
  private double surveyed = Double.NaN;
  private double greatest;

  NavigatorRig(MechanismMotion motion) {
    this.motion = motion;
    navigator = (Navigator) motion.mechanism();
    pace = navigator.scales().slowRate();
  }

  /**
   * From the scenario on show and not this rig's run, so that a twin is drawn to the same scale.
   */
  private double magnification(Shot shot) {
    if (surveyed != shot.scenario().duration()) {
      Motion shown = shot.scenario().solve();
      double span = Math.min(shot.scenario().duration(), SURVEYED / pace);
      greatest =
          IntStream.rangeClosed(0, 100)
              .mapToDouble(i -> Navigator.pose(shown.at(span * i / 100)).error().getNorm())
              .max()
              .orElse(0);
      surveyed = shot.scenario().duration();
    }
    double error = Math.max(greatest, Navigator.pose(shot.state()).error().getNorm() / 1.1);
    double most = error == 0 ? 1 : Math.max(1, Math.min(1e9, WIDEST * navigator.radius() / error));
    double decade = Math.pow(10, Math.floor(Math.log10(most)));
    return decade * Math.floor(most / decade);
  }

  /**
   * The axes of the believed place, about the Earth's centre, where the true one is at z = size.
   */
  private Placement believed(State state, double magnified, double size) {
    Vector3D share = Navigator.pose(state).error().scalarMultiply(magnified / navigator.radius());
    Placement level =
        Placement.of(
            Attitude.about(Vector3D.MINUS_I, share.getY())
                .times(Attitude.about(Vector3D.PLUS_J, share.getX())));
    return level.at(level.z().scalarMultiply(size * (1 + LIFT + share.getZ())));
  }

  /** Draws in the same axes, from a point of the pane. */
  private static Sketch from(Sketch axes, Vector3D point) {
    return axes.in(Placement.IDENTITY.at(axes.placement().own(point)));
  }

  @Override
  public Vector3D draw(Shot shot) {
    double size = shot.inBody() ? NEAR : FAR;
    Vector3D centre = shot.inBody() ? new Vector3D(0, 0, -NEAR - 0.15) : Vector3D.ZERO;
    Sketch globe =
        from(shot.space(), centre)
            .in(Placement.IDENTITY.scaled(size * Earth.RADIUS / navigator.radius()));
    Planet.draw(globe);
    if (shot.shows(ApparatusLayers.SPACE)) {
      Planet.drawParallels(globe);
    }
    Sketch local = from(shot.body(), centre);
    double magnified = magnification(shot);
    Placement truth = Placement.IDENTITY.at(new Vector3D(0, 0, size * (1 + LIFT)));
    Placement belief = believed(shot.state(), magnified, size);
    Colour colour = shot.colour(BELIEVED);
    Colour ink = local.theme().ink();
    aircraft(local.in(truth.scaled(size / NEAR)), ink);
    aircraft(local.in(belief.scaled(0.98 * size / NEAR)), colour);
    local.curve(
        Points.of(List.of(truth.origin(), truth.origin().scalarMultiply(0.75))),
        ink,
        1.3,
        i -> 0.8 * (1 - i));
    local.curve(
        Points.of(List.of(belief.origin(), belief.z().scalarMultiply(0.75 * size))),
        colour,
        1.3,
        i -> 0.8 * (1 - i));
    local.tag("true", truth.origin(), ink, -30, -26, 14);
    local.tag("believed", belief.origin(), colour, 40, -26, 14);
    if (shot.shows(ApparatusLayers.PATH) && shot.time() > 0) {
      double span = Math.min(shot.time(), 2 * Math.PI / pace);
      local.curve(
          Points.of(
              41,
              i ->
                  believed(motion.at(shot.time() - span * (40 - i) / 40), magnified, size)
                      .origin()),
          colour,
          2.2,
          i -> 0.25 + 0.75 * i / 40);
    }
    Vector3D push = Vectors.direction(Navigator.pose(shot.state()).push());
    new Hardware(local.in(belief))
        .load(
            shot,
            "b",
            new Vector3D(0.1 * size, 0, 0.1 * size),
            push.scalarMultiply(0.13 * size),
            Meaning.FORCE);
    local.keyAbove(String.format(Locale.ROOT, "Error × %,.0f", magnified), colour);
    return shot.space().placement().own(local.placement().point(truth.origin()));
  }

  /** Heading along y. */
  private static void aircraft(Sketch sketch, Colour colour) {
    sketch.marker(
        Mesh.BEAD, Placement.IDENTITY.stretched(new Vector3D(0.075, 0.56, 0.075)), colour);
    for (int side : new int[] {1, -1}) {
      Placement swept = Placement.of(Attitude.about(Vector3D.PLUS_K, -0.45 * side));
      sketch.marker(
          Mesh.BOX,
          swept.stretched(new Vector3D(0.3, 0.085, 0.012)).at(new Vector3D(0.14 * side, -0.02, 0)),
          colour);
      sketch.marker(
          Mesh.BOX,
          swept
              .stretched(new Vector3D(0.11, 0.045, 0.01))
              .at(new Vector3D(0.05 * side, -0.24, 0.01)),
          colour);
    }
    sketch.marker(
        Mesh.BOX,
        Placement.of(Attitude.about(Vector3D.PLUS_I, 0.45))
            .stretched(new Vector3D(0.01, 0.06, 0.12))
            .at(new Vector3D(0, -0.235, 0.06)),
        colour);
  }

  @Override
  public boolean hasGround() {
    return true;
  }
}
