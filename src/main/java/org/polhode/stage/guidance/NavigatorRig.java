package org.polhode.stage.guidance;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Planet;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.Stage;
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

  /** The aircraft's size, as a share of that distance. */
  private static final double AIRCRAFT = 0.7;

  private static final Meaning BELIEVED = Meaning.OMEGA;

  private record Part(Mesh mesh, Placement placement) {}

  /** Heading along y. */
  private static final List<Part> AIRFRAME = airframe();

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

  private double magnification(Shot shot) {
    if (surveyed != shot.scenario().duration()) {

      double span = Math.min(shot.scenario().duration(), SURVEYED / pace);
      greatest =
          IntStream.rangeClosed(0, 100)
              .mapToDouble(i -> Navigator.pose(motion.at(span * i / 100)).error().getNorm())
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

  private static double size(Shot shot) {
    return shot.inBody() ? NEAR : FAR;
  }

  private static Vector3D centre(Shot shot) {
    return shot.inBody() ? new Vector3D(0, 0, -NEAR - 0.15) : Vector3D.ZERO;
  }

  /** Only where the twin believes itself to be, magnified as its leader's error is. */
  @Override
  public void drawBeside(Shot shot, Rig leader, Shot followed) {
    Placement belief =
        believed(shot.state(), ((NavigatorRig) leader).magnification(followed), size(shot));
    Sketch own = from(shot.body(), centre(shot)).in(belief.scaled(0.98 * AIRCRAFT * size(shot)));
    AIRFRAME.forEach(part -> own.surface(part.mesh, part.placement, own.theme().ink()));
  }

  @Override
  public Vector3D draw(Shot shot) {
    double size = size(shot);
    Vector3D centre = centre(shot);
    double ground = size * Earth.RADIUS / navigator.radius();
    Sketch globe = from(shot.space(), centre).in(Placement.IDENTITY.scaled(ground));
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
    aircraft(
        local.in(truth.scaled(AIRCRAFT * size)), ink.mixed(local.theme().of(Finish.STEEL), 0.3));
    aircraft(local.in(belief.scaled(0.98 * AIRCRAFT * size)), colour);
    // This still shows where the believed place is underground.
    local.dots(Points.of(List.of(belief.origin())), colour, 13);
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

    Vector3D apart = seen(shot, local).vector(belief.origin().subtract(truth.origin()));
    double down = (apart.getY() > 0.6 * Math.abs(apart.getX()) + 1e-3 ? -0.19 : 0.19) * size;
    name(shot, local, "true", truth.origin(), down, ink);
    name(shot, local, "believed", belief.origin(), -down, colour);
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
    if (shot.unfolds(ApparatusLayers.FORCES) && belief.origin().getNorm() > ground) {
      drawPush(shot, local.in(belief.scaled(size)));
    }
    local.key(String.format(Locale.ROOT, "Error × %,.0f", magnified), colour);
    return shot.space().placement().own(local.placement().point(truth.origin()));
  }

  /** It leads away from the believed aircraft, or stands before its nose if it is upright. */
  private static void drawPush(Shot shot, Sketch belief) {
    Vector3D push = Vectors.direction(Navigator.pose(shot.state()).push());
    if (push.getNormSq() > 0) {
      Colour colour = shot.colour(Meaning.FORCE);
      Vector3D foot =
          new Vector3D(0.21 * push.getX(), 0.23 * (push.getY() + push.getZ() * push.getZ()), 0.03);
      belief
          .in(Placement.IDENTITY.scaled(1 / NEAR).at(foot))
          .arrow(push.scalarMultiply(0.28), 0.018, colour);
      name(shot, belief, "b", foot.add(0.17, push), 0, colour);
    }
  }

  private static Placement seen(Shot shot, Sketch sketch) {
    return Stage.camera(shot.scenario()).view().times(sketch.placement());
  }

  /** A name below a place on screen, and far enough before it that nothing hides it. */
  private static void name(
      Shot shot, Sketch sketch, String name, Vector3D place, double down, Colour colour) {
    Placement seen = seen(shot, sketch);
    Vector3D before = seen.point(place).add(down, Vector3D.PLUS_J).scalarMultiply(0.5);
    sketch.tag(name, seen.own(before), colour, 0, 0, 15);
  }

  private static void aircraft(Sketch sketch, Colour colour) {
    AIRFRAME.forEach(part -> sketch.marker(part.mesh, part.placement, colour));
  }

  private static List<Part> airframe() {
    List<Part> parts = new ArrayList<>();
    parts.add(new Part(Mesh.BEAD, Placement.IDENTITY.stretched(new Vector3D(0.075, 0.56, 0.075))));
    for (int side : new int[] {1, -1}) {
      Placement swept = Placement.of(Attitude.about(Vector3D.PLUS_K, -0.45 * side));
      parts.add(
          new Part(
              Mesh.BOX,
              swept
                  .stretched(new Vector3D(0.3, 0.085, 0.012))
                  .at(new Vector3D(0.14 * side, -0.02, 0))));
      parts.add(
          new Part(
              Mesh.BOX,
              swept
                  .stretched(new Vector3D(0.11, 0.045, 0.01))
                  .at(new Vector3D(0.05 * side, -0.24, 0.01))));
    }
    parts.add(
        new Part(
            Mesh.BOX,
            Placement.of(Attitude.about(Vector3D.PLUS_I, 0.45))
                .stretched(new Vector3D(0.01, 0.06, 0.12))
                .at(new Vector3D(0, -0.235, 0.06))));
    return List.copyOf(parts);
  }

  @Override
  public boolean hasGround() {
    return true;
  }
}
