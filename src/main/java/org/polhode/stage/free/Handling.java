package org.polhode.stage.free;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.BodyKeys;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Colour;
import org.polhode.scene.Handle;
import org.polhode.scene.Item;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.BodyModel;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.Stage;
import org.polhode.system.FreeBodyLayers;
import org.polhode.system.KickedMotion;

/** What a hand can do to a free body, and the mark that a tap leaves. */
final class Handling implements Handle.Edits {
  /** A throw within the first angle of a principal axis is helped fully; at the second, not. */
  private static final double NEAR = Math.toRadians(25);

  private static final double BETWEEN = Math.toRadians(45);

  /** The share of its tilt that a throw keeps: enough for a flip to come within a few turns. */
  private static final double KEPT = 0.15;

  /** A tap on a body at rest is sized as for this rate, in radians for each second of play. */
  private static final double LIVELY = 4;

  /** The seconds of play for which a tap is marked. */
  private static final double MARKED = 0.9;

  private Handling() {}

  /** There is none while a question is open, since it asks about this start, or while building. */
  static Optional<Handle> handle(Shot shot, BodyModel model, RotationView.Drawn drawn) {
    if (shot.scenario().get(Keys.CONCEALED) || shot.scenario().settings().has(Keys.BUILDING)) {
      return Optional.empty();
    }
    boolean seen = drawn.bodyRadius() > 0 && shot.shows(FreeBodyLayers.BODY);
    Placement axes = shot.body().placement();
    Placement body = seen ? axes.scaled(drawn.bodyRadius()) : axes;
    return Optional.of(
        new Handle(
            body,
            () -> seen ? shape(shot, model, body) : List.of(),
            drawn.tip().filter(tip -> shot.shows(FreeBodyLayers.OMEGA)).map(axes::point),
            !shot.inBody(),
            new Handling()));
  }

  private static List<Item> shape(Shot shot, BodyModel model, Placement body) {
    Sketch alone = new Sketch(shot.space().theme(), Stage.camera(shot.scenario()));
    model.draw(alone.in(body), 1);
    return alone.pane("", "", Optional.empty()).items();
  }

  /** Ripples that spread from the point struck, in a shot whose time counts from the blow. */
  static void drawTap(Shot shot, Vector3D inBody) {
    double age = shot.time() / (MARKED * shot.scenario().speed());
    if (age >= 1) {
      return;
    }
    Sketch pane = shot.inBody() ? shot.body() : shot.space();
    Vector3D point = shot.body().placement().point(inBody);
    Vector3D eye = Stage.camera(shot.scenario()).eye();
    // Drawn before the body, so that it is not lost as the point is carried round the back.
    Vector3D before = new Vector3D(0.7, point, 0.3, eye);
    Colour colour = shot.colour(Meaning.FORCE).faded(Math.min(1, 2 * (1 - age)));
    Placement facing = Placement.facing(eye).at(before);
    for (double size : List.of(0.012, 0.03 + 0.05 * age, 0.05 + 0.11 * age)) {
      pane.guide(Sketch.CIRCLE, facing.scaled(size), colour, 3);
    }
    pane.tag("kick", before, colour, 0, -44, 15);
  }

  @Override
  public Settings started(Settings settings, Attitude attitude, Vector3D omega) {
    return KickedMotion.begunAnew(settings, attitude, omega);
  }

  /** A pointer cannot feel a body's axes as fingers do, so a throw near one is drawn towards it. */
  @Override
  public Vector3D meant(Settings settings, Vector3D omega) {
    Inertia inertia = BodyKeys.inertia(settings);
    int nearest = Vectors.dominant(inertia.toPrincipal(omega));
    Vector3D axis = inertia.axis(nearest);
    // Where two moments are equal, no direction between their axes is special.
    long alike =
        Vectors.toList(inertia.moments()).stream()
            .filter(moment -> Math.abs(moment - inertia.moment(nearest)) <= 1e-9 * moment)
            .count();
    if (omega.getNormInf() == 0 || alike > 1) {
      return omega;
    }
    Vector3D pole = omega.dotProduct(axis) < 0 ? axis.negate() : axis;
    double tilt = Vector3D.angle(Vectors.direction(omega), pole);
    double help = Math.max(0, Math.min(1, (BETWEEN - tilt) / (BETWEEN - NEAR)));
    return Attitude.about(Vectors.direction(omega.crossProduct(pole)), help * (1 - KEPT) * tilt)
        .toSpace(omega);
  }

  @Override
  public Settings struck(Settings settings, double time, Vector3D point, Vector3D along) {
    return KickedMotion.struck(
        settings, time, point, along, LIVELY / new Scenario(settings).speed());
  }
}
