package org.polhode.stage.table;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.math.Vectors;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.table.Toy;

/** The toys' looks. Each is made to fit the unit ball, and stretched to the toy's ellipsoid. */
final class ToyModel {
  private static final Colour WOOD = Colour.of(0xE0B27A);
  private static final Colour WALNUT = Colour.of(0x9A5F35);
  private static final Colour SHELL = Colour.of(0xEBC9A2);
  private static final Colour CHROME = Colour.of(0xE4EAF2);

  /** The latitude at which a top's ball is cut away for its stem. */
  private static final double CUT = 30;

  /** How much narrower an egg is drawn towards its point. */
  private static final double TAPER = 0.11;

  /** A disk's drawn thickness, in radii. */
  private static final double THICK = 0.2;

  /** The share of a celt's mass in each of its two weights. */
  private static final double WEIGHT = 0.006;

  private static final Mesh[] BANDS = {
    belt(-90, -52, 0),
    belt(-52, -42, 0),
    belt(-42, -16, 0),
    belt(-16, -9, 0),
    belt(-9, -4, 0),
    belt(-4, 13, 0),
    belt(13, CUT, 0)
  };
  private static final Mesh HOLLOW =
      Mesh.turned(
          List.of(
              new Vector3D(0, Math.toRadians(CUT)),
              new Vector3D(0.78, 0, 0.5),
              new Vector3D(0.7, 0, 0.36),
              new Vector3D(0.45, 0, 0.22),
              new Vector3D(0.1, 0, 0.18)));
  private static final Mesh HULL = belt(-90, 0, 0);
  private static final Mesh EGG = belt(-90, 90, TAPER);
  private static final int SPECK_COUNT = 40;
  private static final List<Placement> SPECKS =
      IntStream.range(0, SPECK_COUNT).mapToObj(ToyModel::speck).toList();
  private static final List<Mesh> FOIL =
      IntStream.range(0, 12)
          .mapToObj(i -> Mesh.cone(Points.of(5, j -> new Vector3D((i - j / 4.0) * Math.PI / 6, 0))))
          .toList();
  private static final int[] SHEEN = {0xF4F8FF, 0x9FD4F0, 0x7C8CB8, 0xC9B4EC, 0xF6E2B0, 0xA9B6C8};

  private ToyModel() {}

  /** The part of the ball between two latitudes, in degrees. */
  private static Mesh belt(double from, double to, double taper) {
    int rows = (int) Math.ceil((to - from) / 7.5);
    return Mesh.turned(
        IntStream.rangeClosed(0, rows)
            .mapToObj(i -> surface(0, Math.toRadians(from + (to - from) * i / rows), taper))
            .toList());
  }

  private static Vector3D surface(double longitude, double latitude, double taper) {
    Vector3D ball = new Vector3D(longitude, latitude);
    return Vectors.with(ball.scalarMultiply(1 - taper * ball.getZ()), 2, ball.getZ());
  }

  /** In body axes about the centre of mass, in m. {@code up} is γ. */
  static void draw(Sketch body, Toy toy, Vector3D up) {
    Vector3D axes = toy.semiAxes();
    Placement shape =
        Placement.IDENTITY
            .stretched(Vectors.with(axes, 2, Math.max(axes.getZ(), toy.reach() / 100)))
            .at(toy.centre());
    // How far round the contact is onto the part of the ellipsoid that the toy leaves out.
    double bare = 0;
    switch (toy.look()) {
      case TOP -> {
        top(body.in(shape));
        bare = Math.min(-up.getZ() - 0.4, 3 * (up.getZ() + 0.99));
      }
      case CELT -> {
        celt(body, shape, toy);
        bare = -up.getZ();
      }
      case DISK -> {
        disk(
            body.in(
                Placement.IDENTITY.stretched(Vectors.with(axes, 2, toy.reach())).at(toy.centre())),
            up);
        bare = toy.isThin() ? 0 : 1;
      }
      case EGG -> egg(body.in(shape));
    }
    if (bare > 0) {
      body.outline(shape, body.theme().muted().faded(Math.min(1, 10 * bare)));
    }
  }

  /** Its stem ends on the ball, so that it stands on the table when the top is upside down. */
  private static void top(Sketch ball) {
    Colour red = ball.theme().of(Finish.PAINT);
    Colour blue = ball.theme().of(Finish.SCREEN);
    List<Colour> paints = List.of(WOOD, blue, WOOD, blue, WOOD, red, WOOD);
    for (int i = 0; i < BANDS.length; i++) {
      ball.surface(BANDS[i], Placement.IDENTITY, paints.get(i));
    }
    ball.surface(HOLLOW, Placement.IDENTITY, WOOD.mixed(WALNUT, 0.45));
    ball.surface(Mesh.CYLINDER, placed(0.26, 0.26, 0.74, 0.52), WOOD);
    ball.surface(Mesh.CYLINDER, placed(0.28, 0.28, 0.12, 0.87), red);
    ball.surface(Mesh.BEAD, placed(0.28, 0.28, 0.14, 0.93), red);
    for (int i = 0; i < 3; i++) {
      ball.surface(
          Mesh.CYLINDER,
          spot(surface(2 * Math.PI * i / 3, 0.08, 0), 0.18),
          ball.theme().of(Finish.PAPER));
    }
  }

  private static Placement placed(double x, double y, double z, double height) {
    return Placement.IDENTITY.stretched(new Vector3D(x, y, z)).at(new Vector3D(0, 0, height));
  }

  private static Placement spot(Vector3D at, double size) {
    return Placement.facing(at).stretched(new Vector3D(size, size, 0.012)).at(at);
  }

  /** Its weights stand where two such would give the tensor its xy entry, as far as they fit. */
  private static void celt(Sketch body, Placement shape, Toy toy) {
    Sketch hull = body.in(shape);
    hull.surface(HULL, Placement.IDENTITY, WALNUT);
    hull.surface(Mesh.DRUM, placed(2, 2, 0.04, 0), WALNUT);
    hull.surface(Mesh.DRUM, placed(1.93, 1.78, 0.04, 0.02), WOOD);
    hull.surface(Mesh.BOX, placed(1.9, 0.05, 0.04, 0.03), WALNUT);
    double beam = toy.semiAxes().getY();
    double along = 0.5 * toy.semiAxes().getX();
    double wanted = -toy.inertia().tensor().get(0).getY() / (2 * WEIGHT * toy.mass() * along);
    double across = Math.max(-0.55 * beam, Math.min(0.55 * beam, wanted));
    double size = 0.3 * Math.min(beam, along);
    for (int end : new int[] {-1, 1}) {
      Hardware weight =
          new Hardware(body)
              .in(
                  Placement.IDENTITY
                      .scaled(size * 10)
                      .at(toy.centre().add(new Vector3D(end * along, end * across, 0))));
      weight.drum(0, 0.1, 0.1, end > 0 ? Finish.PAINT : Finish.STEEL);
      weight.ball(new Vector3D(0, 0, 0.1), 0.06, Finish.BRASS);
    }
  }

  /** The model's disk has no thickness, so the drawn one has its own on the side that is up. */
  private static void disk(Sketch plane, Vector3D up) {
    double middle = THICK / 2 * Math.max(-1, Math.min(1, 3 * up.getZ()));
    plane.surface(Mesh.DRUM, placed(2, 2, THICK, middle), CHROME);
    for (int side : new int[] {-1, 1}) {
      Placement face = placed(0.86, 0.86 * side, side, middle + side * (THICK / 2 + 0.004));
      for (int i = 0; i < FOIL.size(); i++) {
        plane.marker(FOIL.get(i), face, Colour.of(SHEEN[i % SHEEN.length]));
      }
    }
    plane.surface(Mesh.CYLINDER, placed(0.24, 0.24, THICK + 0.02, middle), CHROME);
  }

  private static void egg(Sketch ball) {
    ball.surface(EGG, Placement.IDENTITY, SHELL);
    Colour speck = SHELL.mixed(WALNUT, 0.6);
    SPECKS.forEach(at -> ball.surface(Mesh.WIRE, at, speck));
  }

  /** The nth of those that are strewn evenly over the egg. */
  private static Placement speck(int n) {
    double latitude = Math.asin(2 * (n + 0.5) / SPECK_COUNT - 1);
    return spot(surface(2.4 * n + Math.sin(n * n), latitude, TAPER), 0.03 + 0.012 * (n % 4));
  }
}
