package org.polhode.stage;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.State;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.system.FreeMotion;
import org.polhode.system.Polhode;

/**
 * Poinsot's construction (Thomson 5.8): the ellipsoid ω·Iω = 2T, fixed in the body, rolls on a
 * plane normal to L, and touches it at the tip of ω. Lengths here are in units of the greatest |ω|.
 */
final class Poinsot {
  /** The most slender ellipsoid drawn at its true length. */
  private static final double LONGEST = 1e3;

  private final FreeMotion motion;
  private final Inertia inertia;
  private final Vector3D semiAxes;
  private final Vector3D normal;
  private final double height;
  private final Optional<Points> polhode;
  private final Trail recentPolhode;
  private final Trail herpolhode;

  /** For a body that is not at rest. */
  Poinsot(FreeMotion motion) {
    this.motion = motion;
    inertia = motion.body().inertia();
    State start = motion.at(0);
    Vector3D omega = scaled(start.omega());
    double greatest = inertia.moments().getNormInf();
    Vector3D momentum = Vectors.divide(inertia.momentum(omega), greatest);
    double twiceEnergy = omega.dotProduct(momentum);
    semiAxes =
        Vectors.of(i -> Math.min(LONGEST, Math.sqrt(twiceEnergy * (greatest / inertia.moment(i)))));
    normal = start.attitude().toSpace(Vectors.direction(momentum));
    height = omega.dotProduct(Vectors.direction(momentum));

    Optional<Polhode> path = motion.analysis().polhode();
    polhode = path.map(this::wholePolhode);
    double frequency = path.map(Polhode::frequency).orElse(0.0);
    double period = motion.analysis().period().orElse(Double.POSITIVE_INFINITY);
    double precession = motion.analysis().precessionRate();
    double turning = precession + (motion.analysis().isSymmetric() ? 0 : frequency);
    recentPolhode = new Trail(t -> scaled(motion.at(t).omega()), frequency, 0.4 * period);
    herpolhode =
        new Trail(
            t -> scaled(motion.at(t).omegaInSpace()),
            turning,
            motion.analysis().isSymmetric()
                ? 3 * Math.PI / precession
                : Math.max(2 * period, 20 / turning));
  }

  private Points wholePolhode(Polhode path) {
    double sweep = path.isSeparatrix() ? Math.PI : 2 * Math.PI;
    return Points.of(257, i -> scaled(path.atAmplitude(sweep * i / 256 - Math.PI / 2)));
  }

  /** An angular velocity in this construction's unit. */
  Vector3D scaled(Vector3D omega) {
    return Vectors.divide(omega, motion.peakRate());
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

  /** The radius of the part of the plane that is drawn. */
  double planeRadius() {
    return Math.max(
        1.15 * Math.sqrt(Math.max(0, 1 - height * height)), 0.62 * semiAxes.getNormInf());
  }

  /** The radius of a ball that holds the ellipsoid and the plane. */
  double reach() {
    return Math.max(semiAxes.getNormInf(), 0.92 * Math.hypot(height, planeRadius()));
  }

  void drawEllipsoid(Sketch body) {
    Colour colour = body.theme().of(Meaning.ENERGY);
    Placement ball = Placement.of(inertia.principalFrame()).stretched(semiAxes);
    body.glassBall(ball, colour, 0.085);
    for (int axis = 0; axis < 3; axis++) {
      body.guide(
          Sketch.CIRCLE, ball.times(Placement.facing(Vectors.axis(axis))), colour.faded(0.26), 1);
    }
  }

  void drawPlane(Sketch space) {
    Colour colour = space.theme().muted();
    Placement plane =
        Placement.facing(normal).scaled(planeRadius()).at(normal.scalarMultiply(height));
    space.glassDisc(plane, colour, 0.085);
    for (int i = -2; i <= 2; i++) {
      double offset = i / 3.0;
      double half = Math.sqrt(1 - offset * offset);
      space
          .in(plane)
          .line(
              new Vector3D(offset, -half, 0), new Vector3D(offset, half, 0), colour.faded(0.16), 1);
      space
          .in(plane)
          .line(
              new Vector3D(-half, offset, 0), new Vector3D(half, offset, 0), colour.faded(0.16), 1);
    }
  }

  void drawPolhode(Sketch body, double time) {
    Colour colour = body.theme().of(Meaning.POLHODE);
    if (polhode.isPresent()) {
      body.curve(polhode.get(), colour.faded(0.8), 2, i -> 1);
      recentPolhode.drawBehind(body, time, colour, 3.2);
    }
  }

  void drawHerpolhode(Sketch space, double time) {
    Colour colour = space.theme().of(Meaning.HERPOLHODE);
    if (polhode.isPresent()) {
      herpolhode.drawAhead(space, time, colour.faded(0.32), 1.2);
      herpolhode.drawBehind(space, time, colour, 2.2);
    }
  }
}
