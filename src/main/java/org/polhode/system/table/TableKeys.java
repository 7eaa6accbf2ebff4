package org.polhode.system.table;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.Apparatus;
import org.polhode.system.kit.AttitudeKeys;

/** The keys of a body on a table. Their defaults make a tippe top. */
final class TableKeys {
  static final double FASTEST = 1e4;

  static final Parameter<Toy.Look> LOOK =
      Parameter.of("toy.drawn_as", "Drawn as", Kind.choice(Toy.Look.class), Toy.Look.TOP)
          .means("The toy that is drawn and told of. It does not change the motion");
  static final Parameter<Vector3D> SEMI_AXES =
      Parameter.of(
              "toy.semi_axes",
              "Semi-axes",
              Kind.vector(Unit.METRE)
                  .where(
                      TableKeys::isShape,
                      "The greatest must be from 0.0001 to 100 m, and each at least 0.01 of it. The third may be 0, for a thin disk."),
              new Vector3D(0.02, 0.02, 0.02))
          .means("The semi-axes a, b and c of its surface, an ellipsoid. A thin disk has c = 0");
  static final Dial OFFSET =
      Dial.of(
          "toy.offset",
          "α",
          "How far the centre of mass is below the centre of the shape, as a share of c",
          "",
          0.3,
          -0.9,
          0.9);
  static final Parameter<Double> MASS =
      Parameter.of("toy.mass", "Mass", Kind.number(Unit.KILOGRAM, 1e-9, 1e9), 0.02)
          .means("Its mass. Its moments do not change with it");
  static final Parameter<Vector3D> MOMENTS =
      Parameter.of(
              "toy.moments",
              "Moments",
              Kind.vector(Unit.INERTIA),
              new Vector3D(3.2e-6 * 131 / 140, 3.2e-6 * 131 / 140, 3.2e-6))
          .means("Its moments of inertia about the centre of mass, along the axes of its shape");
  static final Parameter<Double> SKEW =
      Parameter.of("toy.product", "Skew", Kind.number(Unit.INERTIA), 0.0)
          .means("The inertia tensor's own xy entry, −∫xy dm, which gives a rattleback its bias");
  static final Parameter<Vector3D> OMEGA =
      Parameter.of(
              "start.omega",
              "Angular velocity",
              Kind.vector(Unit.RATE, "ω")
                  .where(
                      w -> w.getNormInf() <= FASTEST, "Each must be at most 10000 rad/s in size."),
              new Vector3D(0, 0, 155))
          .means("The starting angular velocity, in body axes");
  static final Parameter<Table.Contact> CONTACT =
      Parameter.of(
              "table.contact", "Contact", Kind.choice(Table.Contact.class), Table.Contact.SLIDING)
          .means(
              "Whether it slides against friction, or rolls with all the friction that it needs");
  static final Dial VISCOUS =
      Dial.of(
          "table.viscous",
          "μ",
          "Sliding friction, for each unit of load and of slip",
          "s/m",
          0.3,
          0,
          3);
  static final Dial DRY =
      Dial.of("table.dry", "Dry", "The coefficient of dry friction, in sliding", "", 0, 0, 1);
  static final Dial CREEP =
      Dial.of(
          "table.creep", "ε", "The slip below which dry friction fades", "m/s", 0.01, 0.005, 0.1);
  static final Parameter<Double> DRAG =
      Parameter.of("table.drag", "Drag", Kind.number(Unit.of("N·m·s"), 0, 1e9), 0.0)
          .means("The couple that resists each unit of ω");
  static final Dial CONTOUR =
      Dial.of(
          "table.contour",
          "Rim",
          "Friction against the contact's travel round a thin disk's rim. No other shape has it",
          "",
          0,
          0,
          0.002);
  static final Dial GRAVITY =
      Dial.of("table.gravity", "g", "Acceleration of gravity", "m/s²", 9.80665, 0.5, 25);

  /** A free body's ways to give an attitude, less the one that needs its {@code [body]} table. */
  static final Alternatives ATTITUDES =
      new Alternatives(
          false,
          AttitudeKeys.FORMS.forms().stream()
              .filter(form -> !form.keys().contains(AttitudeKeys.UPRIGHT))
              .toList());

  static final List<Parameter<?>> ALL =
      Apparatus.keys(
          List.of(OFFSET, VISCOUS, DRY, CREEP, CONTOUR, GRAVITY),
          List.of(OMEGA),
          ATTITUDES.forms().stream().flatMap(form -> form.keys().stream()).toList(),
          List.of(LOOK, SEMI_AXES, MASS, MOMENTS, SKEW, CONTACT, DRAG));

  private TableKeys() {}

  private static boolean isShape(Vector3D axes) {
    double reach = axes.getNormInf();
    return reach >= 1e-4
        && reach <= 100
        && Math.min(axes.getX(), axes.getY()) >= reach / 100
        && (axes.getZ() == 0 || axes.getZ() >= reach / 100);
  }

  static Toy toy(Settings settings) {
    return new Toy(
        settings.get(LOOK),
        settings.get(SEMI_AXES),
        OFFSET.in(settings),
        settings.get(MASS),
        inertia(settings));
  }

  private static Inertia inertia(Settings settings) {
    Vector3D moments = settings.get(MOMENTS);
    double skew = settings.get(SKEW);
    Inertia plain = MOMENTS.blamed(() -> solid(Vectors.diagonal(moments)));
    return skew == 0
        ? plain
        : SKEW.blamed(
            () ->
                solid(
                    List.of(
                        new Vector3D(moments.getX(), skew, 0),
                        new Vector3D(skew, moments.getY(), 0),
                        new Vector3D(0, 0, moments.getZ()))));
  }

  private static Inertia solid(List<Vector3D> tensor) {
    Inertia inertia = Inertia.ofWritten(tensor, mended -> {});
    if (inertia.isLine()) {
      throw new BadInputException("A toy needs some moment of inertia about every axis.");
    }
    return inertia;
  }

  static Table table(Settings settings) {
    return new Table(
        settings.get(CONTACT),
        GRAVITY.in(settings),
        VISCOUS.in(settings),
        DRY.in(settings),
        CREEP.in(settings),
        settings.get(DRAG),
        CONTOUR.in(settings));
  }
}
