package org.polhode.dynamics;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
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
    return List.of(
        of("mass", "Mass", body.mass(), Unit.KILOGRAM),
        new Fact("center_of_mass", "Centre of mass", Vectors.toList(body.centre()), Unit.METRE),
        new Fact("inertia_tensor", "Inertia tensor", rows(inertia.tensor()), Unit.INERTIA),
        new Fact(
            "principal_moments",
            "Principal moments",
            order.stream().map(inertia::moment).toList(),
            Unit.INERTIA),
        new Fact(
            "principal_axes",
            "Principal axes",
            rows(List.of(least, middle, least.crossProduct(middle))),
            Unit.NONE));
  }

  private static List<List<Double>> rows(List<Vector3D> vectors) {
    return vectors.stream().map(Vectors::toList).toList();
  }
}
