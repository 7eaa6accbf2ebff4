package org.polhode.system.linkage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** What a linkage is made of, and the constraints that follow from it. */
public final class Layout {
  /** A pin, with its place on the ground if it is fixed there. */
  public record Pin(Anchor anchor, Optional<Vector2D> ground) {}

  /** A line through a point. It holds its slider, or is a wall that pushes along its normal. */
  public record Track(Vector2D point, Vector2D normal, Optional<Anchor> slider) {}

  /** An impulse, in N·s. */
  public record Blow(double time, Anchor anchor, Vector2D impulse) {}

  private final List<Link> links = new ArrayList<>();
  private final List<Pin> pins = new ArrayList<>();
  private final List<Track> tracks = new ArrayList<>();
  private final List<Anchor> wheels = new ArrayList<>();
  private final List<Blow> blows = new ArrayList<>();
  private final List<List<Integer>> pinned = new ArrayList<>();

  /** These always hold. */
  final List<Constraint> joints = new ArrayList<>();

  /** These can only push. */
  final List<Constraint> contacts = new ArrayList<>();

  /** These hold for the starting position alone: a point starts against its wall. */
  final List<Constraint> leaning = new ArrayList<>();

  Layout(Settings settings) {
    for (Settings body : settings.get(LinkageKeys.BODIES)) {
      Link.Shape shape = body.get(LinkageKeys.SHAPE);
      double mass = body.get(LinkageKeys.MASS);
      double length = body.get(LinkageKeys.LENGTH);
      double gyration = body.find(LinkageKeys.GYRATION).map(k -> k * k).orElse(shape.gyration);
      links.add(new Link(links.size(), shape, mass, length, gyration * mass * length * length));
      if (shape == Link.Shape.DISK) {
        joints.add(new Constraint.NoSkid(new Anchor(links.size() - 1, 0)));
      }
    }
    link(settings, LinkageKeys.CHOSEN);
    each(settings, LinkageKeys.PINS, this::pin);
    each(settings, LinkageKeys.GUIDES, guide -> guide(guide, settings.get(LinkageKeys.WALLS)));
    each(settings, LinkageKeys.WHEELS, wheel -> wheels.add(anchor(wheel)));
    wheels.forEach(wheel -> joints.add(new Constraint.NoSkid(wheel)));
    double strength = LinkageKeys.STRENGTH.in(settings);
    each(settings, LinkageKeys.BLOWS, blow -> blow(blow, strength));
    blows.sort(Comparator.comparingDouble(Blow::time));
    if (settings.get(LinkageKeys.FLOOR)) {
      wall(Vector2D.ZERO, new Vector2D(0, 1));
    }
    List<Link> round = links.stream().filter(Link::isRound).toList();
    for (Link one : round) {
      round.stream()
          .filter(other -> other.index() > one.index())
          .filter(other -> !pinned.contains(List.of(one.index(), other.index())))
          .map(
              other ->
                  new Constraint.Apart(one.at(0), other.at(0), (one.length() + other.length()) / 2))
          .forEach(contacts::add);
    }
  }

  private static void each(
      Settings settings, Parameter<List<Settings>> key, Consumer<Settings> add) {
    List<Settings> tables = settings.get(key);
    for (int i = 0; i < tables.size(); i++) {
      try {
        add.accept(tables.get(i));
      } catch (BadInputException e) {
        throw e.reworded(key + "[" + (i + 1) + "]." + e.key().orElse(""), e.explanation());
      }
    }
  }

  private Link link(Settings table, Parameter<Integer> key) {
    int number = table.get(key);
    if (number > links.size()) {
      throw new BadInputException(
          key.key(), "There is no body " + number + ": the last is " + links.size() + ".");
    }
    return links.get(number - 1);
  }

  private Anchor anchor(Settings table) {
    return link(table, LinkageKeys.BODY).at(table.get(LinkageKeys.AT));
  }

  private void blow(Settings table, double strength) {
    Vector2D impulse = table.get(LinkageKeys.IMPULSE).scalarMultiply(strength);
    blows.add(new Blow(table.get(LinkageKeys.TIME), anchor(table), impulse));
  }

  private void pin(Settings table) {
    Anchor anchor = anchor(table);
    List<Vector2D> axes = List.of(new Vector2D(1, 0), new Vector2D(0, 1));
    if (!table.has(LinkageKeys.TO)) {
      if (table.has(LinkageKeys.TO_AT)) {
        throw new BadInputException("to", "This key is missing: to_at is a point on that body.");
      }
      Vector2D point = table.get(LinkageKeys.POINT);
      pins.add(new Pin(anchor, Optional.of(point)));
      axes.forEach(axis -> joints.add(new Constraint.OnLine(anchor, axis, axis.dotProduct(point))));
      return;
    }
    Anchor other = link(table, LinkageKeys.TO).at(table.get(LinkageKeys.TO_AT));
    if (other.body() == anchor.body() || table.has(LinkageKeys.POINT)) {
      throw new BadInputException(
          "to", "A pin joins its body either to another body, or to a point of the ground.");
    }
    pins.add(new Pin(anchor, Optional.empty()));
    pinned.add(Stream.of(anchor.body(), other.body()).sorted().toList());
    axes.forEach(axis -> joints.add(new Constraint.Together(anchor, other, axis)));
  }

  private void guide(Settings table, boolean oneSided) {
    double angle = table.get(LinkageKeys.DIRECTION);
    Vector2D normal = new Vector2D(-Math.sin(angle), Math.cos(angle));
    Vector2D point = table.get(LinkageKeys.POINT);
    Anchor anchor = anchor(table);
    double level = normal.dotProduct(point);
    if (oneSided) {
      Link link = links.get(anchor.body());
      leaning.add(
          touches(link, normal, level).size() == 1
              ? touches(link, normal, level).get(0)
              : new Constraint.OnLine(anchor, normal, level));
      wall(point, normal);
    } else {
      joints.add(new Constraint.OnLine(anchor, normal, level));
      tracks.add(new Track(point, normal, Optional.of(anchor)));
    }
  }

  private void wall(Vector2D point, Vector2D normal) {
    Track wall = new Track(point, normal, Optional.empty());
    if (tracks.stream()
        .noneMatch(
            t -> t.slider.isEmpty() && t.normal.distance(normal) + t.point.distance(point) == 0)) {
      tracks.add(wall);
      links.forEach(link -> contacts.addAll(touches(link, normal, normal.dotProduct(point))));
    }
  }

  /** Where a body can touch a wall: with its rim, or with either end. */
  private static List<Constraint> touches(Link link, Vector2D normal, double level) {
    return link.isRound()
        ? List.of(new Constraint.OnLine(link.at(0), normal, level + link.length() / 2))
        : List.of(
            new Constraint.OnLine(link.at(-1), normal, level),
            new Constraint.OnLine(link.at(1), normal, level));
  }

  public List<Link> links() {
    return links;
  }

  public List<Pin> pins() {
    return pins;
  }

  public List<Track> tracks() {
    return tracks;
  }

  public List<Anchor> wheels() {
    return wheels;
  }

  /** In order of time. */
  public List<Blow> blows() {
    return blows;
  }

  /** The length of the longest body. */
  public double size() {
    return links.stream().mapToDouble(Link::length).max().orElseThrow();
  }

  public double mass() {
    return links.stream().mapToDouble(Link::mass).sum();
  }

  /** The diagonal of M⁻¹. */
  double[] yielding() {
    return IntStream.range(0, 3 * links.size())
        .mapToDouble(
            i -> 1 / (i % 3 == 2 ? links.get(i / 3).moment() : links.get(i / 3).movingMass()))
        .toArray();
  }

  /** The same as if all the bodies weighed alike, for questions of geometry alone. */
  double[] evenYielding() {
    return IntStream.range(0, 3 * links.size())
        .mapToDouble(i -> i % 3 == 2 ? Math.pow(2 / links.get(i / 3).length(), 2) : 1)
        .toArray();
  }

  static List<Constraint.Row> rows(List<Constraint> constraints, double[] q, double[] v) {
    List<Constraint.Row> rows = new ArrayList<>(constraints.size());
    constraints.forEach(constraint -> rows.add(constraint.at(q, v)));
    return rows;
  }
}
