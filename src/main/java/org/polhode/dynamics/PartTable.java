package org.polhode.dynamics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.body.Part;
import org.polhode.body.Solid;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Notation;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** A part as plain data: one table of {@code [[body.parts]]}. */
public final class PartTable {
  private static final Kind<Double> LENGTH = Kind.number(Unit.METRE, 1e-15, 1e15);

  public static final Parameter<String> NAME =
      Parameter.of("name", "Name", Kind.TEXT, "").means("The part's name in the builder's list");
  public static final Parameter<Solid> SHAPE =
      Parameter.of("shape", "Shape", Kind.choice(Solid.class))
          .means("The kind of solid, which decides the keys that size it");
  public static final Parameter<List<Double>> SIZE =
      Parameter.of("size", "Size", Kind.list(LENGTH))
          .means("The three full extents of a box or ellipsoid, or the two of a plate");
  public static final Parameter<Double> RADIUS =
      Parameter.of("radius", "Radius", LENGTH)
          .means("The outer radius of a cylinder, cone, tube or sphere");
  public static final Parameter<Double> INNER_RADIUS =
      Parameter.of("inner_radius", "Inner radius", LENGTH).means("The radius of a tube's bore");
  public static final Parameter<Double> ALONG =
      Parameter.of("length", "Length", LENGTH)
          .means("The length along z of a cylinder, cone, tube or rod");
  public static final Parameter<Double> MASS =
      Parameter.of("mass", "Mass", Kind.number(Unit.KILOGRAM, 0, 1e60))
          .means("The part's mass. A rod, plate or point needs one");
  public static final Parameter<Double> DENSITY =
      Parameter.of("density", "Density", Kind.number(Unit.DENSITY, 0, 1e30))
          .means("The part's density, in place of its mass");
  public static final Parameter<Vector3D> POSITION =
      Parameter.of(
              "position",
              "Position",
              Kind.vector(Unit.METRE)
                  .where(v -> v.getNormInf() < 1e15, "It must be within 1e15 m."),
              Vector3D.ZERO)
          .means("Where the part's centre of mass is, which in a cone is a quarter of the way up");
  public static final Parameter<Vector3D> ROTATION =
      Parameter.of("rotation", "Rotation", Kind.vector(Unit.RADIAN), Vector3D.ZERO)
          .means("The part's turns about the body's x, then y, then z");
  public static final Parameter<Boolean> HOLE =
      Parameter.of("hole", "Hole", Kind.FLAG, false)
          .means(
              "Subtracts the part. It must lie within the solid parts, and takes their density unless it states its own. It is drawn as a dark plug");
  public static final Parameter<Finish> FINISH =
      Parameter.of("finish", "Finish", Kind.choice(Finish.class), Finish.STEEL)
          .means("How the part looks in the picture");

  public static final Kind<Part> KIND =
      new Kind<>(
          data -> part(read(data)),
          part -> write(settings(part)),
          Notation.ofTable(
              List.of(
                  NAME,
                  SHAPE,
                  SIZE,
                  RADIUS,
                  INNER_RADIUS,
                  ALONG,
                  MASS,
                  DENSITY,
                  POSITION,
                  ROTATION,
                  HOLE,
                  FINISH)));

  private PartTable() {}

  /** The keys that give a shape's size. */
  public static List<Parameter<?>> dimensions(Solid solid) {
    return switch (solid) {
      case BOX, ELLIPSOID, PLATE -> List.of(SIZE);
      case CYLINDER, CONE -> List.of(RADIUS, ALONG);
      case TUBE -> List.of(RADIUS, INNER_RADIUS, ALONG);
      case SPHERE -> List.of(RADIUS);
      case ROD -> List.of(ALONG);
      case POINT -> List.of();
    };
  }

  private static List<Parameter<?>> keys(Solid solid) {
    List<Parameter<?>> keys = new ArrayList<>(List.of(NAME, SHAPE));
    keys.addAll(dimensions(solid));
    keys.addAll(List.of(MASS, DENSITY, POSITION, ROTATION, HOLE, FINISH));
    return keys;
  }

  private static Settings read(Object data) {
    if (!(data instanceof Map<?, ?> table)) {
      throw new BadInputException("Each part is a table under [[body.parts]].");
    }
    Object shape = table.get(SHAPE.key());
    Solid solid =
        (shape == null ? Settings.EMPTY : Settings.EMPTY.withData(SHAPE, shape)).get(SHAPE);
    List<String> names = keys(solid).stream().map(Parameter::key).toList();
    Settings settings = Settings.EMPTY;
    for (Map.Entry<?, ?> entry : table.entrySet()) {
      String name = entry.getKey().toString();
      if (!names.contains(name)) {
        throw new BadInputException(
            name,
            "A %s has no such key. Did you mean %s? It has %s."
                .formatted(solid.key(), Spelling.nearest(name, names), String.join(", ", names)));
      }
      settings = settings.withData(keys(solid).get(names.indexOf(name)), entry.getValue());
    }
    return settings;
  }

  private static Map<String, Object> write(Settings settings) {
    Map<String, Object> table = new LinkedHashMap<>();
    keys(settings.get(SHAPE)).stream()
        .filter(key -> !settings.find(key).equals(key.fallback()))
        .forEach(key -> table.put(key.key(), settings.written(key)));
    return table;
  }

  public static Part part(Settings settings) {
    Solid solid = settings.get(SHAPE);
    if (settings.has(MASS) && settings.has(DENSITY)) {
      throw new BadInputException(DENSITY.key(), "Give a mass or a density, not both.");
    }
    if (!settings.has(MASS) && !solid.hasVolume()) {
      throw new BadInputException(
          MASS.key(), "A " + solid.key() + " has no volume, so it needs a mass.");
    }
    if (!settings.has(MASS) && !settings.has(DENSITY) && !settings.get(HOLE)) {
      throw new BadInputException(MASS.key(), "Give a mass or a density.");
    }
    Part.Matter matter =
        new Part.Matter(optional(settings, MASS), optional(settings, DENSITY), settings.get(HOLE));
    return new Part(
        settings.get(NAME),
        shape(settings),
        settings.get(POSITION),
        settings.get(ROTATION),
        matter,
        settings.get(FINISH));
  }

  private static OptionalDouble optional(Settings settings, Parameter<Double> key) {
    return settings.find(key).stream().mapToDouble(Double::doubleValue).findFirst();
  }

  private static Part.Shape shape(Settings settings) {
    Solid solid = settings.get(SHAPE);
    List<Parameter<?>> needed = dimensions(solid);
    if (needed.contains(SIZE)) {
      List<Double> size = settings.get(SIZE);
      int count = solid == Solid.PLATE ? 2 : 3;
      if (size.size() != count) {
        throw new BadInputException(
            SIZE.key(),
            "A " + solid.key() + " has " + count + " lengths, but found " + size.size() + ".");
      }
      return new Part.Shape(solid, Vectors.of(i -> i < count ? size.get(i) : 0), 0);
    }
    double across = needed.contains(RADIUS) ? 2 * settings.get(RADIUS) : 0;
    double bore = needed.contains(INNER_RADIUS) ? 2 * settings.get(INNER_RADIUS) : 0;
    if (bore > 0 && bore >= across) {
      throw new BadInputException(INNER_RADIUS.key(), "It must be less than the radius.");
    }
    return new Part.Shape(
        solid,
        new Vector3D(across, across, needed.contains(ALONG) ? settings.get(ALONG) : across),
        bore);
  }

  /** The part's keys, with every dimension that any shape could take from it. */
  public static Settings settings(Part part) {
    Part.Shape shape = part.shape();
    Settings settings =
        Settings.EMPTY
            .with(NAME, part.name())
            .with(SHAPE, shape.solid())
            .with(
                SIZE, Vectors.toList(shape.size()).subList(0, shape.solid() == Solid.PLATE ? 2 : 3))
            .with(RADIUS, shape.size().getX() / 2)
            .with(INNER_RADIUS, shape.bore() / 2)
            .with(ALONG, shape.size().getZ())
            .with(POSITION, part.position())
            .with(ROTATION, part.angles())
            .with(HOLE, part.matter().hole())
            .with(FINISH, part.finish());
    Part.Matter matter = part.matter();
    settings =
        matter.mass().isPresent() ? settings.with(MASS, matter.mass().getAsDouble()) : settings;
    return matter.density().isPresent()
        ? settings.with(DENSITY, matter.density().getAsDouble())
        : settings;
  }
}
