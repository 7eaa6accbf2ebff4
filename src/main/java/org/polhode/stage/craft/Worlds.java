package org.polhode.stage.craft;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.Orbiter;

/** Moons and planets, each about the size of the unit ball. Their markings are illustrative. */
final class Worlds {
  private static final Colour SUN = Colour.of(0xFFC53D);
  private static final Colour SATURN = Colour.of(0xE3C88F);
  private static final Mesh INNER_RING = Mesh.tube(0.68);
  private static final Mesh OUTER_RING = Mesh.tube(0.9);
  private static final Vector3D ROUND = new Vector3D(1, 1, 1);

  /** Hyperion's half-widths: it is longest along yaw, and shortest along its spin. */
  private static final Vector3D POTATO = new Vector3D(0.74, 0.6, 1.05);

  /** A round patch, by its direction from the centre and its radius. */
  private record Patch(Vector3D towards, double radius) {}

  private static final List<Patch> CRATERS = scattered(34, 0.07, 0.17);
  private static final List<Patch> LUMPS = scattered(11, 0.5, 0.6);

  /** The Moon's seas, on the side that faces the Earth. */
  private static final List<Patch> SEAS =
      List.of(
          new Patch(new Vector3D(0.35, 0.5, -0.8), 0.3),
          new Patch(new Vector3D(-0.25, 0.45, -0.85), 0.22),
          new Patch(new Vector3D(-0.45, 0.1, -0.9), 0.24),
          new Patch(new Vector3D(0.7, 0.05, -0.7), 0.32),
          new Patch(new Vector3D(0.25, -0.35, -0.9), 0.2));

  private Worlds() {}

  /** Spread like a sunflower's seeds, and then shaken. */
  private static List<Patch> scattered(int count, double least, double most) {
    Random random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Patch(
                    new Vector3D(
                        2.4 * i + 0.6 * random.nextDouble(), Math.asin(2 * (i + 0.5) / count - 1)),
                    least + (most - least) * Math.pow(random.nextDouble(), 2)))
        .toList();
  }

  /** The name of what a subject orbits. */
  static String centreOf(Orbiter.Subject subject) {
    return switch (subject) {
      case HYPERION -> "Saturn";
      case MERCURY -> "Sun";
      case MOON, SATELLITE -> "Earth";
    };
  }

  /** What a subject orbits, with its poles on z. */
  static void drawCentre(Orbiter.Subject subject, Sketch sketch) {
    switch (subject) {
      case HYPERION -> {
        sketch.surface(
            Mesh.SPHERE, Placement.IDENTITY.stretched(new Vector3D(1.5, 1.5, 1.35)), SATURN);
        sketch.surface(
            INNER_RING,
            Placement.IDENTITY.stretched(new Vector3D(2.8, 2.8, 0.01)),
            Colour.of(0xD8C7A3));
        sketch.surface(
            OUTER_RING,
            Placement.IDENTITY.stretched(new Vector3D(3.3, 3.3, 0.01)),
            Colour.of(0xA89878));
      }
      case MERCURY -> {
        sketch.marker(Mesh.SPHERE, Placement.IDENTITY.scaled(2), SUN);
        sketch.glassBall(Placement.IDENTITY.scaled(1.12), SUN, 0.15);
      }
      default -> Globe.draw(sketch);
    }
  }

  /** A moon or a planet, in its body axes. */
  static void draw(Orbiter.Subject subject, Sketch body) {
    boolean lumpy = subject == Orbiter.Subject.HYPERION;
    Colour rock =
        Colour.of(lumpy ? 0xC9A57C : subject == Orbiter.Subject.MOON ? 0xCFCFCB : 0xA89C90);
    Colour dark = rock.mixed(Colour.of(0x202024), 0.5);
    Sketch ball = body.in(Placement.IDENTITY.stretched(lumpy ? POTATO : ROUND.scalarMultiply(0.8)));
    ball.surface(Mesh.SPHERE, Placement.IDENTITY.scaled(2), rock);
    for (Patch lump : lumpy ? LUMPS : List.<Patch>of()) {
      ball.surface(
          Mesh.SPHERE,
          Placement.IDENTITY.scaled(2 * lump.radius).at(lump.towards.scalarMultiply(0.55)),
          rock);
    }
    CRATERS.forEach(crater -> paint(ball, crater, dark));
    if (subject == Orbiter.Subject.MOON) {
      SEAS.forEach(sea -> paint(ball, sea, dark));
    }
  }

  /** A lens that just breaks the surface. It is a marker, so that a ghost leaves it out. */
  private static void paint(Sketch ball, Patch patch, Colour colour) {
    double sag = 1 - Math.sqrt(1 - patch.radius * patch.radius);
    ball.marker(
        Mesh.BEAD,
        Placement.facing(patch.towards)
            .stretched(new Vector3D(2 * patch.radius, 2 * patch.radius, 2 * sag + 0.02))
            .at(Vectors.direction(patch.towards).scalarMultiply(1 - sag)),
        colour);
  }
}
