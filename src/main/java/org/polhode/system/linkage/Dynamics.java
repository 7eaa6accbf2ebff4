package org.polhode.system.linkage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.dynamics.Mechanism;

/**
 * The motion of a linkage: Mq̈ = Q + Jᵀλ with Jq̈ = −J̇q̇, and at a blow MΔq̇ = P + JᵀΛ (Thomson
 * 9.9, 9.10). J has the rows of the joints, and of the contacts that rest.
 */
final class Dynamics {
  /**
   * An impact slower than this share of the typical speed does not bounce, which ends a pile-up.
   */
  private static final double SLOWEST_BOUNCE = 1e-4;

  /** Rounding decides the motion where the joints are nearer than this to losing a row. */
  private static final double DEAD = 4e-3;

  /** Between projections, in radians of the fastest motion. */
  private static final double PROJECTION_EVERY = 4;

  private static final double TORN = 1e-4;
  private static final int MOST_CHANGES = 5000;

  private final Layout layout;
  private final double[] yielding;
  private final double[] evenYielding;
  private final double restitution;
  private final double size;
  private final double mass;

  /** How many of the joints' rows are independent at the start. */
  final int rank;

  /** M⁻¹Q. */
  private final double[] falling;

  /** A typical speed, and the fastest rate. */
  final double speed;

  final double rate;

  /** The rows that hold, with q̈ and λ. */
  @SuppressWarnings("ArrayRecordComponent") // The solver's arrays, which are never compared.
  record Forces(List<Constraint.Row> rows, double[] acceleration, double[] multipliers) {}

  /** {@code gravity} is the part that lies in the plane. */
  Dynamics(Layout layout, Assembly start, double gravity, double restitution) {
    this.layout = layout;
    this.restitution = restitution;
    yielding = layout.yielding();
    evenYielding = layout.evenYielding();
    rank = new Projection(Layout.rows(layout.joints, start.q(), start.v()), evenYielding).rank();
    size = layout.size();
    mass = layout.mass();
    falling = new double[yielding.length];
    double drop = size * layout.links().size();
    double fastest = 0;
    double shortest = size;
    for (Link link : layout.links()) {
      Anchor centre = link.at(0);
      falling[3 * link.index() + 1] = -gravity * link.mass() / link.movingMass();
      double own =
          centre.centre(start.v()).getNorm() + Math.abs(centre.spin(start.v())) * link.length();
      fastest = Math.max(fastest, own);
      shortest = Math.min(shortest, link.length());
      drop = layout.contacts.isEmpty() ? drop : Math.max(drop, centre.centre(start.q()).getY());
    }
    for (Layout.Blow blow : layout.blows()) {
      fastest += 2 * blow.impulse().getNorm() * yielding[3 * blow.anchor().body()];
    }
    speed = Math.max(0.1 * size, fastest + Math.sqrt(2 * gravity * drop));
    rate = speed / shortest;
  }

  double kinetic(double[] v) {
    return IntStream.range(0, v.length).mapToDouble(i -> v[i] * v[i] / yielding[i]).sum() / 2;
  }

  private List<Constraint> holding(Phase now) {
    List<Constraint> holding = new ArrayList<>(layout.joints);
    for (int i = 0; i < layout.contacts.size(); i++) {
      if (now.rests(i)) {
        holding.add(layout.contacts.get(i));
      }
    }
    return holding;
  }

  private double needed(Constraint.Row row) {
    return -row.bias() - row.times(falling);
  }

  Forces forces(Phase now) {
    List<Constraint.Row> rows = Layout.rows(holding(now), now.q(), now.v());
    Projection.Answer answer =
        new Projection(rows, yielding, layout.joints.size(), rank)
            .giving(Projection.each(rows, this::needed));
    return new Forces(rows, Projection.plus(falling, 1, answer.change()), answer.multipliers());
  }

  /**
   * How far the joints are from a dead point, from 0 to 1. If they start at one, a row that seemed
   * redundant is not, and its gap opens.
   */
  double clearance(Forces forces) {
    List<Constraint.Row> joints = forces.rows.subList(0, layout.joints.size());
    boolean torn =
        rank < joints.size() && joints.stream().anyMatch(row -> Math.abs(row.gap()) > TORN * size);
    return torn ? 0 : new Projection(joints, evenYielding, joints.size(), rank).weakest();
  }

  void derive(Phase now, Phase rates) {
    Forces forces = forces(now);
    double[] v = now.v();
    rates.move(v, forces.acceleration);
    for (Link link : layout.links()) {
      rates.roll(link.index(), link.shape() == Link.Shape.DISK ? rolling(link, now.q(), v) : 0);
    }
    double nearness = Math.max(0, 0.2 / Math.max(DEAD / 4, clearance(forces)) - 1);
    rates.set(Phase.Note.WARINESS, 1e-7 * rate * nearness);
  }

  /** A disk's rate about its axle. */
  static double rolling(Link link, double[] q, double[] v) {
    return 2 * link.at(0).axis(q).dotProduct(link.at(0).centre(v)) / link.length();
  }

  /** How far a contact sinks before it counts as struck. It is well above rounding. */
  private double skin(double[] q) {
    return 1e-12 * (size + Math.sqrt(Projection.dot(q, q)));
  }

  private double untilBlow(double time, Phase now) {
    int next = (int) now.get(Phase.Note.BLOWS_STRUCK);
    return next < layout.blows().size() ? rate * (layout.blows().get(next).time() - time) : 1;
  }

  double untilChange(double time, Phase now) {
    if (time < 0 || now.get(Phase.Note.STOP) > 0) {
      return 1;
    }
    Forces forces = forces(now);
    double least =
        Math.min(untilBlow(time, now), rate * (now.get(Phase.Note.NEXT_PROJECTION) - time));
    least = Math.min(least, clearance(forces) / DEAD - 1);
    for (int i = layout.joints.size(); i < forces.rows.size(); i++) {
      least = Math.min(least, forces.multipliers[i] / (mass * speed * rate) + 1e-11);
    }
    double[] q = now.q();
    double[] v = now.v();
    for (int i = 0; i < layout.contacts.size(); i++) {
      if (!now.rests(i)) {
        least = Math.min(least, (layout.contacts.get(i).at(q, v).gap() + skin(q)) / size);
      }
    }
    return least;
  }

  /** Puts the motion back on its constraints, strikes what is due, and finds what rests. */
  Mechanism.Jump change(double time, Phase now) {
    now.add(Phase.Note.CHANGES, 1);
    if (clearance(forces(now)) <= DEAD * (1 + 1e-9)) {
      stop(now, Linkage.Stop.DEAD_POINT);
      return Mechanism.Jump.NONE;
    }
    if (now.get(Phase.Note.NEXT_PROJECTION) <= time) {
      now.set(Phase.Note.NEXT_PROJECTION, time + PROJECTION_EVERY / rate);
      now.set(Phase.Note.CHANGES, 0);
    }
    List<Constraint> touching = touching(now);
    List<Constraint> closed = Stream.concat(layout.joints.stream(), touching.stream()).toList();
    double[] q = Projection.plus(now.q(), 1, Assembly.closing(closed, now.q(), yielding));
    now.move(q, Assembly.allowed(Layout.rows(holding(now), q, now.v()), now.v(), yielding));
    Mechanism.Jump jump = strike(time, now, touching);
    if (settle(now, touching) && jump.equals(Mechanism.Jump.NONE)) {
      now.setOnce(Phase.Note.FIRST_RELEASE, time);
    }
    if (now.get(Phase.Note.CHANGES) > MOST_CHANGES) {
      stop(now, Linkage.Stop.JAMMED);
    }
    return jump;
  }

  @SuppressWarnings("EnumOrdinal") // The solver keeps only numbers.
  static void stop(Phase now, Linkage.Stop why) {
    now.set(Phase.Note.STOP, why.ordinal());
  }

  List<Constraint> touching(Phase now) {
    double[] q = now.q();
    return IntStream.range(0, layout.contacts.size())
        .filter(i -> now.rests(i) || layout.contacts.get(i).at(q, now.v()).gap() < 10 * skin(q))
        .mapToObj(layout.contacts::get)
        .toList();
  }

  /** Each impulse does work at the mean of the speeds before and after it (Kelvin's rule). */
  private Mechanism.Jump strike(double time, Phase now, List<Constraint> touching) {
    double[] q = now.q();
    double[] before = now.v();
    double[] blow = new double[q.length];
    while (untilBlow(time, now) <= 0) {
      Layout.Blow due = layout.blows().get((int) now.get(Phase.Note.BLOWS_STRUCK));
      blow = Projection.plus(blow, 1, due.anchor().along(due.impulse(), q));
      now.add(Phase.Note.BLOWS_STRUCK, 1);
    }
    List<Constraint.Row> contacts = Layout.rows(touching, q, before);
    double approach = contacts.stream().mapToDouble(row -> -row.times(before)).max().orElse(0);
    if (approach <= 1e-13 * speed && Projection.dot(blow, blow) == 0) {
      return Mechanism.Jump.NONE;
    }
    double bounce = approach > SLOWEST_BOUNCE * speed ? restitution : 0;
    if (approach > SLOWEST_BOUNCE * speed) {
      now.setOnce(Phase.Note.FIRST_IMPACT, time);
    }
    double[] free = before.clone();
    for (int i = 0; i < free.length; i++) {
      free[i] += yielding[i] * blow[i];
    }
    Optional<Pushing> found =
        Pushing.of(
            Layout.rows(layout.joints, q, before),
            contacts,
            row -> -bounce * row.times(before) - row.times(free),
            yielding,
            1e-12 * speed);
    if (found.isEmpty()) {
      stop(now, Linkage.Stop.JAMMED);
      return Mechanism.Jump.NONE;
    }
    Projection.Answer answer = found.get().answer();
    now.move(q, Projection.plus(free, 1, answer.change()));
    double[] sum = Projection.plus(before, 1, now.v());
    double[] closing = Projection.each(found.get().rows(), row -> -row.times(sum) / 2);
    double work = Projection.dot(blow, sum) / 2;
    now.add(Phase.Note.BLOWS_WORK, work);
    return new Mechanism.Jump(work, Projection.dot(answer.multipliers(), closing));
  }

  /** Finds which of the contacts that touch now rest, and says if one that rested has let go. */
  boolean settle(Phase now, List<Constraint> touching) {
    double[] q = now.q();
    double[] v = now.v();
    List<Constraint> still =
        touching.stream().filter(one -> Math.abs(one.at(q, v).times(v)) < 1e-9 * speed).toList();
    List<Constraint.Row> contacts = Layout.rows(still, q, v);
    Optional<Pushing> found =
        Pushing.of(
            Layout.rows(layout.joints, q, v),
            contacts,
            this::needed,
            yielding,
            1e-12 * speed * rate);
    if (found.isEmpty()) {
      stop(now, Linkage.Stop.JAMMED);
      return false;
    }
    boolean released = false;
    for (int i = 0; i < layout.contacts.size(); i++) {
      int place = still.indexOf(layout.contacts.get(i));
      boolean rests = place >= 0 && found.get().rows().contains(contacts.get(place));
      released |= now.rests(i) && !rests;
      now.rest(i, rests);
    }
    return released;
  }
}
