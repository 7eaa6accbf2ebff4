package org.polhode.stage.table;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.body.Finish;
import org.polhode.dynamics.Mechanism;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Colour;
import org.polhode.scene.Ground;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.SlowedSpin;
import org.polhode.stage.kit.SpaceAxes;
import org.polhode.stage.kit.Trail;
import org.polhode.system.kit.UsualLayers;
import org.polhode.system.table.TableBody;
import org.polhode.system.table.Toy;

/**
 * A toy on a ruled table, followed by the camera, with its contact, the path of that and the
 * table's force. Where its turning about the vertical would strobe, that alone is drawn more
 * slowly.
 */
final class TableBodyRig implements Rig {
  /** The fastest that it starts to turn, in radians for each second of play. */
  private static final double FASTEST = 5;

  /** How far it strays on screen before the camera keeps up with it. */
  private static final double LEASH = 0.3;

  /** The length of a force of one weight. */
  private static final double WEIGHT = 0.55;

  /** An arrow has no name below the one length, and is cut to the other. */
  private static final double SHORTEST = 0.08;

  private static final double LONGEST = 1.3;

  /** Sliding friction is slight, and is drawn so many times too long. */
  private static final int MAGNIFIED = 10;

  private final MechanismMotion motion;
  private final TableBody body;
  private final Toy toy;

  /** Lengths on screen for each metre. */
  private final double scale;

  private final double ground;
  private final double turning;
  private @Nullable Path path;

  /** The contact's path, as it is when the turning is slowed so many times. */
  private record Path(double slowed, Trail trail) {}

  TableBodyRig(MechanismMotion motion) {
    this.motion = motion;
    body = (TableBody) motion.mechanism();
    toy = body.toy();
    double least = Math.max(toy.semiAxes().getZ(), toy.reach() / 2);
    // A disk that lies flat has a height of −0, which would make the scale −∞.
    double height = Math.abs(pose(motion.at(0)).centre().getZ());
    double fitted = (isRound() ? 0.85 : isOnBase() ? 0.52 : 0.8) / least;
    scale = Math.min(fitted, Math.min(1.75 / toy.reach(), 1.2 / height));
    ground = Math.min(isRound() ? -0.75 : -0.25, -0.7 * scale * height);
    turning = Math.abs(body.turning());
  }

  private boolean isRound() {
    return toy.semiAxes().getZ() > toy.reach() / 2;
  }

  private boolean isOnBase() {
    return toy.look() == Toy.Look.DISK;
  }

  private static TableBody.Pose pose(State state) {
    return MechanismState.pose(state, TableBody.Pose.class);
  }

  private double slowed(Scenario scenario) {
    return Math.max(1, turning * scenario.speed() / FASTEST);
  }

  /** The turn about the vertical from where it is to where it is drawn. */
  private static Attitude lag(TableBody.Pose pose, double slowed) {
    return Attitude.about(Vector3D.PLUS_K, pose.turned() * (1 / slowed - 1));
  }

  @Override
  public List<Shot> shots(Scenario scenario, State state, Theme theme) {
    double slowed = slowed(scenario);
    if (slowed == 1) {
      return Shot.all(scenario, state, theme);
    }
    Attitude lag = lag(pose(state), slowed);
    // A round disk's face only creeps, and is turned back so that it still does.
    boolean creeps = toy.isThin() && toy.semiAxes().getX() == toy.semiAxes().getY();
    Attitude face =
        !creeps ? Attitude.IDENTITY : pose(motion.at(0)).up().getZ() < 0 ? lag : lag.inverse();
    Mechanism.Instant drawn =
        new Mechanism.Instant(
            lag.times(state.attitude()).times(face),
            face.toBody(state.omega()),
            lag.toSpace(state.momentumInSpace()),
            state.energy(),
            pose(state));
    return SlowedSpin.drawnAs(
        scenario,
        (MechanismState) state,
        drawn,
        theme,
        toy.isThin() ? "Precession" : "Spin",
        slowed);
  }

  /** Where the contact is drawn on the table, in m. */
  private Vector3D contact(double time, double slowed) {
    State state = motion.at(time);
    TableBody.Pose pose = pose(state);
    return pose.centre().add(lag(pose, slowed).times(state.attitude()).toSpace(body.arm(pose)));
  }

  private Trail trail(double slowed) {
    if (path == null || path.slowed != slowed) {
      double rate = body.scales().fastRate() / Math.min(slowed, 6);
      path = new Path(slowed, new Trail(time -> contact(time, slowed), rate / 4, 60 / rate));
    }
    return path.trail;
  }

  @Override
  public Vector3D followed(State state) {
    Vector3D travel = Vectors.with(pose(state).centre(), 2, 0).scalarMultiply(scale);
    return travel.subtract(LEASH * Math.tanh(travel.getNorm() / LEASH), Vectors.direction(travel));
  }

  @Override
  public Vector3D draw(Shot shot) {
    TableBody.Pose pose = pose(shot.state());
    double slowed = slowed(shot.scenario());
    Vector3D followed = followed(shot.state());
    Placement table =
        Placement.IDENTITY.scaled(scale).at(new Vector3D(0, 0, ground).subtract(followed));
    Vector3D centre = table.point(pose.centre());
    Sketch space = shot.space();
    Vector3D inBody = shot.body().placement().own(space.placement().point(centre));
    ToyModel.draw(shot.body().in(Placement.IDENTITY.scaled(scale).at(inBody)), toy, pose.up());
    Sketch top = space.in(Placement.IDENTITY.at(new Vector3D(0, 0, ground)));
    if (isOnBase()) {
      base(top);
    } else if (shot.shows(UsualLayers.SPACE)) {
      SpaceAxes.grid(top, followed);
    }
    Colour colour = shot.colour(Meaning.HERPOLHODE);
    if (shot.shows(UsualLayers.PATH)) {
      trail(slowed).drawBehind(space.in(table), shot.time(), colour, 2);
      space.key("Contact and its path", colour);
    }
    Vector3D contact = table.point(contact(shot.time(), slowed));
    space.dots(Points.of(List.of(contact)), colour, 9);
    forces(shot, contact, lag(pose, slowed).toSpace(pose.force()));
    return centre;
  }

  /** A round mirror in a dark frame. It is kept under the disk, since the table has no edge. */
  private static void base(Sketch top) {
    Hardware base = new Hardware(top);
    base.drum(-0.16, -0.012, 1.58, Finish.RUBBER);
    top.surface(
        Mesh.DRUM,
        Placement.IDENTITY.stretched(new Vector3D(2.9, 2.9, 0.02)).at(new Vector3D(0, 0, -0.014)),
        Colour.of(0x6F819C));
    top.ground(Ground.TABLE, 1.45);
  }

  private void forces(Shot shot, Vector3D contact, Vector3D force) {
    Vector3D normal = new Vector3D(0, 0, WEIGHT * Math.max(0, force.getZ()));
    Vector3D friction =
        Vectors.with(force, 2, 0).scalarMultiply(WEIGHT * (body.rolls() ? 1 : MAGNIFIED));
    push(shot, "N", contact, normal, isRound());
    String name = body.rolls() ? "friction" : "friction ×" + MAGNIFIED;
    push(shot, name, contact, friction, !isRound());
  }

  /** An arrow from the contact; or one that ends there, where the toy would hide the other. */
  private void push(Shot shot, String name, Vector3D contact, Vector3D force, boolean ending) {
    double length = force.getNorm();
    if (length < 1e-3 || !shot.unfolds(UsualLayers.FORCES)) {
      return;
    }
    Vector3D shown = force.scalarMultiply(Math.min(1, LONGEST / length));
    Colour colour = shot.colour(Meaning.FORCE);
    Sketch from =
        shot.space().in(Placement.IDENTITY.at(ending ? contact.subtract(shown) : contact));
    if (length < SHORTEST) {
      from.arrow(shown, 0.018, colour);
    } else if (ending) {
      from.arrow(shown, 0.018, colour);
      // A low toy covers its arrow, so the name goes below it, unless a base is there.
      double drop = isRound() || isOnBase() ? 0 : 0.3;
      from.tag(
          name,
          shown.normalize().scalarMultiply(-0.1).subtract(drop, Vector3D.PLUS_K),
          colour,
          0,
          0,
          name.length() == 1 ? 20 : 13);
    } else {
      from.labelledArrow(name, shown, 0.018, colour);
    }
  }

  @Override
  public List<Pane> diagrams(Scenario scenario, Theme theme) {
    return body.isTippeTop() && scenario.get(TableBody.CHART) && !scenario.get(Keys.CONCEALED)
        ? List.of(TopChart.of(toy, theme))
        : List.of();
  }

  @Override
  public double reach(Shot shot) {
    return isRound() ? Math.max(0.9, 2.1 - scale * pose(shot.state()).centre().getZ()) : 0.9;
  }

  @Override
  public boolean hasGround() {
    return true;
  }
}
