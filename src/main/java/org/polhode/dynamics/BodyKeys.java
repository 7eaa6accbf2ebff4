package org.polhode.dynamics;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.body.Makeup;
import org.polhode.body.NamedBody;
import org.polhode.body.Overlap;
import org.polhode.body.Polyhedron;
import org.polhode.body.Products;
import org.polhode.body.Solid;
import org.polhode.body.stated.MassReport;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** The {@code [body]} table, for any system that has a body of the user's choice. */
public final class BodyKeys {
  /** The solids that can be stretched to any moments. */
  public static final List<Solid> SOLIDS = List.of(Solid.BOX, Solid.CYLINDER, Solid.ELLIPSOID);

  private static final int MOST_PARTS = 500;

  public static final Parameter<Vector3D> MOMENTS =
      Parameter.of("body.moments", "Moments", Kind.vector(Unit.INERTIA))
          .means(
              "The moments of inertia about x, y and z, in any order of size. Each is at least 1e-100 of the greatest and at most the sum of the other two, flat bodies and lines aside")
          .impliedBy(
              s -> Optional.of(inertia(s)).filter(Inertia::isDiagonal).map(Inertia::trueMoments));
  public static final Parameter<List<Vector3D>> TENSOR =
      Parameter.of("body.tensor", "Tensor", Kind.list(Kind.vector(Unit.INERTIA), 3, "rows"))
          .means("The inertia tensor about the centre of mass")
          .impliedBy(s -> Optional.of(inertia(s).tensor()));
  public static final Parameter<Products> PRODUCTS =
      Parameter.of("body.products", "Products", Kind.choice(Products.class), Products.NEGATIVE)
          .means(
              "What the tensor's off-diagonal entries are: its own −∫xy dm, or the +∫xy dm that some CAD programs print");
  public static final Parameter<Vector3D> CENTRE =
      Parameter.of(
              "body.center_of_mass",
              "Centre of mass",
              Kind.vector(Unit.METRE).where(at -> at.getNormInf() <= 1e30, "It is too far away."),
              Vector3D.ZERO)
          .means("Where the centre of mass of a tensor's body lies, in its own axes");
  public static final Parameter<NamedBody> SHAPE =
      Parameter.of("body.shape", "Shape", Kind.choice(List.of(NamedBody.values()), NamedBody::key))
          .means("A ready-made body of illustrative size, with axis 2 as the middle one");
  public static final Parameter<Body> PARTS =
      Parameter.of(
              "body.parts",
              "Parts",
              Kind.tables(PartTable.KIND)
                  .where(
                      parts -> !parts.isEmpty() && parts.size() <= MOST_PARTS,
                      "A body has from 1 to " + MOST_PARTS + " parts.")
                  .ranging("1 to " + MOST_PARTS + " tables")
                  .as(Body::of, Body::parts))
          .means("The simple solids that the body is built from");
  public static final Parameter<String> MESH =
      Parameter.of("body.mesh", "Mesh", Kind.TEXT)
          .means(
              "The path of a mesh, a robot or a report of mass properties, relative to the scenario file");

  /** Which link, if {@link #MESH} names a robot. The reader puts its tensor in place of both. */
  public static final Parameter<String> LINK =
      Parameter.of("body.link", "Link", Kind.TEXT)
          .means("Which link to take, if the mesh is a robot's file");

  /** The robot or report that {@link #TENSOR} was read from, which must not be written over. */
  public static final Parameter<Path> STATED_IN = Parameter.derived("body.tensor", Path.class);

  /** What the reader found in the file that {@link #MESH} names. */
  public static final Parameter<Polyhedron> POLYHEDRON =
      Parameter.derived("body.mesh", Polyhedron.class);

  public static final Parameter<String> UNIT =
      Parameter.of(
              "body.unit",
              "Unit",
              Kind.TEXT.where(unit -> metres(unit) > 0, "It must be a length, such as \"mm\"."),
              "m")
          .means("The length of one unit of the mesh's file, such as \"mm\"")
          .byDefault("The file's own, or m")
          .impliedBy(s -> s.find(POLYHEDRON).map(mesh -> unit(s)));
  public static final Parameter<Double> DENSITY =
      Parameter.of("body.density", "Density", Kind.number(Unit.DENSITY, 1e-30, 1e30), 1.0)
          .means("The density of a mesh. Like its unit, this does not change a free body's motion");
  public static final Parameter<Boolean> SHELL =
      Parameter.of("body.shell", "Thin shell", Kind.FLAG, false)
          .means("Puts a mesh's mass on its surface. Faces that coincide count once");
  public static final Parameter<Double> THICKNESS =
      Parameter.of("body.thickness", "Thickness", Kind.number(Unit.METRE, 1e-15, 1e15), 1e-3)
          .means("The thickness of a mesh's shell");
  public static final Parameter<Double> MASS =
      Parameter.of("body.mass", "Mass", Kind.number(Unit.KILOGRAM, 1e-60, 1e60))
          .means(
              "The whole mass. It scales the density of a shape, parts or mesh, and leaves moments or a tensor as they are")
          .impliedBy(s -> body(s).mass().stream().boxed().findFirst());
  public static final Parameter<Overlap> OVERLAP =
      Parameter.of("body.overlap", "Overlap", Kind.choice(Overlap.class), Overlap.EACH)
          .means(
              "Where parts or a mesh's solids overlap, whether each counts in full or the densest fills the place once");
  public static final Parameter<Solid> SOLID =
      Parameter.of("body.drawn_as", "Drawn as", Kind.choice(SOLIDS, Solid::key), Solid.BOX)
          .means("The uniform solid that is drawn for moments or a tensor");

  public static final Parameter<Vector3D> STRETCH =
      Parameter.of(
              "body.stretch",
              "Stretch",
              Kind.vector(Unit.NONE)
                  .where(
                      by ->
                          Vectors.toList(by).stream()
                              .allMatch(factor -> factor >= 0 && factor <= 1e9),
                      "Each factor must be from 0 to 1e9."),
              new Vector3D(1, 1, 1))
          .means(
              "Factors that stretch the body along its principal axes 1, 2 and 3, about its centre of mass and at constant mass");

  public static final List<Parameter<?>> ALL =
      List.of(
          MOMENTS,
          TENSOR,
          PRODUCTS,
          CENTRE,
          LINK,
          STATED_IN,
          SHAPE,
          MESH,
          POLYHEDRON,
          UNIT,
          DENSITY,
          SHELL,
          THICKNESS,
          MASS,
          SOLID,
          OVERLAP,
          STRETCH,
          PARTS);
  public static final List<Alternatives> FORMS =
      List.of(
          new Alternatives(
              true,
              List.of(
                  Alternatives.Form.of(MOMENTS),
                  Alternatives.Form.of(TENSOR, PRODUCTS, CENTRE),
                  Alternatives.Form.of(SHAPE),
                  Alternatives.Form.of(PARTS),
                  Alternatives.Form.of(MESH, POLYHEDRON, UNIT, DENSITY, SHELL, THICKNESS))),
          new Alternatives(
              false, List.of(Alternatives.Form.of(DENSITY), Alternatives.Form.of(MASS))));

  private BodyKeys() {}

  /** A unit such as {@code mm}, or a length such as {@code 0.1 mm}. */
  private static double metres(String unit) {
    return Unit.METRE.read(unit.matches("(?s) *[\\d.].*") ? unit : "1 " + unit);
  }

  public static Body body(Settings settings) {
    Body given = source(settings);
    Body body =
        settings.get(OVERLAP) == Overlap.ONCE ? OVERLAP.blamed(given::withOverlapOnce) : given;
    Body weighed = settings.has(MASS) ? MASS.blamed(() -> body.weighing(settings.get(MASS))) : body;
    return settings.has(STRETCH)
        ? STRETCH.blamed(() -> weighed.stretched(settings.get(STRETCH)))
        : weighed;
  }

  /** The inertia, if it is given as figures; {@code notes} hears of any that were mended. */
  public static Optional<Inertia> written(Settings settings, Consumer<String> notes) {
    if (settings.has(MOMENTS)) {
      return Optional.of(
          MOMENTS.blamed(() -> Inertia.ofWritten(Vectors.diagonal(settings.get(MOMENTS)), notes)));
    }
    if (settings.has(TENSOR) || settings.has(PRODUCTS) || settings.has(CENTRE)) {
      return Optional.of(
          TENSOR.blamed(
              () -> Inertia.ofWritten(settings.get(PRODUCTS).tensor(settings.get(TENSOR)), notes)));
    }
    return Optional.empty();
  }

  private static Body source(Settings settings) {
    if (settings.has(LINK)) {
      throw new BadInputException(
          LINK.key(), "It needs body.mesh to name a URDF, SDF or MJCF file.");
    }
    Optional<Inertia> written = written(settings, note -> {});
    if (written.isPresent()) {
      return new Body(
          written.get(), OptionalDouble.empty(), settings.get(CENTRE), new Makeup.Unknown());
    }
    if (settings.has(SHAPE)) {
      return settings.get(SHAPE).body();
    }
    return settings.has(PARTS) ? settings.get(PARTS) : meshed(settings);
  }

  /** The unit of a mesh: the one that is set, or else the one that its file states. */
  public static String unit(Settings settings) {
    return settings
        .find(POLYHEDRON)
        .filter(mesh -> !settings.has(UNIT))
        .flatMap(Polyhedron::unit)
        .orElse(settings.get(UNIT));
  }

  private static Body meshed(Settings settings) {
    Polyhedron mesh = settings.get(POLYHEDRON);
    double unit = metres(unit(settings));
    double density = settings.get(DENSITY);
    return settings.get(SHELL)
        ? MESH.blamed(() -> mesh.shell(unit, density * settings.get(THICKNESS)))
        : (mesh.flaw().isPresent() ? SHELL : MESH)
            .blamed(() -> mesh.solid(unit, density, settings.get(OVERLAP)));
  }

  /**
   * The keys that say what a report does. {@code unit} is the size of any that it leaves unsaid.
   */
  public static Settings ofReport(MassReport report, double unit, Products products) {
    Settings table = Settings.EMPTY.with(TENSOR, report.inSi(unit)).with(PRODUCTS, products);
    Settings weighed = report.mass().map(mass -> table.withData(MASS, mass)).orElse(table);
    return report.centre().map(at -> weighed.withData(CENTRE, Vectors.toList(at))).orElse(weighed);
  }

  public static Inertia inertia(Settings settings) {
    return body(settings).inertia();
  }

  /** The settings with the body replaced by one known only by its inertia. */
  public static Settings with(Settings settings, Inertia inertia) {
    boolean bare = settings.has(MOMENTS) || settings.has(TENSOR);
    Settings rest =
        settings.without(ALL).overlaidBy(settings.only(bare ? List.of(MASS, SOLID) : List.of()));
    return inertia.isDiagonal()
        ? rest.with(MOMENTS, inertia.trueMoments())
        : rest.with(TENSOR, inertia.tensor());
  }
}
