package org.polhode.system.orbit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polhode.io.BadInputException;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** Adding, changing and removing burns by hand. A planned burn is listed once it is touched. */
final class BurnControls {
  private static final Burn NONE = new Burn(0, 0, 0, 0);

  /** A new burn's size, as a share of circular speed: enough to see. */
  private static final double FIRST_SIZE = 0.05;

  private BurnControls() {}

  static Control.Group group() {
    List<Control> controls = new ArrayList<>();
    controls.add(
        new Control.Buttons(
            "Burn",
            "Add or remove a burn",
            List.of(
                new Control.Button(
                    "Add now", "Add a burn at the instant on screen", BurnControls::add),
                new Control.Button(
                    "Remove",
                    "Remove the chosen burn",
                    (settings, time) -> remove(settings, chosen(settings))))));
    controls.add(
        new Control.Slider(
            "No.",
            BurnKeys.CHOSEN.meaning(),
            Meaning.NEUTRAL,
            Control.Scale.linear(
                Unit.NONE, settings -> new Control.Range(1, Math.max(2, count(settings)))),
            settings -> chosen(settings) + 1,
            (settings, value) ->
                settings.with(
                    BurnKeys.CHOSEN,
                    (int)
                        Math.max(
                            1,
                            Math.min(
                                Math.min(BurnKeys.MOST, count(settings)), Math.round(value))))));
    BurnKeys.PARTS.forEach(part -> controls.add(slider(part)));
    controls.add(new Control.Texts("Burns", BurnKeys.LIST.meaning(), BurnControls::lines));
    return new Control.Group("Burns", controls);
  }

  private static int count(Settings settings) {
    return Planner.allBurns(settings).size();
  }

  private static int chosen(Settings settings) {
    return Math.max(1, Math.min(count(settings), settings.get(BurnKeys.CHOSEN))) - 1;
  }

  private static Burn chosenBurn(Settings settings) {
    return Planner.allBurns(settings).stream().skip(chosen(settings)).findFirst().orElse(NONE);
  }

  private static Control.Slider slider(Parameter<Double> part) {
    return new Control.Slider(
        part.label(),
        part.meaning(),
        part.equals(BurnKeys.TIME) ? Meaning.NEUTRAL : Meaning.FORCE,
        part.equals(BurnKeys.TIME)
            ? OrbitControls.times()
            : Control.Scale.linear(
                OrbitKeys.SPEED,
                settings ->
                    new Control.Range(
                        -OrbitKeys.circularSpeed(settings), OrbitKeys.circularSpeed(settings))),
        settings -> BurnKeys.numbers(chosenBurn(settings)).get(BurnKeys.PARTS.indexOf(part)),
        (settings, value) -> {
          Map<String, Object> table = BurnKeys.written(chosenBurn(settings));
          table.put(part.key(), value);
          return replace(settings, chosen(settings), List.of(BurnKeys.KIND.read(table)));
        });
  }

  private static Settings add(Settings settings, double time) {
    List<Burn> burns = new ArrayList<>(Planner.allBurns(settings));
    int place = (int) burns.stream().filter(burn -> burn.time() <= time).count();
    burns.add(place, new Burn(time, FIRST_SIZE * OrbitKeys.circularSpeed(settings), 0, 0));
    return Planner.listing(settings, burns).with(BurnKeys.CHOSEN, place + 1);
  }

  private static Settings remove(Settings settings, int index) {
    return count(settings) == 0 ? settings : replace(settings, index, List.of());
  }

  /** A plan outlives a change to a listed burn, and is found afresh. */
  private static Settings replace(Settings settings, int index, List<Burn> by) {
    boolean listed = index < BurnKeys.in(settings).size();
    List<Burn> burns = new ArrayList<>(listed ? BurnKeys.in(settings) : Planner.allBurns(settings));
    int place = Math.min(index, burns.size());
    burns.subList(place, Math.min(place + 1, burns.size())).clear();
    burns.addAll(place, by);
    return listed ? BurnKeys.with(settings, burns) : Planner.listing(settings, burns);
  }

  private static List<Control.Line> lines(Settings settings) {
    List<Burn> burns = Planner.allBurns(settings);
    return IntStream.range(0, burns.size())
        .mapToObj(
            index ->
                new Control.Line(
                    index == 0 ? "Time (s); along; out; normal (m/s)" : "",
                    String.valueOf(index + 1),
                    "Burn "
                        + (index + 1)
                        + ": its time, and its parts along, out and normal. Empty it to remove it",
                    "",
                    "",
                    BurnKeys.numbers(burns.get(index)).stream()
                        .map(number -> Numerals.brief(number, 7))
                        .collect(Collectors.joining("; ")),
                    (now, text) -> typed(now, index, text)))
        .toList();
  }

  private static Settings typed(Settings settings, int index, String text) {
    if (text.isBlank()) {
      return remove(settings, index);
    }
    List<String> numbers =
        List.of(text.strip().split(text.contains(";") ? "\\s*;\\s*" : "\\s*,\\s*"));
    if (numbers.size() < 2 || numbers.size() > BurnKeys.PARTS.size()) {
      throw new BadInputException("Type a time and up to three speeds, as in 10 min; 100; 0; 0.");
    }
    Map<String, Object> table = new LinkedHashMap<>();
    for (int i = 0; i < numbers.size(); i++) {
      table.put(BurnKeys.PARTS.get(i).key(), numbers.get(i));
    }
    return replace(settings, index, List.of(BurnKeys.KIND.read(table)));
  }
}
