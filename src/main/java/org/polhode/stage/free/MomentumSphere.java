package org.polhode.stage.free;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Keys;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.PathFamily;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.Trail;
import org.polhode.system.FreeBodyLayers;
import org.polhode.system.FreeRotation;
import org.polhode.system.Polhode;

/**
 * L as the body sees it. Its size keeps it on a sphere, and its energy on the ellipsoid Σ Lᵢ²/Iᵢ =
 * 2T, so it follows the curve in which they cut.
 */
final class MomentumSphere {
  private static final double RADIUS = 1.3;

  private final Inertia inertia;
  private final Vector3D semiAxes;
  private final Optional<Points> cut;
  private final Trail recent;

  /** For a body that is not at rest. */
  MomentumSphere(FreeRotation rotation) {
    inertia = rotation.inertia();
    Vector3D start = inertia.acrossLine(inertia.toPrincipal(direction(rotation.omegaAt(0))));
    // That of a line is a disk, which needs some thickness to be drawn.
    double thinnest = inertia.isLine() ? 0.01 : 0;
    semiAxes =
        Vectors.of(
            i ->
                Math.min(
                    3,
                    Vectors.of(
                                j ->
                                    Vectors.get(start, j)
                                        * Math.sqrt(inertia.moment(i) / inertia.moment(j)))
                            .getNorm()
                        + (i == inertia.ascending().get(0) ? thinnest : 0)));
    Optional<Polhode> path = rotation.analysis().polhode();
    cut = path.map(p -> Points.of(257, i -> direction(p.along(i / 256.0))));
    recent =
        new Trail(
            t -> direction(rotation.omegaAt(t)),
            path.map(Polhode::frequency).orElse(0.0),
            0.4 * path.map(Polhode::period).orElse(0.0));
  }

  private Vector3D direction(Vector3D omega) {
    return Vectors.direction(inertia.momentum(Vectors.direction(omega)));
  }

  /** Returns a shot in which the sphere has radius 1. */
  Shot draw(Shot whole, PathFamily family, boolean solid) {
    Shot shot = whole.scaled(RADIUS);
    Sketch body = shot.body();
    Theme theme = body.theme();
    Colour colour = shot.colour(Meaning.MOMENTUM);
    if (solid) {
      body.marker(Mesh.SPHERE, Placement.IDENTITY.scaled(2), theme.globe());
    } else {
      body.glassBall(Placement.IDENTITY, theme.muted(), 0.06);
    }
    body.key("Momentum sphere", theme.muted());
    if (shot.shows(FreeBodyLayers.ENERGY)) {
      body.glassBall(
          Placement.of(inertia.principalFrame()).stretched(semiAxes),
          shot.colour(Meaning.ENERGY),
          0.2);
      body.key("Energy ellipsoid", shot.colour(Meaning.ENERGY));
    }
    if (shot.shows(FreeBodyLayers.SPHERE)) {
      family.draw(shot, UnaryOperator.identity(), Meaning.NEUTRAL);
    }
    if (cut.isPresent() && !shot.scenario().get(Keys.CONCEALED)) {
      body.curve(cut.get(), colour.faded(0.85), 2, i -> 1);
      if (shot.shows(FreeBodyLayers.ENERGY)) {
        // The surfaces also cut in the opposite loop, which belongs to the opposite spin.
        body.guide(cut.get(), Placement.IDENTITY.scaled(-1), shot.colour(Meaning.ENERGY), 2);
      }
    }
    if (cut.isPresent()) {
      recent.drawBehind(body, shot.time(), colour, 3.2);
    }
    body.bead(direction(shot.state().omega()), 0.03, colour);
    return shot;
  }
}
