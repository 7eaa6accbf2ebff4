package org.polhode.stage.flexible;

import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.math.Attitude;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Flame;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.flexible.Beam;
import org.polhode.system.flexible.FlexibleMissile;
import org.polhode.system.kit.UsualLayers;

/** A missile that is drawn bending, in rigid pieces, with its engine, flame and gyro. */
final class FlexibleMissileRig implements Rig {
  /** Its drawn length. */
  private static final double HEIGHT = 2.7;

  /** How far its middle is raised, to leave room for the flame. */
  private static final Vector3D MIDDLE = new Vector3D(0, 0, 0.27);

  private static final double RADIUS = 0.105;
  private static final int PIECES = 20;

  /** Where the nose begins, as a share of the length from the middle. */
  private static final double SHOULDER = 0.38;

  private static final Mesh OGIVE =
      Mesh.turned(
          IntStream.rangeClosed(0, 8)
              .mapToObj(i -> new Vector3D(1 - i * i / 64.0, 0, i / 8.0))
              .toList());
  private static final Points COURSE = Points.of(101, i -> new Vector3D(0, 0, -1.6 + 0.034 * i));

  private final MechanismMotion motion;
  private final FlexibleMissile missile;
  private final Beam beam;
  private final double scale;
  private double lookedThrough = Double.NaN;
  private Magnification usual = new Magnification(1, 1);

  FlexibleMissileRig(MechanismMotion motion) {
    this.motion = motion;
    missile = (FlexibleMissile) motion.mechanism();
    beam = missile.beam();
    scale = HEIGHT / beam.length();
  }

  private static FlexibleMissile.Pose pose(Shot shot) {
    return MechanismState.pose(shot.state(), FlexibleMissile.Pose.class);
  }

  private Magnification magnification(Shot shot) {
    if (shot.scenario().duration() != lookedThrough) {
      lookedThrough = shot.scenario().duration();
      usual = Magnification.of(motion, lookedThrough);
    }
    return usual.fitting(pose(shot), beam.length());
  }

  @Override
  public boolean hasGround() {
    return true;
  }

  @Override
  public Vector3D draw(Shot shot) {
    FlexibleMissile.Pose pose = pose(shot);
    Magnification times = magnification(shot);
    double extra = (times.angles() - 1) * pose.pitch();
    Sketch body = shot.body().in(tilted(shot.inBody() ? 0 : extra).at(MIDDLE));
    double bend = times.bending() * pose.bend();
    hull(body, bend, pose.isBroken());
    engine(shot, body.in(station(beam.hinge(), bend)), times.angles() * pose.swivel());
    gyro(shot, body.in(station(missile.gyro(), bend)), girth(missile.gyro()));
    if (shot.shows(UsualLayers.SPACE)) {
      Colour muted = body.theme().muted();
      shot.space().in(tilted(shot.inBody() ? -extra : 0)).curve(COURSE, muted, 1.2, Sketch.DASHED);
      body.key("Dashed: the course to hold", muted);
    }
    body.key(times.words(), shot.colour(Meaning.HERPOLHODE));
    return MIDDLE;
  }

  private static Placement tilted(double angle) {
    return Placement.of(Attitude.about(Vector3D.MINUS_I, angle));
  }

  /** Axes on the bent centre line, with z along it. */
  private Placement station(double x, double bend) {
    return tilted(Math.atan(bend * beam.slope(x)))
        .at(new Vector3D(0, scale * bend * beam.mode(x), scale * x));
  }

  private void hull(Sketch body, double bend, boolean broken) {
    double shoulder = SHOULDER * beam.length();
    double step = (shoulder - beam.hinge()) / PIECES;
    for (int i = 0; i < PIECES; i++) {
      double x = beam.hinge() + (i + 0.5) * step;
      double half = 0.5 * scale * step * Math.hypot(1, bend * beam.slope(x)) + 0.007;
      Hardware piece = new Hardware(body.in(station(x, bend)));
      // It breaks where it is most curved, in the middle.
      if (broken && x - step / 2 <= 0 && x + step / 2 > 0) {
        piece.cone(-half, 0, RADIUS, Finish.RUBBER);
        piece.cone(half, 0, RADIUS, Finish.RUBBER);
        piece
            .sketch()
            .tagBeyond(
                "broken", new Vector3D(0, -RADIUS, 0), Vector3D.MINUS_J, body.theme().muted());
      } else {
        boolean band = i % 6 == 0;
        piece.drum(-half, half, band ? 1.02 * RADIUS : RADIUS, band ? Finish.SCREEN : Finish.PAPER);
      }
    }
    Placement nose = station(shoulder, bend);
    double length = nose.origin().distance(station(beam.length() / 2, bend).origin());
    body.surface(
        OGIVE, nose.stretched(new Vector3D(RADIUS, RADIUS, length)), body.theme().of(Finish.PAINT));
  }

  private void engine(Shot shot, Sketch hinge, double swivel) {
    new Hardware(hinge).ball(Vector3D.ZERO, 0.07, Finish.BRASS);
    Sketch engine = hinge.in(tilted(swivel));
    double length = Math.max(0.2, scale * (beam.hinge() + beam.length() / 2));
    new Hardware(engine).cone(-length, 0.08, 1.05 * RADIUS, Finish.STEEL);
    if (missile.thrust() > 0) {
      Flame.draw(engine, new Vector3D(0, 0, -length), RADIUS, 0.55);
      if (shot.unfolds(UsualLayers.FORCES)) {
        Colour colour = shot.colour(Meaning.FORCE);
        Sketch beside = engine.in(Placement.IDENTITY.at(new Vector3D(0, -0.32, -0.45)));
        beside.arrow(new Vector3D(0, 0, 0.55), 0.016, colour);
        beside.tagBeyond("thrust", new Vector3D(0, 0, 0.2), Vector3D.MINUS_J, colour);
      }
    }
  }

  /** The hull's drawn radius at a station. */
  private double girth(double x) {
    double upNose = Math.max(0, x / beam.length() - SHOULDER) / (0.5 - SHOULDER);
    return RADIUS * (1 - upNose * upNose);
  }

  /** A collar, with a needle along the slope that the gyro feels. */
  private static void gyro(Shot shot, Sketch station, double girth) {
    Colour colour = shot.colour(Meaning.POLHODE);
    station.marker(
        Mesh.CYLINDER,
        Placement.IDENTITY.stretched(new Vector3D(2 * girth + 0.03, 2 * girth + 0.03, 0.06)),
        colour);
    Vector3D out = new Vector3D(0, RADIUS + 0.1, 0);
    station.line(Vector3D.ZERO, out, colour, 2);
    station.bead(out, 0.045, colour);
    station.line(out.add(-0.25, Vector3D.PLUS_K), out.add(0.25, Vector3D.PLUS_K), colour, 2);
    station.tagBeyond("gyro", out, Vector3D.PLUS_J, colour);
  }
}
