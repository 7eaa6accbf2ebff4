package org.polhode.stage.ascent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.MechanismState;
import org.polhode.math.Attitude;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Planet;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.ascent.Ascent;
import org.polhode.system.ascent.Coast;
import org.polhode.system.ascent.Flight;
import org.polhode.system.ascent.World;
import org.polhode.system.kit.Earth;
import org.polhode.system.kit.UsualLayers;

/**
 * The whole path, to scale. A flight that goes far is framed by its burn at first, and the view
 * draws back after burnout.
 */
final class PathView {
  static final Colour GRASS = Colour.of(0x4F7F58);
  private static final double WIDTH = 3;
  private static final double CRAFT = 0.44;

  private static final Comparator<Flight> BY_HEIGHT = Comparator.comparingDouble(Flight::height);

  /** A planet of a greater radius on screen is drawn as a strip of ground. */
  private static final double LARGEST_GLOBE = 25;

  /** The globe as it is seen with the pad on top, in the north of Canada. Built on demand. */
  private static final class Turned {
    static final Planet.Face FACE = face();
  }

  /** What is framed: a centre, and the longer side about it, in metres. */
  private record Window(Vector3D centre, double size) {
    static Window about(Stream<Vector3D> places) {
      List<Vector3D> all = places.toList();
      DoubleSummaryStatistics x = all.stream().mapToDouble(Vector3D::getX).summaryStatistics();
      DoubleSummaryStatistics y = all.stream().mapToDouble(Vector3D::getY).summaryStatistics();
      return new Window(
          new Vector3D((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2, 0),
          Math.max(10, Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin())));
    }

    Window towards(Window other, double share) {
      return new Window(
          new Vector3D(1 - share, centre, share, other.centre), size + share * (other.size - size));
    }

    /** Whether the names of two places would overlap. */
    boolean crowds(Vector3D one, Vector3D other) {
      Vector3D apart = one.subtract(other);
      return Math.abs(apart.getX()) < 0.3 * size && Math.abs(apart.getY()) < 0.07 * size;
    }

    /** From metres to the scene. */
    Placement fit() {
      return Placement.IDENTITY.scaled(WIDTH / size).at(centre.scalarMultiply(-WIDTH / size));
    }

    Window holding(Vector3D place) {
      return new Window(centre, Math.max(size, 2 * place.subtract(centre).getNormInf()));
    }
  }

  private final Ascent ascent;
  private final RocketModel model;
  private final Itinerary itinerary;
  private final Window burn;
  private final Window whole;
  private final Flight summit;
  private final Optional<Coast> conic;

  PathView(Ascent ascent, RocketModel model, Itinerary itinerary) {
    this.ascent = ascent;
    this.model = model;
    this.itinerary = itinerary;
    burn = Window.about(itinerary.powered().flights().stream().map(Flight::place));
    whole = Window.about(itinerary.flights().map(Flight::place));
    summit = itinerary.flights().max(BY_HEIGHT).orElseThrow();
    conic =
        itinerary
            .coast()
            .map(route -> route.flights().get(0))
            .map(end -> ascent.world().coast(end.place(), end.velocity()));
  }

  private static Planet.Face face() {
    Vector3D up = new Vector3D(Math.toRadians(-94), Math.toRadians(58));
    Vector3D right =
        up.crossProduct(new Vector3D(Math.toRadians(13), Math.toRadians(10))).normalize();
    return Planet.Face.USUAL.turnedBy(Attitude.ofAxes(right, up).inverse());
  }

  static double eased(double share) {
    double within = Math.max(0, Math.min(1, share));
    return within * within * (3 - 2 * within);
  }

  static String length(double metres) {
    return Flight.unitFor(metres).format(metres, 3);
  }

  /** How far the view has drawn back, from 0 to 1. */
  private double out(Shot shot) {
    return fate() == Coast.Fate.FALLS && whole.size < 20 * burn.size
        ? 1
        : eased(2 * (shot.time() / ascent.rocket().burnout() - 1));
  }

  private Window window(Shot shot) {
    return burn.towards(whole, out(shot)).holding(Flight.of(shot.state()).place());
  }

  /** Only the rocket, where the view of another run puts it. */
  void drawBeside(Shot shot, PathView leader, Shot followed) {
    drawRocket(shot, leader.window(followed));
  }

  void draw(Shot shot) {
    Window window = window(shot);
    Sketch map = shot.space().in(window.fit());
    drawGround(map, window);
    if (shot.foretells(UsualLayers.PATH)) {
      drawAhead(shot, map, window, out(shot) == 1);
    }
    if (shot.shows(UsualLayers.PATH)) {
      drawFlown(shot, map, Flight.of(shot.state()));
    }
    drawRocket(shot, window);
  }

  private void drawRocket(Shot shot, Window window) {
    Flight flight = Flight.of(shot.state());
    int lowest = model.lowest(flight.stage());
    double size = CRAFT / Math.pow(1 - model.foot(lowest), 0.6);
    Sketch craft =
        shot.space()
            .in(
                RocketModel.placed(
                    flight.heading(),
                    size,
                    model.foot(lowest),
                    window.fit().point(flight.place()).add(RocketModel.along(0.04))));
    model.stack(craft, lowest);
    if (flight.thrust() > 0 && !((MechanismState) shot.state()).stopped()) {
      model.flame(craft, lowest, WIDTH / window.size * flight.height() / size);
    }
  }

  private void drawGround(Sketch map, Window window) {
    double unit = window.size / WIDTH;
    if (ascent.world() == World.ROUND && Earth.RADIUS < LARGEST_GLOBE * unit) {
      // A large globe is flattened along the line of sight, or it would swallow the eye.
      Vector3D radii = new Vector3D(Earth.RADIUS, Earth.RADIUS, Math.min(Earth.RADIUS, 1.5 * unit));
      Planet.draw(
          map.in(
              Placement.IDENTITY
                  .stretched(radii)
                  .at(new Vector3D(0, -Earth.RADIUS, 0))
                  .scaled(1.003)),
          Turned.FACE);
      return;
    }
    int pieces = ascent.world() == World.ROUND ? 8 : 1;
    for (int i = 0; i < pieces; i++) {
      double length = 3.4 * unit / pieces;
      Vector3D place =
          ascent.world().ground(window.centre.getX() + length * (i + 0.5 - pieces / 2.0));
      map.matte(
          Mesh.BOX,
          RocketModel.placed(ascent.world().up(place), 1, 0.03 * unit, place)
              .stretched(new Vector3D(1.01 * length, 0.7 * unit, 0.06 * unit)),
          GRASS);
    }
  }

  private void drawAhead(Shot shot, Sketch map, Window window, boolean whole) {
    map.curve(itinerary.powered().points(), shot.colour(Meaning.FORCE).faded(0.45), 1.5, i -> 1);
    itinerary
        .coast()
        .filter(route -> whole)
        .ifPresent(
            route ->
                map.curve(
                    route.points(), shot.colour(Meaning.POLHODE).faded(0.6), 1.5, Sketch.DASHED));
    List<Vector3D> named = new ArrayList<>();
    if (whole && summit.height() > 0 && fate() != Coast.Fate.ESCAPES) {
      Route last = itinerary.coast().orElse(itinerary.powered());
      if (!summit.equals(last.last())) {
        mark(map, fate() == Coast.Fate.ORBITS ? "apogee " : "summit ", summit, named);
      }
      if (fate() == Coast.Fate.ORBITS) {
        mark(map, "perigee ", last.flights().stream().min(BY_HEIGHT).orElseThrow(), named);
      }
    }
    List<Flight> burnouts = itinerary.burnouts();
    for (int stage = burnouts.size() - 1; stage >= 0; stage--) {
      Vector3D place = burnouts.get(stage).place();
      map.dots(Points.of(List.of(place)), shot.colour(Meaning.FORCE), 8);
      boolean crowded = named.stream().anyMatch(other -> window.crowds(place, other));
      boolean beneath = crowded && stage == burnouts.size() - 1 && ascent.world() == World.FLAT;
      if ((beneath || !crowded) && burnouts.get(stage).phase() != Flight.Phase.ON_PAD) {
        String name = ascent.rocket().stages().size() == 1 ? "burnout" : "burnout " + (stage + 1);
        boolean steep = burnouts.get(stage).heading().getY() > 0.7;
        map.tag(
            name,
            place,
            shot.colour(Meaning.FORCE),
            steep ? 42 : 0,
            steep ? 0 : beneath ? 16 : -22,
            12);
        named.add(place);
      }
    }
  }

  private Coast.Fate fate() {
    return conic.map(Coast::fate).orElse(Coast.Fate.FALLS);
  }

  /** With its name and height on the side away from the planet. */
  private void mark(Sketch map, String name, Flight at, List<Vector3D> named) {
    Colour ink = map.theme().ink();
    map.dots(Points.of(List.of(at.place())), ink, 7);
    double down = ascent.world().up(at.place()).getY() < 0 ? 18 : -18;
    map.tag(name + length(at.height()), at.place(), ink, 0, down, 12);
    named.add(at.place());
  }

  private void drawFlown(Shot shot, Sketch map, Flight flight) {
    double coasted = shot.time() - ascent.rocket().burnout();
    map.curve(
        itinerary.powered().until(shot.time(), flight.place()),
        shot.colour(Meaning.FORCE),
        2.6,
        i -> 1);
    map.key("Burning", shot.colour(Meaning.FORCE));
    map.key("Coasting", shot.colour(Meaning.POLHODE));
    itinerary
        .coast()
        .filter(route -> coasted > 0)
        .ifPresent(
            route ->
                map.curve(
                    route.until(coasted, flight.place()),
                    shot.colour(Meaning.POLHODE),
                    2.6,
                    i -> 1));
    int dropped = Math.min(flight.stage(), ascent.rocket().stages().size() - 1);
    for (Itinerary.Debris spent : itinerary.debris().stream().limit(dropped).toList()) {
      Vector3D place = spent.placeAt(shot.time());
      Colour muted = map.theme().muted();
      map.curve(spent.route().until(shot.time() - spent.droppedAt(), place), muted, 1.2, i -> 1);
      map.dots(Points.of(List.of(place)), muted, 7);
      map.key("Spent stage", muted);
    }
  }
}
