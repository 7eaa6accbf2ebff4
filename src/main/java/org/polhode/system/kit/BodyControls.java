package org.polhode.system.kit;

import java.util.ArrayList;
import java.util.List;
import org.polhode.body.NamedBody;
import org.polhode.body.Solid;
import org.polhode.dynamics.BodyKeys;
import org.polhode.io.BadInputException;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Settings;

/** The controls that choose a body and set its principal moments. */
public final class BodyControls {
  private static final List<NamedBody> NAMED = List.of(NamedBody.values());

  private BodyControls() {}

  /** A body that is known only by its moments can be drawn as any of the solids. */
  public static Control.Group group() {
    return group(
        BodyKeys.SOLIDS.stream()
            .map(solid -> (solid == Solid.ELLIPSOID ? "an " : "a ") + solid.key())
            .toList());
  }

  /** For a stage that always draws such a body as one thing. */
  public static Control.Group group(String drawnAs) {
    return group(List.of("a " + drawnAs));
  }

  /** The last option only reports a body that was built or loaded. */
  private static Control.Group group(List<String> looks) {
    List<String> options = new ArrayList<>();
    looks.forEach(look -> options.add("Moments, as " + look));
    NAMED.forEach(named -> options.add(named.label()));
    options.add("Your own parts or mesh");
    Control shape =
        new Control.Choice(
            "Shape",
            "Shape of the body",
            options,
            settings -> chosen(settings, looks.size()),
            (settings, index) -> choose(settings, index, looks.size()));
    return new Control.Group(
        "Body", List.of(shape, moment(0), moment(1), moment(2), BodyTriangle.control()));
  }

  private static int chosen(Settings settings, int looks) {
    if (settings.has(BodyKeys.PARTS) || settings.has(BodyKeys.MESH)) {
      return looks + NAMED.size();
    }
    return settings
        .find(BodyKeys.SHAPE)
        .map(named -> looks + NAMED.indexOf(named))
        .orElse(Math.min(looks - 1, BodyKeys.SOLIDS.indexOf(settings.get(BodyKeys.SOLID))));
  }

  private static Settings choose(Settings settings, int index, int looks) {
    int named = index - looks;
    if (named == NAMED.size()) {
      throw new BadInputException(
          "Choose Build to put parts together, or open a mesh, such as STL or 3MF.");
    }
    return named < 0
        ? BodyKeys.with(settings, BodyKeys.inertia(settings))
            .with(BodyKeys.SOLID, BodyKeys.SOLIDS.get(index))
        : settings.without(BodyKeys.ALL).with(BodyKeys.SHAPE, NAMED.get(named));
  }

  private static Control moment(int axis) {
    Control.Scale scale =
        Control.Scale.linear(
            Unit.INERTIA,
            settings ->
                new Control.Range(
                    0, Numerals.roundUp(1.25 * BodyKeys.inertia(settings).moments().getNormInf())));
    return new Control.Slider(
            "I" + Meaning.subscript(axis),
            "Moment of inertia about axis " + (axis + 1),
            Meaning.axis(axis),
            scale.limited(settings -> new Reshaping(settings).limit(axis)),
            settings -> Vectors.get(BodyKeys.inertia(settings).trueMoments(), axis),
            (settings, value) -> new Reshaping(settings).withMoment(axis, value))
        .setting(BodyKeys.MOMENTS, axis);
  }
}
