package org.polhode.stage.turning;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Arcs;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Planet;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.Trail;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.kit.UsualLayers;
import org.polhode.system.turning.Field;
import org.polhode.system.turning.Pose;
import org.polhode.system.turning.TurningFrame;

/**
 * The particle as its frame sees it, with the forces that the turning adds; and from outside, where
 * a turntable goes round in its room, and the Earth carries a small copy of the floor.
 */
final class TurningFrameRig implements Rig {
  private static final double GLOBE = 1.2;

  /** The size of the floor's copy on the globe. */
  private static final double COPY = 0.2;

  private static final double LONGEST_FORCE = 1;

  /** The centrifugal force is greatest at the rim, where only this share of that is in view. */
  private static final double OUTWARD_SHARE = 0.4;

  /** How far west of the floor's copy the latitude is marked, in rad. */
  private static final double MARKED_MERIDIAN = 0.85;

  /** A setting, with the particle's trails in the frame and in space, and those on the floor. */
  private record Scenery(Setting setting, List<Trail> inFrame, List<Trail> inSpace) {}

  private enum Look {
    TANK,
    MAGNIFIED,
    TRUE_TO_SCALE
  }

  private final MechanismMotion motion;
  private final TurningFrame frame;
  private final Field field;
  private final Map<Look, Scenery> sceneries = new EnumMap<>(Look.class);

  TurningFrameRig(MechanismMotion motion) {
    this.motion = motion;
    frame = (TurningFrame) motion.mechanism();
    field = frame.field();
  }

  private Scenery scenery(Shot shot) {
    Look plain = shot.shows(TurningFrame.MAGNIFIED) ? Look.MAGNIFIED : Look.TRUE_TO_SCALE;
    boolean tank = shot.shows(TurningFrame.TANK) && !frame.release().isFree();
    return sceneries.computeIfAbsent(tank ? Look.TANK : plain, this::build);
  }

  private Scenery build(Look look) {
    boolean magnified = look == Look.MAGNIFIED;
    Setting setting =
        frame.release().isFree()
            ? new Range(frame, motion, magnified)
            : look == Look.TANK ? new Tank(frame.release()) : new Hall(frame, magnified);
    Function<State, Vector3D> place = state -> setting.place(Pose.of(state));
    return new Scenery(
        setting,
        trails(setting, place),
        trails(setting, state -> state.attitude().toSpace(place.apply(state))));
  }

  /** The path, and for a flight over a level turntable, its track straight below. */
  private List<Trail> trails(Setting setting, Function<State, Vector3D> place) {
    double rate = Math.max(0.4 * frame.scales().fastRate(), 12 / setting.memory());
    DoubleFunction<Vector3D> path = time -> place.apply(motion.at(time));
    DoubleFunction<Vector3D> track =
        time -> Vectors.with(path.apply(time), 2, setting.floor() + 0.012);
    return (frame.release().isFree() && field.isLevelTable()
            ? Stream.of(path, track)
            : Stream.of(path))
        .map(point -> new Trail(point, rate, setting.memory()))
        .toList();
  }

  private boolean isOnEarth() {
    return !field.whirls() && field.rate() != 0;
  }

  @Override
  public Vector3D draw(Shot shot) {
    Scenery scenery = scenery(shot);
    Setting setting = scenery.setting();
    Pose pose = Pose.of(shot.state());
    if (isOnEarth() && !shot.inBody()) {
      globe(shot, scenery, pose);
      return Vector3D.ZERO;
    }
    setting.draw(shot, pose);
    if (shot.inBody()) {
      path(shot, shot.body(), scenery.inFrame(), Meaning.POLHODE);
      forces(shot, setting, pose);
    } else {
      path(shot, shot.space(), scenery.inSpace(), Meaning.HERPOLHODE);
    }
    if (field.rate() != 0) {
      axis(shot, setting);
    }
    return Vector3D.ZERO;
  }

  private static void path(Shot shot, Sketch sketch, List<Trail> trails, Meaning meaning) {
    if (shot.shows(UsualLayers.PATH)) {
      double time = Pose.of(shot.state()).time();
      for (int i = 0; i < trails.size(); i++) {
        trails.get(i).drawBehind(sketch, time, shot.colour(meaning).faded(i == 0 ? 1 : 0.6), 2);
      }
    }
  }

  /** The two share a scale, on which the greater just reaches its longest. */
  private void forces(Shot shot, Setting setting, Pose pose) {
    double spin = Math.abs(field.rate());
    double outward = field.whirls() ? spin * spin * setting.reach() : 0;
    double greatest = Math.max(2 * spin * setting.speed(), outward / OUTWARD_SHARE);
    if (greatest < 1e-100 || !shot.unfolds(ApparatusLayers.FORCES)) {
      return;
    }
    Vector3D at = setting.place(pose);
    double scale = LONGEST_FORCE / greatest;
    Vector3D coriolis = setting.turned(pose, field.coriolis(pose.velocity()));
    Vector3D centrifugal = setting.turned(pose, field.centrifugal(pose.position()));
    force(shot, "Coriolis", at, coriolis.scalarMultiply(scale), -1);
    force(shot, "centrifugal", at, centrifugal.scalarMultiply(scale), 1);
  }

  /**
   * Its name stays at its point, since a label that may move would leave the floor. Near the edge
   * of the view it slides back, above (−1) or below (1) the arrow.
   */
  private static void force(Shot shot, String name, Vector3D place, Vector3D vector, int side) {
    // A shorter arrow would lie inside the bob.
    if (vector.getNorm() < 0.11) {
      return;
    }
    Vector3D along = Vectors.direction(vector);
    double length = Math.min(vector.getNorm(), 1.3 * LONGEST_FORCE);
    Sketch at = shot.body().in(Placement.IDENTITY.at(place));
    Colour colour = shot.colour(Meaning.FORCE);
    at.arrow(along.scalarMultiply(length), 0.02, colour);
    Vector3D beyond = along.scalarMultiply(length + 0.14);
    double leftward = Math.max(-1, Math.min(1, 2 * Vectors.dot(along, at.leftOfCircle())));
    double out = Vectors.dot(place.add(beyond), at.leftOfCircle());
    double back = Math.max(0, Math.min(2, 2.5 * (Math.signum(leftward) * out - 1)));
    double down = side * (7 + 9 * Math.min(1, 2 * back));
    at.tag(name, beyond, colour, 3 * name.length() * leftward * (back - 1), down, 13);
  }

  /** Ω: on a turntable's axis, or aside from the path, rising from the floor by the latitude. */
  private void axis(Shot shot, Setting setting) {
    Colour colour = shot.colour(Meaning.OMEGA);
    Vector3D tip = field.pole().scalarMultiply(0.75 * Math.signum(field.rate()));
    // One that points into the floor is drawn arriving there, so that it can be seen.
    Vector3D raised = tip.getZ() < 0 ? tip.negate() : tip;
    // One that leans south is seen end on, so it stands back from the rim and its names stand off.
    boolean southward = !field.isLevelTable() && raised.getX() > 0;
    Vector3D aside = setting.aside().add(southward ? 0.8 : 0, Vector3D.MINUS_I);
    Vector3D foot = Vectors.with(field.whirls() ? Vector3D.ZERO : aside, 2, setting.floor());
    Sketch at = shot.body().in(Placement.IDENTITY.at(foot));
    at.in(Placement.IDENTITY.at(tip.getZ() < 0 ? raised : Vector3D.ZERO)).arrow(tip, 0.016, colour);
    at.tag("Ω", raised.scalarMultiply(1.05), colour, southward ? -28 : 0, -11, 20);
    if (!field.isLevelTable()) {
      Vector3D level = southward ? Vector3D.PLUS_I : Vector3D.MINUS_I;
      Sketch angle = at.in(Placement.IDENTITY.at(new Vector3D(0, 0, 0.015)));
      Colour ink = at.theme().ink();
      angle.line(Vector3D.ZERO, level.scalarMultiply(0.55), ink.faded(0.7), 1.2);
      angle.guide(
          Arcs.of(Math.abs(field.latitude())),
          Arcs.plane(level, Vector3D.PLUS_K).scaled(0.45),
          ink,
          1.4);
      Vector3D nearest = southward ? level.scalarMultiply(0.55) : Vector3D.ZERO;
      angle.tag(latitude(), nearest, ink, field.whirls() ? 0 : southward ? -40 : -32, 17, 13);
    }
  }

  private String latitude() {
    return "λ = " + Unit.DEGREE.format(field.latitude(), 3);
  }

  /**
   * The floor's parallel, and the arc up to it from the equator, where the floor cannot hide it.
   */
  private void markLatitude(Sketch earth) {
    Colour colour = earth.theme().ink();
    double rise = field.latitude();
    Placement parallel =
        Placement.IDENTITY.scaled(Math.cos(rise)).at(new Vector3D(0, 0, Math.sin(rise)));
    earth.guide(Sketch.CIRCLE, parallel, colour.faded(0.8), 1.2);
    Sketch meridian = earth.in(Arcs.plane(new Vector3D(-MARKED_MERIDIAN, 0), Vector3D.PLUS_K));
    meridian.guide(Arcs.of(rise), Placement.IDENTITY, colour, 3.5);
    meridian.bead(Vector3D.PLUS_I, 0.025, colour);
    meridian.bead(new Vector3D(rise, 0), 0.025, colour);
    meridian.tag(
        latitude(),
        new Vector3D(rise / 2, 0).scalarMultiply(1.05),
        earth.theme().ink(),
        -38,
        0,
        13);
  }

  private void globe(Shot shot, Scenery scenery, Pose pose) {
    Sketch earth =
        shot.space()
            .in(Placement.of(Attitude.about(Vector3D.PLUS_K, field.rate() * pose.time())))
            .in(Placement.IDENTITY.scaled(GLOBE));
    Planet.draw(earth);
    Planet.drawParallels(earth);
    markLatitude(earth.in(Placement.IDENTITY.scaled(1.015)));
    Colour colour = shot.colour(Meaning.OMEGA);
    Vector3D pole = new Vector3D(0, 0, Math.signum(field.rate()));
    shot.space().labelledArrow("Ω", pole.scalarMultiply(GLOBE + 0.45), 0.016, colour);
    Setting setting = scenery.setting();
    Sketch site =
        earth
            .in(Placement.of(Attitude.about(Vector3D.PLUS_J, Math.PI / 2 - field.latitude())))
            .in(
                Placement.IDENTITY
                    .scaled(COPY)
                    .at(new Vector3D(0, 0, 1.01 - COPY * setting.floor())));
    new Hardware(site).drum(setting.floor() - 0.06, setting.floor(), Floor.RADIUS, Finish.RUBBER);
    site.bead(setting.place(pose), 0.16, site.theme().of(Finish.BRASS));
    path(shot, site, scenery.inFrame(), Meaning.POLHODE);
  }

  @Override
  public Pane pane(Shot shot, String note) {
    Setting setting = scenery(shot).setting();
    String title;
    String usual;
    if (field.rate() == 0) {
      title = setting instanceof Tank ? "The tank" : "A frame at rest";
      usual = setting instanceof Tank ? "The bob stands for the liquid" : "Ω = 0";
    } else if (shot.inBody()) {
      title = isOnEarth() ? "On the Earth" : "On the turntable";
      usual = "As seen turning with it";
    } else {
      title = isOnEarth() ? "From space" : "From the room";
      usual = isOnEarth() ? "The floor is far from to scale" : "No Coriolis or centrifugal force";
    }
    boolean stopped = ((MechanismState) shot.state()).stopped();
    String caveat = shot.inBody() ? setting.caveat() : "";
    String words = caveat.isEmpty() ? stopped ? note : usual : caveat;
    return shot.space().pane(title, words, Optional.empty());
  }

  @Override
  public boolean hasGround() {
    return true;
  }
}
