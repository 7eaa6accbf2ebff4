package org.polhode.system.flexible;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Dial;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.WheelKeys;

/** The {@code [[sliders.list]]} tables, the dials that fill their gaps, and their controls. */
final class SliderKeys {
  static final Dial MASS =
      Dial.of(
          "sliders.mass", "m", "The mass of each slider that has none of its own", "kg", 1, 0.2, 5);
  static final Dial STIFFNESS =
      Dial.of(
          "sliders.stiffness",
          "k",
          "The stiffness of each spring that has none of its own",
          "N/m",
          4,
          0,
          40);
  static final Dial DAMPING =
      Dial.of(
          "sliders.damping",
          "c",
          "The damping of each slider that has none of its own",
          "N·s/m",
          1,
          0,
          5);
  static final Dial TRAVEL =
      Dial.of(
          "sliders.travel",
          "Travel",
          "How far a slider can go to either side. The run stops there",
          "m",
          1,
          0.2,
          3);
  static final Parameter<Boolean> WHIPS =
      Parameter.of("sliders.whips", "Draw as whips", Kind.FLAG, false)
          .means("Draws each slider as the tip of a whip antenna. The motion is the same");

  private static final int MOST = 64;
  private static final Parameter<Vector3D> POSITION =
      Parameter.of(
              "position",
              "At",
              Kind.vector(Unit.METRE)
                  .where(at -> at.getNormInf() <= 1e4, "A slider is within 10,000 m of the hub."))
          .means("Where its spring is slack, from the hub's centre in body axes");
  private static final Parameter<Vector3D> DIRECTION =
      Parameter.of(
              "direction",
              "Along",
              Kind.vector(Unit.NONE)
                  .where(line -> line.getNormInf() > 0, "A direction cannot be 0, 0, 0."),
              Vector3D.PLUS_K)
          .means("The direction in which it slides, in body axes");
  private static final Parameter<Double> OWN_MASS = own("mass", MASS, "Its mass");
  private static final Parameter<Double> OWN_STIFFNESS =
      own("stiffness", STIFFNESS, "Its spring's stiffness");
  private static final Parameter<Double> OWN_DAMPING =
      own("damping", DAMPING, "Its dashpot's force for each m/s");
  private static final Parameter<Double> OFFSET =
      Parameter.of("offset", "ζ₀", Kind.number(Unit.METRE, -1e4, 1e4), 0.0)
          .means("How far along its line it starts");
  private static final Parameter<Double> SPEED =
      Parameter.of("speed", "ζ̇₀", Kind.number(Unit.of("m/s"), -1e4, 1e4), 0.0)
          .means("Its starting speed along its line");
  private static final List<Parameter<?>> INNER =
      List.of(POSITION, DIRECTION, OWN_MASS, OWN_STIFFNESS, OWN_DAMPING, OFFSET, SPEED);
  private static final Kind<Settings> TABLE =
      Kind.table("A slider", INNER, SliderKeys::checked, given -> given.table(INNER));
  private static final Parameter<List<Settings>> LIST =
      Parameter.of(
              "sliders.list",
              "Sliders",
              Kind.tables(TABLE)
                  .where(all -> all.size() <= MOST, "A hub has at most " + MOST + " sliders.")
                  .ranging("up to " + MOST + " tables"),
              List.of(Settings.EMPTY.with(POSITION, Vector3D.PLUS_I)))
          .means("Masses that slide on lines fixed in the hub")
          .byDefault("One, 1 m out along x, which slides along z");

  static final List<Parameter<?>> ALL =
      List.of(MASS.key(), STIFFNESS.key(), DAMPING.key(), TRAVEL.key(), WHIPS, LIST);

  static final Control.Group SHARED =
      new Control.Group(
          "Sliders",
          List.of(
              STIFFNESS.slider(),
              DAMPING.slider(),
              MASS.slider(),
              TRAVEL.slider(),
              Control.Toggle.of(WHIPS)));

  static final Control.Group EACH =
      new Control.Group(
          "Each slider",
          List.of(
              new Control.Buttons(
                  "Slider",
                  "Add or remove a slider",
                  List.of(
                      new Control.Button(
                          "Add",
                          "Add a slider in the widest gap round the hub",
                          (s, time) -> added(s)),
                      new Control.Button(
                          "Remove",
                          "Remove the last slider",
                          (s, time) ->
                              s.with(
                                  LIST,
                                  s.get(LIST).subList(0, Math.max(0, s.get(LIST).size() - 1)))))),
              new Control.Texts("Sliders", LIST.meaning(), SliderKeys::lines)));

  private SliderKeys() {}

  private static Parameter<Double> own(String name, Dial shared, String meaning) {
    return Parameter.of(name, shared.key().label(), shared.key().kind())
        .means(meaning)
        .byDefault("As " + shared.key().key());
  }

  static List<Slider> in(Settings settings) {
    return settings.get(LIST).stream()
        .map(
            one ->
                new Slider(
                    one.get(POSITION),
                    Vectors.direction(one.get(DIRECTION)),
                    one.find(OWN_MASS).orElse(MASS.in(settings)),
                    one.find(OWN_STIFFNESS).orElse(STIFFNESS.in(settings)),
                    one.find(OWN_DAMPING).orElse(DAMPING.in(settings)),
                    one.get(OFFSET),
                    one.get(SPEED)))
        .toList();
  }

  /** Asking for its position refuses a table that has none. */
  private static Settings checked(Settings table) {
    return table.with(POSITION, table.get(POSITION));
  }

  private static Settings added(Settings settings) {
    List<Settings> tables = new ArrayList<>(settings.get(LIST));
    List<Vector3D> taken = tables.stream().map(table -> table.get(POSITION)).toList();
    double radius =
        taken.stream().mapToDouble(Vector3D::getNorm).filter(r -> r > 0).findFirst().orElse(1);
    Vector3D place =
        IntStream.range(0, MOST)
            .mapToObj(i -> new Vector3D(2 * Math.PI * i / MOST, 0).scalarMultiply(radius))
            .map(at -> Vectors.of(i -> Math.rint(1e6 * Vectors.get(at, i)) / 1e6 + 0.0))
            .max(
                Comparator.comparingDouble(
                    at -> taken.stream().mapToDouble(at::distance).min().orElse(0)))
            .orElseThrow();
    tables.add(Settings.EMPTY.with(POSITION, place));
    return settings.withData(LIST, LIST.kind().write(tables));
  }

  private static List<Control.Line> lines(Settings settings) {
    List<Control.Line> lines = new ArrayList<>();
    for (int i = 0; i < settings.get(LIST).size(); i++) {
      int index = i;
      Map<String, Object> table = settings.get(LIST).get(i).table(INNER);
      for (Parameter<?> key : INNER) {
        lines.add(
            new Control.Line(
                key.equals(POSITION) ? "Slider " + (i + 1) : "",
                key.label(),
                "Slider " + (i + 1) + ". " + key.meaning(),
                key.kind().notation().symbol(),
                key.equals(DIRECTION)
                    ? "0, 0, 1"
                    : key.equals(OFFSET) || key.equals(SPEED) ? "0" : key.defaultInWords(),
                text(table.getOrDefault(key.key(), List.of())),
                (now, typed) -> typed(now, index, key, typed.strip())));
      }
    }
    return lines;
  }

  private static String text(Object data) {
    return data instanceof List<?> parts
        ? String.join(", ", parts.stream().map(SliderKeys::text).toList())
        : Numerals.brief(((Number) data).doubleValue(), 7);
  }

  private static Settings typed(Settings settings, int index, Parameter<?> key, String text) {
    List<Settings> tables = new ArrayList<>(settings.get(LIST));
    if (index >= tables.size()) {
      return settings;
    }
    Map<String, Object> table = tables.get(index).table(INNER);
    if (text.isEmpty()) {
      table.remove(key.key());
    } else {
      table.put(
          key.key(), key.equals(POSITION) || key.equals(DIRECTION) ? WheelKeys.parts(text) : text);
    }
    tables.set(index, TABLE.read(table));
    return settings.with(LIST, List.copyOf(tables));
  }
}
