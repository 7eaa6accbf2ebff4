package org.polhode.stage.craft;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Colour;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.Orbiter;

/** A satellite on its orbit, or close up from the orbit frame or its own. */
final class OrbiterRig implements Rig {
  /** In m. */
  private static final double EARTH = 6.378e6;

  /** In rad/s. */
  private static final double EARTH_RATE = 7.292e-5;

  private static final double CLOSE = 0.85;
  private static final double FAR = 0.26;

  /** The sizes of a moon, and of what it orbits, on the drawn orbit. */
  private static final double WORLD = 0.4;

  private final Orbiter orbiter;
  private final Points ellipse;

  /** The length of the mast along each axis, such that equal end weights would give its moments. */
  private final Vector3D masts;

  OrbiterRig(MechanismMotion motion) {
    orbiter = (Orbiter) motion.mechanism();
    ellipse = Points.of(257, i -> orbiter.place(Math.PI * i / 128));
    Vector3D moments = motion.body().inertia().moments();
    Vector3D lengths =
        Vectors.of(i -> Math.sqrt(Math.max(0, moments.getNorm1() - 2 * Vectors.get(moments, i))));
    masts = lengths.scalarMultiply(1 / lengths.getNormInf());
  }

  private static Orbiter.Pose pose(State state) {
    return MechanismState.pose(state, Orbiter.Pose.class);
  }

  private static boolean isClose(Shot shot) {
    return shot.inBody() || shot.shows(Orbiter.RIDING);
  }

  @Override
  public List<Shot> shots(Scenario scenario, State state, Theme theme) {
    return Shot.all(scenario, state, theme).stream()
        .map(
            shot ->
                shot.inBody() || !shot.shows(Orbiter.RIDING)
                    ? shot
                    : shot.seenFrom(pose(state).frame()))
        .toList();
  }

  @Override
  public Pane pane(Shot shot, String note) {
    return !shot.inBody() && shot.shows(Orbiter.RIDING)
        ? shot.space().pane("Orbit frame", "Up is away from the planet", Optional.empty())
        : Rig.super.pane(shot, note);
  }

  @Override
  public List<Pane> diagrams(Scenario scenario, Theme theme) {
    return scenario.get(Orbiter.CHART)
        ? List.of(StabilityChart.of(orbiter.libration(), theme))
        : List.of();
  }

  @Override
  public boolean hasGround() {
    return true;
  }

  @Override
  public double reach(Shot shot) {
    return isClose(shot) ? 1.3 : 0.6;
  }

  @Override
  public Vector3D draw(Shot shot) {
    Orbiter.Pose pose = pose(shot.state());
    Vector3D place = isClose(shot) ? drawBelow(shot, pose) : drawOrbit(shot, pose);
    double size = isClose(shot) ? CLOSE : isCraft(shot) ? FAR : WORLD;
    Hardware body = new Hardware(shot.space().in(Placement.of(shot.state().attitude()).at(place)));
    if (isCraft(shot)) {
      drawCraft(shot, body.in(Placement.IDENTITY.scaled(size)));
    } else {
      Sketch world = body.sketch().in(Placement.IDENTITY.scaled(size));
      Worlds.draw(subject(shot), world);
      world.arrow(new Vector3D(0, 0, -1.5), 0.025, shot.colour(Meaning.AXIS_3));
      world.key("Long axis", shot.colour(Meaning.AXIS_3));
    }
    body.load(
        shot, "torque", Vector3D.ZERO, pose.torque().scalarMultiply(size + 0.4), Meaning.TORQUE);
    return place;
  }

  private static Orbiter.Subject subject(Shot shot) {
    return shot.scenario().get(Orbiter.SUBJECT);
  }

  private static boolean isCraft(Shot shot) {
    return subject(shot) == Orbiter.Subject.SATELLITE;
  }

  private void drawCraft(Shot shot, Hardware craft) {
    craft.block(new Vector3D(0.26, 0.26, 0.34), Vector3D.ZERO, Finish.BRASS);
    for (int axis = 0; axis < 3; axis++) {
      Vector3D tip = Vectors.axis(axis).scalarMultiply(Vectors.get(masts, axis));
      craft.rod(tip.negate(), tip, 0.022, Finish.STEEL);
      craft.sketch().bead(tip, 0.1, shot.colour(Meaning.axis(axis)));
      craft.ball(tip.negate(), 0.1, Finish.STEEL);
    }
  }

  private Vector3D drawOrbit(Shot shot, Orbiter.Pose pose) {
    double scale = 1.45;
    Vector3D focus = new Vector3D(scale * orbiter.eccentricity(), 0, 0);
    Sketch orbit = shot.space().in(Placement.IDENTITY.scaled(scale).at(focus));
    double radius =
        Math.min(
            isCraft(shot) ? EARTH / orbiter.semiMajorAxis() : 0.22,
            0.6 * (1 - orbiter.eccentricity()));
    Sketch planet = orbit.in(turned(shot).scaled(radius));
    Worlds.drawCentre(subject(shot), planet);
    if (isCraft(shot)) {
      new Hardware(planet).drum(-1.35, 1.35, 0.025, Finish.PAPER);
    } else {
      planet.tag(
          Worlds.centreOf(subject(shot)),
          new Vector3D(0, 0, 1.3),
          orbit.theme().muted(),
          0,
          -20,
          13);
    }
    orbit.key(
        isCraft(shot) ? "Planet and craft are not to scale" : "Sizes are not to scale",
        orbit.theme().muted());
    if (shot.shows(ApparatusLayers.PATH)) {
      orbit.guide(ellipse, Placement.IDENTITY, orbit.theme().muted(), 1.5);
      orbit.line(Vector3D.ZERO, pose.place(), orbit.theme().muted().faded(0.6), 1);
    }
    return focus.add(scale, pose.place());
  }

  /**
   * The planet's attitude. The orbit is drawn over its equator. Days would only blur beside a
   * moon's months, so it then stands still.
   */
  private static Placement turned(Shot shot) {
    return Placement.of(
        Attitude.about(Vector3D.PLUS_K, isCraft(shot) ? EARTH_RATE * shot.time() : 0));
  }

  private static Vector3D drawBelow(Shot shot, Orbiter.Pose pose) {
    Sketch local = shot.space().in(Placement.of(pose.frame()));
    Colour muted = local.theme().muted();
    Vector3D below = pose.frame().toSpace(new Vector3D(0, 0, -1.4));
    Worlds.drawCentre(subject(shot), shot.space().in(turned(shot).scaled(0.35).at(below)));
    if (shot.shows(ApparatusLayers.SPACE)) {
      local.line(new Vector3D(0, 0, -1.4), new Vector3D(0, 0, 1.35), muted, 1);
      local.tag("up", new Vector3D(0, 0, 1.45), muted, 0, 0, 13);
      local.labelledArrow("forward", new Vector3D(1.3, 0, 0), 0.005, muted);
    }
    return Vector3D.ZERO;
  }
}
