package org.polhode.system.ascent;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** The {@code [[rocket.stages]]} tables, and the controls that edit them. */
final class StageKeys {
  private static final int MOST = 6;

  private static final Parameter<Double> PROPELLANT =
      Parameter.of("propellant", "Fuel", Kind.number(Unit.KILOGRAM, 1e-6, 1e12))
          .means("The mass that the stage burns");
  private static final Parameter<Double> STRUCTURE =
      Parameter.of("structure", "Dry", Kind.number(Unit.KILOGRAM, 0, 1e12))
          .means("The mass that is dropped when the stage is spent");
  private static final Parameter<Double> ISP =
      Parameter.of("isp", "Isp", Kind.number(Unit.SECOND, 1, 1e5))
          .means("The specific impulse: the speed of the jet over standard gravity");
  private static final Parameter<Double> THRUST =
      Parameter.of("thrust", "F", Kind.number(Unit.of("N"), 1e-6, 1e14))
          .means("The stage's thrust, unless a thrust ratio is held")
          .byDefault("Twice the weight that it lights with");
  private static final List<Parameter<?>> INNER = List.of(PROPELLANT, STRUCTURE, ISP, THRUST);

  private static final Kind<Booster> KIND =
      Kind.table("A stage", INNER, StageKeys::read, StageKeys::written);

  static final Parameter<List<Booster>> STAGES =
      Parameter.of(
              "rocket.stages",
              "Stages",
              Kind.tables(KIND)
                  .where(
                      stages -> !stages.isEmpty() && stages.size() <= MOST,
                      "A rocket has from 1 to " + MOST + " stages.")
                  .ranging("1 to " + MOST + " tables"),
              List.of(
                  new Booster(80_000, 7000, 280, Optional.of(1.4e6)),
                  new Booster(10_000, 1000, 340, Optional.of(1.5e5))))
          .means("The stages, in the order in which they burn")
          .byDefault("Two, of 87,000 and 11,000 kg");

  static final Control.Group CONTROLS =
      new Control.Group(
          "Stages",
          List.of(
              new Control.Buttons(
                  "Stage",
                  "Add or remove a stage",
                  List.of(
                      new Control.Button(
                          "Add", "Add a smaller stage on top", (s, time) -> added(s)),
                      new Control.Button(
                          "Remove", "Remove the top stage", (s, time) -> removed(s)))),
              new Control.Texts("Stages", STAGES.meaning(), StageKeys::lines)));

  private StageKeys() {}

  private static Booster read(Settings given) {
    return new Booster(
        given.get(PROPELLANT), given.get(STRUCTURE), given.get(ISP), given.find(THRUST));
  }

  private static Map<String, Object> written(Booster stage) {
    Map<String, Object> table = new LinkedHashMap<>();
    table.put(PROPELLANT.key(), stage.propellant());
    table.put(STRUCTURE.key(), stage.structure());
    table.put(ISP.key(), stage.isp());
    stage.thrust().ifPresent(thrust -> table.put(THRUST.key(), thrust));
    return table;
  }

  /** With stages that are checked as a file's are, and that fly as they stand. */
  static Settings with(Settings settings, List<Booster> stages) {
    return settings.withData(STAGES, STAGES.kind().write(stages)).without(List.of(AscentKeys.BEST));
  }

  private static List<Booster> flown(Settings settings) {
    return new ArrayList<>(AscentKeys.launcher(settings).stages());
  }

  private static Settings added(Settings settings) {
    List<Booster> stages = flown(settings);
    Booster top = stages.get(stages.size() - 1);
    stages.add(new Booster(top.propellant() / 5, top.structure() / 5, top.isp(), Optional.empty()));
    return with(settings, stages);
  }

  private static Settings removed(Settings settings) {
    List<Booster> stages = flown(settings);
    return with(settings, stages.subList(0, stages.size() - 1));
  }

  private static List<Control.Line> lines(Settings settings) {
    List<Control.Line> lines = new ArrayList<>();
    List<Booster> stages = flown(settings);
    for (int i = 0; i < stages.size(); i++) {
      int index = i;
      Map<String, Object> table = written(stages.get(i));
      for (Parameter<?> key : INNER) {
        lines.add(
            new Control.Line(
                key.equals(PROPELLANT) ? "Stage " + (i + 1) : "",
                key.label(),
                "Stage " + (i + 1) + ". " + key.meaning(),
                key.kind().notation().symbol(),
                key.defaultInWords(),
                table.get(key.key()) instanceof Double value ? Numerals.brief(value, 7) : "",
                (now, text) -> typed(now, index, key, text.strip())));
      }
    }
    return lines;
  }

  private static Settings typed(Settings settings, int index, Parameter<?> key, String text) {
    List<Booster> stages = flown(settings);
    if (index >= stages.size()) {
      return settings;
    }
    Map<String, Object> table = written(stages.get(index));
    if (text.isEmpty() && key.equals(THRUST)) {
      table.remove(key.key());
    } else {
      table.put(key.key(), text);
    }
    stages.set(index, KIND.read(table));
    return with(settings, stages);
  }
}
