package org.polhode.stage.free;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.State;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.PathFamily;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.FreeBodyLayers;
import org.polhode.system.FreeRotation;

/**
 * Poinsot's construction (Thomson 5.10): the ellipsoid ω·Iω = 2T, fixed in the body, rolls on a
 * plane normal to L, and touches it at the tip of ω. Lengths here are in units of the greatest |ω|.
 */
final class Poinsot {
  /** The most slender ellipsoid drawn at its true length. */
  private static final double LONGEST = 1e3;

  /** A line's ellipsoid is an endless cylinder, so any length only stands for it. */
  private static final double LINE = 3;

  private final FreeRotation rotation;
  private final Inertia inertia;
  private final Vector3D semiAxes;
  private final Vector3D normal;
  private final double height;

  /** Absent for steady spin, where both curves shrink to the tip of ω. */
  private final Optional<Rolling> rolling;

  /** For a body that is not at rest. */
  Poinsot(FreeRotation rotation) {
    this.rotation = rotation;
    inertia = rotation.inertia();
    State start = rotation.at(0);
    Vector3D omega = scaled(start.omega());
    double greatest = inertia.moments().getNormInf();
    Vector3D momentum = Vectors.divide(inertia.momentum(omega), greatest);
    double twiceEnergy = omega.dotProduct(momentum);
    double longest = inertia.isLine() ? LINE : LONGEST;
    semiAxes =
        Vectors.of(i -> Math.min(longest, Math.sqrt(twiceEnergy * (greatest / inertia.moment(i)))));
    normal = start.attitude().toSpace(Vectors.direction(momentum));
    height = omega.dotProduct(Vectors.direction(momentum));
    rolling = rotation.analysis().polhode().map(path -> new Rolling(rotation, path, plane()));
  }

  /** An angular velocity in this construction's unit. */
  Vector3D scaled(Vector3D omega) {
    return Vectors.divide(omega, rotation.peakRate());
  }

  /** The unit vector along L, in space axes. */
  Vector3D normal() {
    return normal;
  }

  Vector3D semiAxes() {
    return semiAxes;
  }

  /** 1 for a point on the ellipsoid, given in body axes, and less within it. */
  double depth(Vector3D inBody) {
    Vector3D principal = inertia.toPrincipal(inBody);
    return Vectors.of(i -> Vectors.get(principal, i) / Vectors.get(semiAxes, i)).getNorm();
  }

  private Placement plane() {
    return Placement.facing(normal).at(normal.scalarMultiply(height));
  }

  /** The radius of the part of the plane that is drawn. */
  private double planeRadius() {
    return Math.max(
        1.15 * Math.sqrt(Math.max(0, 1 - height * height)),
        0.62 * Math.min(2, semiAxes.getNormInf()));
  }

  /** The radius of a ball that holds the ellipsoid and the plane. */
  double reach() {
    return Math.max(semiAxes.getNormInf(), 0.92 * Math.hypot(height, planeRadius()));
  }

  void draw(Shot shot, PathFamily family) {
    boolean withFamily = shot.shows(FreeBodyLayers.FAMILY);
    rolling.ifPresent(curves -> curves.draw(shot));
    if (withFamily || shot.shows(FreeBodyLayers.ELLIPSOID)) {
      drawEllipsoid(shot, !withFamily);
    }
    if (withFamily) {
      family.draw(shot, this::onEllipsoid, Meaning.POLHODE);
    }
    if (shot.shows(FreeBodyLayers.PLANE)) {
      drawPlane(shot.space());
    }
  }

  /** Where ω lies, at this energy, when L has a direction. */
  private Vector3D onEllipsoid(Vector3D direction) {
    Vector3D omega =
        Vectors.direction(
            inertia.angularVelocity(
                direction.scalarMultiply(inertia.moment(inertia.ascending().get(0)))));
    return omega.scalarMultiply(1 / depth(omega));
  }

  private void drawEllipsoid(Shot shot, boolean withSections) {
    Colour colour = shot.colour(Meaning.ENERGY);
    Placement ball = Placement.of(inertia.principalFrame()).stretched(semiAxes);
    shot.body().glassBall(ball, colour, 0.085);
    shot.body().key("Poinsot ellipsoid", colour);
    for (int axis = 0; withSections && axis < 3; axis++) {
      shot.body()
          .guide(
              Sketch.CIRCLE,
              ball.times(Placement.facing(Vectors.axis(axis))),
              colour.faded(0.26),
              1);
    }
  }

  private void drawPlane(Sketch space) {
    Colour colour = space.theme().muted();
    Placement disc = plane().scaled(planeRadius());
    space.glassDisc(disc, colour, 0.085);
    space.key("Invariable plane", colour);
    for (int i = -2; i <= 2; i++) {
      double offset = i / 3.0;
      double half = Math.sqrt(1 - offset * offset);
      space
          .in(disc)
          .line(
              new Vector3D(offset, -half, 0), new Vector3D(offset, half, 0), colour.faded(0.16), 1);
      space
          .in(disc)
          .line(
              new Vector3D(-half, offset, 0), new Vector3D(half, offset, 0), colour.faded(0.16), 1);
    }
  }
}
