package org.polhode.dynamics;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.body.Makeup;
import org.polhode.math.Attitude;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;

/**
 * One result of analysis.
 *
 * @param key its key in JSON
 * @param value an SI number, a string, a boolean or a list of such; null where it does not apply
 */
public record Fact(String key, String label, @Nullable Object value, Unit unit) {
  public static Fact of(String key, String label, OptionalDouble value, Unit unit) {
    return new Fact(key, label, value.isPresent() ? value.getAsDouble() : null, unit);
  }

  /** The facts that describe a body. */
  public static List<Fact> of(Body body) {
    Inertia inertia = body.inertia();
    List<Integer> order = inertia.ascending();
    Vector3D least = inertia.axis(order.get(0));
    Vector3D middle = inertia.axis(order.get(1));
    Optional<Makeup.Meshed> mesh =
        Optional.of(body.unstretched().makeup())
            .filter(Makeup.Meshed.class::isInstance)
            .map(Makeup.Meshed.class::cast);
    Vector3D by =
        body.makeup() instanceof Makeup.Stretched stretched
            ? stretched.factors()
            : new Vector3D(1, 1, 1);
    double swelling = by.getX() * by.getY() * by.getZ();
    return List.of(
        new Fact(
            "triangles",
            "Triangles",
            mesh.map(m -> m.polyhedron().triangleCount()).orElse(null),
            Unit.NONE),
        new Fact(
            "filled_as",
            "Filled as",
            mesh.map(m -> m.shell() ? "shell" : "solid").orElse(null),
            Unit.NONE),
        of(
            "volume",
            "Volume",
            mesh.stream()
                .flatMapToDouble(
                    m ->
                        m.polyhedron().volume().stream()
                            .map(v -> v * swelling * Math.pow(m.unit(), 3)))
                .findFirst(),
            Unit.of("m³")),
        new Fact(
            "area",
            "Surface area",
            mesh.filter(body.makeup()::equals)
                .map(m -> m.polyhedron().area() * m.unit() * m.unit())
                .orElse(null),
            Unit.of("m²")),
        of("mass", "Mass", body.mass(), Unit.KILOGRAM),
        new Fact("center_of_mass", "Centre of mass", Vectors.toList(body.centre()), Unit.METRE),
        new Fact("inertia_tensor", "Inertia tensor", rows(inertia.tensor()), Unit.INERTIA),
        new Fact(
            "principal_moments",
            "Principal moments",
            order.stream().map(i -> Vectors.get(inertia.trueMoments(), i)).toList(),
            Unit.INERTIA),
        new Fact(
            "principal_axes",
            "Principal axes",
            rows(List.of(least, middle, least.crossProduct(middle))),
            Unit.NONE));
  }

  /**
   * A body's inertia about a point, in other axes, and about one line through that point.
   *
   * @param turns about the body's x, y and z in turn, which give those axes
   */
  public static List<Fact> about(
      Body body, Vector3D point, Vector3D turns, Optional<Vector3D> axis) {
    return List.of(
        new Fact("about", "About the point", Vectors.toList(point), Unit.METRE),
        new Fact(
            "tensor_about",
            "Tensor there",
            rows(body.tensorAbout(point, Attitude.ofTurns(turns))),
            Unit.INERTIA),
        new Fact(
            "moment_about_axis",
            "Moment about axis",
            axis.map(along -> body.momentAbout(point, along)).orElse(null),
            Unit.INERTIA));
  }

  /** The value for people, to so many digits. A matrix has a line for each row, in columns. */
  public String readable(int digits) {
    if (!(value instanceof List<?> list) || list.isEmpty() || !(list.get(0) instanceof List)) {
      return readable(Objects.requireNonNullElse(value, ""), digits, 0) + unit.suffix();
    }
    List<List<Double>> matrix =
        list.stream()
            .map(row -> ((List<?>) row).stream().map(Double.class::cast).toList())
            .toList();
    double largest = matrix.stream().flatMap(List::stream).mapToDouble(Math::abs).max().orElse(0);
    int width =
        matrix.stream()
            .flatMap(List::stream)
            .mapToInt(entry -> readable(entry, digits, largest).length())
            .max()
            .orElse(1);
    return matrix.stream()
            .map(
                row ->
                    row.stream()
                        .map(
                            entry ->
                                String.format("%" + width + "s", readable(entry, digits, largest)))
                        .collect(Collectors.joining("  ")))
            .collect(Collectors.joining("\n"))
        + unit.suffix();
  }

  /** An entry that is only the rounding of the largest beside it reads as 0. */
  private static String readable(Object value, int digits, double largest) {
    if (value instanceof List<?> list) {
      return list.stream()
          .map(entry -> readable(entry, digits, 0))
          .collect(Collectors.joining(", "));
    }
    if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    return value instanceof Double number
        ? Numerals.brief(Math.abs(number) < 1e-14 * largest ? 0 : number, digits)
        : value.toString();
  }

  private static List<List<Double>> rows(List<Vector3D> vectors) {
    return vectors.stream().map(Vectors::toList).toList();
  }
}
