package org.polhode.system;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.polhode.dynamics.Solver;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Notation;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.SpinKeys;

/**
 * The {@code [[compare.methods]]} tables, and the controls that choose a method and add it to them.
 */
final class CompareKeys {
  static final int MOST = 4;

  private static final Parameter<List<Settings>> METHODS =
      Parameter.of(
              "compare.methods",
              "Methods",
              Kind.tables(
                      new Kind<>(
                          CompareKeys::read, CompareKeys::written, Notation.ofTable(Solver.KEYS)))
                  .where(methods -> methods.size() <= MOST, "At most four methods can be compared.")
                  .ranging("up to " + MOST + " tables"))
          .means(
              "Numerical methods to run as ghosts over the exact body, each with the keys of the solver");
  static final List<Parameter<?>> ALL = List.of(METHODS);

  private CompareKeys() {}

  private static String name(Parameter<?> key) {
    return key.key().substring(key.key().indexOf('.') + 1);
  }

  /** A table has the keys of {@code [solver]}. */
  private static Settings read(Object data) {
    if (!(data instanceof Map<?, ?> table)) {
      throw new BadInputException("Each method is a table, with the keys of [solver].");
    }
    Settings settings = Settings.EMPTY;
    for (Map.Entry<?, ?> entry : table.entrySet()) {
      settings =
          settings.withData(
              Kind.choice(Solver.KEYS, CompareKeys::name).read(String.valueOf(entry.getKey())),
              Objects.requireNonNull(entry.getValue()));
    }
    if (Recipe.of(settings).isExact()) {
      throw new BadInputException(
          "The exact solution is what they are compared with. Choose another method.");
    }
    return settings;
  }

  private static Object written(Settings settings) {
    Map<String, Object> table = new LinkedHashMap<>();
    Solver.KEYS.stream()
        .filter(settings::has)
        .forEach(key -> table.put(name(key), settings.written(key)));
    return table;
  }

  /** Those drawn as ghosts. */
  static List<Recipe> ghosts(Settings settings) {
    return settings.find(METHODS).orElse(List.of()).stream().map(Recipe::of).toList();
  }

  /**
   * Those whose errors are plotted: the ghosts, or with none the solver itself, unless it is exact.
   */
  static List<Recipe> judged(Settings settings) {
    return ghosts(settings).isEmpty()
        ? Stream.of(Recipe.of(settings)).filter(own -> !own.isExact()).toList()
        : ghosts(settings);
  }

  private static Settings added(Settings settings) {
    List<Settings> methods = new ArrayList<>(settings.find(METHODS).orElse(List.of()));
    methods.add(settings.only(Solver.KEYS));
    return settings
        .withData(METHODS, METHODS.kind().write(methods))
        .without(List.of(Solver.METHOD, Solver.COORDINATES));
  }

  static Control.Group controls() {
    List<Solver.Method> methods =
        List.of(Solver.Method.values()).subList(1, Solver.Method.values().length);
    List<Solver.Coordinates> coordinates = List.of(Solver.Coordinates.values());
    return new Control.Group(
        "Solver",
        List.of(
            new Control.Choice(
                "By",
                Solver.METHOD.meaning(),
                methods.stream().map(Solver.Method::label).toList(),
                s -> methods.indexOf(Recipe.of(s).method()),
                (s, i) ->
                    i == 0
                        ? s.without(List.of(Solver.METHOD, Solver.COORDINATES))
                        : s.with(Solver.METHOD, methods.get(i))),
            new Control.Choice(
                "In",
                Solver.COORDINATES.meaning(),
                coordinates.stream().map(Solver.Coordinates::label).toList(),
                s -> coordinates.indexOf(s.get(Solver.COORDINATES)),
                (s, i) -> s.with(Solver.COORDINATES, coordinates.get(i))),
            new Control.Slider(
                    "Step",
                    Solver.STEP.meaning(),
                    Meaning.NEUTRAL,
                    new Control.Scale(
                        Unit.SECOND,
                        true,
                        s -> new Control.Range(step(s) / 30, step(s) * 30),
                        s ->
                            new Control.Limit(
                                new Control.Range(1e-100, 1e100), "A step must be above zero.")),
                    CompareKeys::step,
                    (s, value) -> s.with(Solver.STEP, value))
                .setting(Solver.STEP, 0),
            Control.Slider.of(
                Solver.TOLERANCE,
                "Tol.",
                Meaning.NEUTRAL,
                new Control.Scale(
                    Unit.NONE,
                    true,
                    s -> Solver.TOLERANCES,
                    s -> new Control.Limit(Solver.TOLERANCES, ""))),
            new Control.Buttons(
                "Ghost",
                "Compare methods",
                List.of(
                    new Control.Button(
                        "Add",
                        "Run this choice as a ghost over the exact body",
                        (s, time) -> added(s)),
                    new Control.Button(
                        "Clear", "Remove every ghost", (s, time) -> s.without(ALL))))));
  }

  private static double step(Settings settings) {
    return Recipe.of(settings).stepAt(Vectors.length(SpinKeys.omega(settings)));
  }
}
