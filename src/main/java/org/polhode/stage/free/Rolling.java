package org.polhode.stage.free;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.Trail;
import org.polhode.system.FreeBodyLayers;
import org.polhode.system.FreeRotation;
import org.polhode.system.Polhode;

/**
 * The two paths of the tip of ω, and the cones from the centre of mass through them: the one fixed
 * in the body rolls on the one fixed in space (Thomson 5.8, 5.10). In units of the greatest |ω|.
 */
final class Rolling {
  private static final int POINTS = 256;
  private static final int CONE_SIDES = 96;
  private static final int RULINGS = 16;

  /** Above this spin on screen, in rad/s, a label that rides on the body cannot be read. */
  private static final double WHIRLING = 4;

  private final FreeRotation rotation;
  private final Polhode path;
  private final Placement plane;
  private final boolean symmetric;
  private final Points polhode;
  private final Trail recentPolhode;
  private final Trail polhodeSoFar;
  private final Trail herpolhode;

  /** {@code plane} has its origin at the foot of L on the invariable plane, and its z along L. */
  Rolling(FreeRotation rotation, Polhode path, Placement plane) {
    this.rotation = rotation;
    this.path = path;
    this.plane = plane;
    symmetric = rotation.analysis().isSymmetric();
    polhode = Points.of(POINTS + 1, i -> onPolhode((double) i / POINTS));
    double precession = rotation.analysis().precessionRate();
    double turning = precession + (symmetric ? 0 : path.frequency());
    recentPolhode =
        new Trail(t -> scaled(rotation.omegaAt(t)), path.frequency(), 0.4 * path.period());
    polhodeSoFar = new Trail(t -> scaled(rotation.omegaAt(t)), path.frequency(), 3 * path.period());
    herpolhode =
        new Trail(
            this::onHerpolhode,
            turning,
            symmetric ? 3 * Math.PI / precession : Math.max(2 * path.period(), 20 / turning));
  }

  private Vector3D scaled(Vector3D omega) {
    return Vectors.divide(omega, rotation.peakRate());
  }

  private Vector3D onPolhode(double share) {
    return scaled(path.along(share));
  }

  private Vector3D onHerpolhode(double time) {
    return scaled(rotation.at(time).omegaInSpace());
  }

  /** The distance of ω's tip from L: greatest at amplitude 0, and least at a quarter turn. */
  private double radius(double amplitude) {
    Vector3D omega = scaled(path.atAmplitude(amplitude));
    return omega.crossProduct(Vectors.direction(rotation.inertia().momentum(omega))).getNorm();
  }

  void draw(Shot shot) {
    Colour inBody = shot.colour(Meaning.POLHODE);
    Colour inSpace = shot.colour(Meaning.HERPOLHODE);
    boolean whirls = !shot.inBody() && rotation.peakRate() * shot.scenario().speed() > WHIRLING;
    if (shot.foretells(FreeBodyLayers.POLHODE)) {
      shot.body().curve(polhode, inBody.faded(whirls ? 0.45 : 0.8), whirls ? 1.6 : 2, i -> 1);
      recentPolhode.drawBehind(shot.body(), shot.time(), inBody, 3.2);
      if (whirls) {
        shot.body().key("Polhode: ω in the body", inBody);
      } else {
        shot.body().tag("polhode", onPolhode(0.75), inBody, 0, 14, 12);
      }
    } else if (shot.shows(FreeBodyLayers.POLHODE)) {
      polhodeSoFar.drawBehind(shot.body(), shot.time(), inBody, 3.2);
    }
    if (shot.foretells(FreeBodyLayers.HERPOLHODE)) {
      herpolhode.drawAhead(shot.space(), shot.time(), inSpace.faded(0.32), 1.2);
      herpolhode.drawBehind(shot.space(), shot.time(), inSpace, 2.2);
      Sketch onPlane = shot.space().in(plane.scaled(radius(0) + 1e-9));
      if (whirls) {
        onPlane.key("Herpolhode: ω in space", inSpace);
      } else {
        onPlane.tag("herpolhode", onPlane.leftOfCircle(), inSpace, -40, 0, 12);
      }
    } else if (shot.shows(FreeBodyLayers.HERPOLHODE)) {
      herpolhode.drawBehind(shot.space(), shot.time(), inSpace, 2.2);
    }
    if (shot.foretells(FreeBodyLayers.CIRCLES)) {
      for (double amplitude : new double[] {0, Math.PI / 2}) {
        shot.space()
            .in(plane.scaled(radius(amplitude)))
            .curve(Sketch.CIRCLE, shot.space().theme().ink().faded(0.8), 1.3, Sketch.DASHED);
      }
      shot.space().key("Bounding circles (dashed)", shot.space().theme().ink());
    }
    // Round cones show only the present angles; others have the whole polhode for a rim.
    if (symmetric ? shot.unfolds(FreeBodyLayers.CONES) : shot.foretells(FreeBodyLayers.CONES)) {
      drawCone(
          shot.body(),
          Points.of(CONE_SIDES + 1, i -> onPolhode((double) i / CONE_SIDES)),
          inBody,
          true);
      drawCone(shot.space(), spaceRim(shot.time()), inSpace, symmetric);
      shot.body()
          .key(
              symmetric
                  ? "Body cone, about axis " + (path.circledAxis() + 1)
                  : "Polhode cone, fixed in the body",
              inBody);
      shot.space()
          .key(symmetric ? "Space cone, about L" : "Herpolhode cone, fixed in space", inSpace);
    }
  }

  /**
   * The herpolhode never closes, so its cone is drawn for the one turn that has ω in its middle.
   */
  private Points spaceRim(double time) {
    double turn = 2 * Math.PI / rotation.analysis().precessionRate();
    double middle = symmetric ? 0 : time;
    return Points.of(
        CONE_SIDES + 1,
        i -> onHerpolhode(middle + Math.min(turn, 1e300) * ((double) i / CONE_SIDES - 0.5)));
  }

  private static void drawCone(Sketch sketch, Points rim, Colour colour, boolean ruled) {
    sketch.surface(Mesh.cone(rim), Placement.IDENTITY, colour.faded(0.13));
    sketch.curve(rim, colour, 1.8, i -> 1);
    for (int i = 0; i <= CONE_SIDES; i += ruled ? CONE_SIDES / RULINGS : CONE_SIDES) {
      sketch.line(Vector3D.ZERO, rim.get(i), colour.faded(0.35), 1);
    }
  }
}
