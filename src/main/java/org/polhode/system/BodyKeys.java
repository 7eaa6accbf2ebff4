package org.polhode.system;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.body.NamedBody;
import org.polhode.body.Solid;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Control;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** The {@code [body]} table, and the controls that edit it. */
final class BodyKeys {
  /** The solids that can be stretched to any moments. */
  private static final List<Solid> SOLIDS = List.of(Solid.BOX, Solid.CYLINDER, Solid.ELLIPSOID);

  static final Parameter<Vector3D> MOMENTS =
      Parameter.of("body.moments", "Moments", Kind.vector(Unit.INERTIA));
  static final Parameter<List<Vector3D>> TENSOR =
      Parameter.of("body.tensor", "Tensor", Kind.list(Kind.vector(Unit.INERTIA), 3, "rows"));
  static final Parameter<NamedBody> SHAPE =
      Parameter.of("body.shape", "Shape", Kind.choice(List.of(NamedBody.values()), NamedBody::key));

  static final Parameter<Solid> SOLID =
      Parameter.of(
          "body.drawn_as", "Drawn as", Kind.choice(BodyKeys.SOLIDS, BodyKeys::name), Solid.BOX);

  static final List<Parameter<?>> ALL = List.of(MOMENTS, TENSOR, SHAPE, SOLID);
  private static final List<Parameter<?>> SOURCES = List.of(MOMENTS, TENSOR, SHAPE);
  static final Alternatives FORMS =
      new Alternatives(true, SOURCES.stream().map(Alternatives.Form::of).toList());

  /** How far below the greatest moment a slider can take another. */
  private static final double SLENDEREST = 1e-9;

  private BodyKeys() {}

  static Body body(Settings settings) {
    if (settings.has(SHAPE)) {
      return settings.get(SHAPE).body();
    }
    return Body.of(
        settings.has(TENSOR)
            ? TENSOR.blamed(() -> Inertia.ofTensor(settings.get(TENSOR)))
            : MOMENTS.blamed(() -> Inertia.diagonal(settings.get(MOMENTS))));
  }

  static Inertia inertia(Settings settings) {
    return body(settings).inertia();
  }

  static Control.Group controls() {
    return new Control.Group("Body", List.of(shape(), moment(0), moment(1), moment(2)));
  }

  private static Control shape() {
    List<NamedBody> named = List.of(NamedBody.values());
    return new Control.Choice(
        "Shape",
        "Shape of the body",
        Stream.concat(
                SOLIDS.stream()
                    .map(
                        solid ->
                            "Moments, as "
                                + (solid == Solid.ELLIPSOID ? "an " : "a ")
                                + name(solid)),
                named.stream().map(NamedBody::label))
            .toList(),
        settings ->
            settings.has(SHAPE)
                ? SOLIDS.size() + named.indexOf(settings.get(SHAPE))
                : SOLIDS.indexOf(settings.get(SOLID)),
        (settings, index) ->
            index < SOLIDS.size()
                ? with(settings, inertia(settings)).with(SOLID, SOLIDS.get(index))
                : settings.without(ALL).with(SHAPE, named.get(index - SOLIDS.size())));
  }

  private static String name(Solid solid) {
    return solid.name().toLowerCase(Locale.ROOT);
  }

  private static Control moment(int axis) {
    Control.Scale scale =
        Control.Scale.linear(
            Unit.INERTIA,
            settings ->
                new Control.Range(
                    0, Numerals.roundUp(1.25 * inertia(settings).moments().getNormInf())));
    return new Control.Slider(
        "I" + Meaning.subscript(axis),
        "Moment of inertia about axis " + (axis + 1),
        Meaning.axis(axis),
        scale.limited(settings -> limit(inertia(settings), axis)),
        settings -> inertia(settings).moment(axis),
        (settings, value) -> {
          Inertia old = inertia(settings);
          return with(settings, new Inertia(Vectors.with(old.moments(), axis, value), old.axes()));
        });
  }

  private static Control.Limit limit(Inertia inertia, int axis) {
    double one = inertia.moment((axis + 1) % 3);
    double other = inertia.moment((axis + 2) % 3);
    double least = Math.max(Math.abs(one - other), SLENDEREST * (one + other));
    return new Control.Limit(
        new Control.Range(Math.min(least, inertia.moment(axis)), one + other),
        "No moment can exceed the sum of the other two: at that limit the body is flat.");
  }

  private static Settings with(Settings settings, Inertia inertia) {
    return inertia.isDiagonal()
        ? settings.without(SOURCES).with(MOMENTS, inertia.moments())
        : settings.without(SOURCES).with(TENSOR, inertia.tensor());
  }
}
