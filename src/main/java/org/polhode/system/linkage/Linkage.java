package org.polhode.system.linkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.claim.Dash;
import org.polhode.claim.Narrated;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Fact;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;

/** Bodies in a plane, with the pins, guides, floor, wheels and blows that a scenario gives them. */
public final class Linkage implements Narrated {
  public static final Apparatus SYSTEM =
      new Apparatus(
          "linkage",
          LinkageKeys.ALL,
          List.of(),
          LinkageControls.GROUPS,
          List.of(LinkageKeys.CENTRODES),
          LinkageCharts.ALL,
          Linkage::new);

  /** Why the motion has ended. */
  public enum Stop {
    RUNNING(""),
    DEAD_POINT("It has folded to a dead point, past which its joints allow more than one motion"),
    JAMMED("Its contacts jam or chatter, and it can be followed no further");

    private final String words;

    Stop(String words) {
      this.words = words;
    }
  }

  private final Settings settings;
  private final Layout layout;
  private final Assembly start;
  private final Dynamics dynamics;
  private final Link chosen;

  /** The part of it that lies in the plane. */
  private final double gravity;

  /** Where height is counted from: the floor, or a body's length below the lowest start. */
  private final double datum;

  private final Attitude plane;

  private Linkage(Settings settings) {
    this.settings = settings;
    layout = new Layout(settings);
    chosen = layout.links().get(settings.get(LinkageKeys.CHOSEN) - 1);
    start = assembled(LinkageKeys.NUDGE.in(settings));
    double slope = LinkageKeys.SLOPE.in(settings);
    gravity = LinkageKeys.GRAVITY.in(settings) * Math.sin(slope);
    dynamics = new Dynamics(layout, start, gravity, LinkageKeys.RESTITUTION.in(settings));
    double lowest =
        layout.links().stream()
            .mapToDouble(link -> link.at(0).centre(start.q()).getY())
            .min()
            .orElseThrow();
    datum = settings.get(LinkageKeys.FLOOR) ? 0 : lowest - layout.size();
    plane = Attitude.ofEuler(new Vector3D(Math.PI / 2, slope, 0));
  }

  private Assembly assembled(double nudge) {
    List<Settings> bodies = new ArrayList<>(settings.get(LinkageKeys.BODIES));
    Assembly written = Assembly.of(layout, bodies, 0);
    if (nudge == 0) {
      return written;
    }
    int index = chosen.index();
    bodies.set(
        index, bodies.get(index).with(LinkageKeys.ANGLE, written.q()[3 * index + 2] + nudge));
    return Assembly.of(layout, bodies, index);
  }

  public Layout layout() {
    return layout;
  }

  /** The plane's axes in space: x is along Y, and the plane faces X when it is upright. */
  public Attitude plane() {
    return plane;
  }

  /** The weight of all the bodies along the plane, or what a typical motion needs if none. */
  public double typicalForce() {
    return layout.mass() * Math.max(gravity, dynamics.speed * dynamics.speed / layout.size() / 40);
  }

  private Phase phase(double[] variables) {
    return new Phase(layout.links().size(), variables);
  }

  @Override
  public double[] start() {
    Phase first = Phase.blank(layout);
    first.move(start.q(), start.v());
    first.set(Phase.Note.FIRST_IMPACT, -1);
    first.set(Phase.Note.FIRST_RELEASE, -1);
    dynamics.settle(first, dynamics.touching(first));
    return first.values();
  }

  @Override
  public Scales scales() {
    double[] sizes = Phase.blank(layout).values();
    int count = start.q().length;
    Arrays.fill(sizes, 1);
    for (int i = 0; i < count; i++) {
      sizes[i] = i % 3 == 2 ? 1 : layout.size();
      sizes[count + i] = i % 3 == 2 ? dynamics.rate : dynamics.speed;
    }
    return new Scales(
        dynamics.rate,
        dynamics.speed / layout.size(),
        Arrays.stream(sizes).boxed().toList(),
        layout.mass() * dynamics.speed * dynamics.speed);
  }

  @Override
  public Power derive(double time, double[] variables, double[] rates) {
    dynamics.derive(phase(variables), phase(rates));
    return Power.NONE;
  }

  @Override
  public double untilChange(double time, double[] variables) {
    return dynamics.untilChange(time, phase(variables));
  }

  @Override
  public Jump change(double time, double[] variables) {
    return dynamics.change(time, phase(variables));
  }

  /** Free flight is so smooth that a step could carry a body into a wall and out again. */
  @Override
  public double longestStep() {
    return layout.contacts.isEmpty() ? Double.POSITIVE_INFINITY : 0.1 / dynamics.rate;
  }

  @Override
  public double margin(double[] variables) {
    return phase(variables).get(Phase.Note.STOP) > 0 ? -1 : 1;
  }

  @Override
  public boolean giveUp(double time, double[] variables) {
    Phase now = phase(variables);
    boolean folded = dynamics.clearance(dynamics.forces(now)) < 0.05;
    if (!folded && layout.contacts.isEmpty()) {
      return false;
    }
    Dynamics.stop(now, folded ? Stop.DEAD_POINT : Stop.JAMMED);
    return true;
  }

  @Override
  public String ending(Record pose) {
    return ((Pose) pose).history().stop().words;
  }

  @Override
  public Body body() {
    double moment = chosen.moment();
    Vector3D shares =
        switch (chosen.shape()) {
          case BAR, DUMBBELL -> new Vector3D(1e-3, 1, 1);
          case BALL -> new Vector3D(1, 1, 1);
          case DISK -> new Vector3D(1, 2, 1);
        };
    return Body.of(Inertia.diagonal(shares.scalarMultiply(moment))).weighing(chosen.mass());
  }

  private double potential(double[] q) {
    return layout.links().stream()
        .mapToDouble(link -> link.mass() * gravity * (link.at(0).centre(q).getY() - datum))
        .sum();
  }

  /** The attitude and ω are the chosen body's. L is the whole linkage's, about the origin. */
  @Override
  public Instant read(double time, double[] variables) {
    Phase now = phase(variables);
    double[] q = now.q();
    double[] v = now.v();
    Pose pose = pose(now);
    Vector3D momentum = Vector3D.ZERO;
    for (Link link : layout.links()) {
      Pose.Placed body = pose.bodies().get(link.index());
      double height = link.shape() == Link.Shape.DISK ? link.length() / 2 : 0;
      Vector3D centre = new Vector3D(body.centre().getX(), body.centre().getY(), height);
      Vector3D velocity = new Vector3D(body.velocity().getX(), body.velocity().getY(), 0);
      momentum =
          momentum
              .add(link.mass(), centre.crossProduct(velocity))
              .add(link.mass() * height / 2, Vector3D.PLUS_K.crossProduct(velocity))
              .add(link.moment() * body.spin(), Vector3D.PLUS_K);
    }
    Attitude roll = Attitude.about(Vector3D.PLUS_J, pose.chosen().rolled());
    double rolling = chosen.shape() == Link.Shape.DISK ? Dynamics.rolling(chosen, q, v) : 0;
    return new Instant(
        plane.times(Attitude.about(Vector3D.PLUS_K, pose.chosen().angle())).times(roll),
        roll.toBody(new Vector3D(0, rolling, pose.chosen().spin())),
        plane.toSpace(momentum),
        pose.kinetic() + potential(q),
        pose);
  }

  private Pose pose(Phase now) {
    double[] q = now.q();
    double[] v = now.v();
    List<Pose.Placed> bodies = new ArrayList<>();
    for (int i = 0; i < layout.links().size(); i++) {
      Anchor body = new Anchor(i, 0);
      bodies.add(
          new Pose.Placed(
              body.centre(q), q[3 * i + 2], body.centre(v), body.spin(v), now.rolled(i)));
    }
    Dynamics.Forces forces = dynamics.forces(now);
    Map<Anchor, Vector2D> outside = new LinkedHashMap<>();
    double drift = 0;
    for (int i = 0; i < forces.rows().size(); i++) {
      Constraint.Row row = forces.rows().get(i);
      drift = Math.max(drift, Math.abs(row.gap()));
      if (i >= layout.joints.size() || !(layout.joints.get(i) instanceof Constraint.Together)) {
        outside.merge(
            row.anchor(), row.direction().scalarMultiply(forces.multipliers()[i]), Vector2D::add);
      }
    }
    // The ground also pushes to spin a disk up, which the equations count as mass.
    for (Link link : layout.links()) {
      if (link.shape() == Link.Shape.DISK) {
        Vector2D acceleration = link.at(0).centre(forces.acceleration());
        outside.merge(
            link.at(0),
            acceleration.scalarMultiply(link.mass() - link.movingMass()),
            Vector2D::add);
      }
    }
    double given =
        dynamics.kinetic(start.v()) + potential(start.q()) + now.get(Phase.Note.BLOWS_WORK);
    return new Pose(
        bodies,
        bodies.get(chosen.index()),
        pivot(q, Projection.dot(v, v) > 0 ? v : forces.acceleration()),
        outside.entrySet().stream()
            .map(at -> new Pose.Reaction(at.getKey(), at.getValue()))
            .toList(),
        dynamics.kinetic(v),
        given - potential(q),
        drift,
        new Pose.History(
            now.get(Phase.Note.FIRST_IMPACT),
            now.get(Phase.Note.FIRST_RELEASE),
            Stop.values()[(int) now.get(Phase.Note.STOP)]));
  }

  /** From rest, the accelerations show where it is about to turn. */
  private Optional<Vector2D> pivot(double[] q, double[] rates) {
    Anchor body = chosen.at(0);
    return Math.abs(body.spin(rates)) > 1e-9 * dynamics.rate
        ? Optional.of(body.centre(q).add(1 / body.spin(rates), Anchor.left(body.centre(rates))))
        : Optional.empty();
  }

  private int freedoms() {
    return start.q().length - dynamics.rank;
  }

  @Override
  public String summary() {
    return SYSTEM.summary(settings);
  }

  @Override
  public Statement tell(Watch run) {
    String name =
        layout.links().size() == 1
            ? "The " + chosen.shape().name().toLowerCase(Locale.ROOT)
            : "Body " + (chosen.index() + 1);
    return new LinkageSentence(name, start.moved(), gravity > 0, layout.blows()).tell(run);
  }

  /** The kinetic energy with no loss is a bound, which an impact leaves behind. */
  @Override
  public Dash dash(String column) {
    return Dash.LEVEL;
  }

  @Override
  public List<Fact> predictions() {
    return List.of(new Fact("freedoms", "Degrees of freedom", freedoms(), Unit.NONE));
  }
}
