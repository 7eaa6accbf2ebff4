package org.polhode.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.polhode.dynamics.Chart;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** The twin and the section, as plots to name and as controls. */
public final class Studies {
  private static final int MOST_PLOTS = 4;
  private static final List<StudyKeys.Direction> WAYS = List.of(StudyKeys.Direction.values());

  private Studies() {}

  /** Their plots, as these settings have them. */
  public static List<Chart> charts(Settings settings) {
    return Stream.of(Twin.PLOT, Section.PLOT)
        .flatMap(name -> named(name, settings).stream())
        .toList();
  }

  static boolean has(String plot) {
    return plot.equals(Twin.PLOT) || plot.equals(Section.PLOT);
  }

  static Optional<Chart> named(String plot, Settings settings) {
    return has(plot) && StudyKeys.serve(settings.get(Keys.SYSTEM))
        ? Optional.of(
            plot.equals(Twin.PLOT) ? Twin.of(settings).chart() : Section.of(settings).chart())
        : Optional.empty();
  }

  /** A switch for each, followed by its other controls only while it is on. */
  public static List<Control.Group> controls(Scenario scenario) {
    if (!StudyKeys.serve(scenario.system())) {
      return List.of();
    }
    Settings now = scenario.settings();
    List<Control> controls = new ArrayList<>();
    controls.add(
        new Control.Toggle(
            StudyKeys.TWIN.label(),
            StudyKeys.TWIN.meaning(),
            settings -> settings.get(StudyKeys.TWIN),
            (settings, on) -> showing(Twin.PLOT, on, settings.with(StudyKeys.TWIN, on))));
    if (now.get(StudyKeys.TWIN)) {
      controls.addAll(
          List.of(
              number(StudyKeys.NUDGED, now),
              column(StudyKeys.COMPARED, now),
              new Control.Entry(
                  StudyKeys.NUDGE.label(),
                  "The size of the nudge",
                  List.of(form(StudyKeys.NUDGE)))));
    }
    controls.add(
        new Control.Toggle(
            "Poincaré section",
            "Plots a dot each time that a quantity crosses a level",
            settings -> plots(settings).contains(Section.PLOT),
            (settings, on) -> showing(Section.PLOT, on, settings)));
    if (plots(now).contains(Section.PLOT)) {
      Stream.of(StudyKeys.ACROSS, StudyKeys.UP, StudyKeys.WHEN)
          .forEach(key -> controls.add(column(key, now)));
      controls.add(
          new Control.Choice(
              StudyKeys.DIRECTION.label(),
              StudyKeys.DIRECTION.meaning(),
              List.of("Up", "Down", "Both"),
              settings -> WAYS.indexOf(settings.get(StudyKeys.DIRECTION)),
              (settings, index) -> settings.with(StudyKeys.DIRECTION, WAYS.get(index))));
      controls.add(
          new Control.Entry(
              "Dots",
              "Where and for how long dots are taken",
              List.of(form(StudyKeys.SPAN), form(StudyKeys.LEVEL), form(StudyKeys.PERIOD))));
      controls.add(number(StudyKeys.VARIED, now));
      controls.add(
          new Control.Entry(
              "Others",
              "The other starts on the section",
              List.of(form(StudyKeys.STARTS), form(StudyKeys.STEP))));
    }
    return List.of(new Control.Group("Chaos", controls));
  }

  private static List<String> plots(Settings settings) {
    return settings
        .find(Keys.PLOTS)
        .orElseGet(() -> settings.get(Keys.SYSTEM).usualCharts(settings));
  }

  /** A plot that is switched on comes first, and the last makes room if it must. */
  private static Settings showing(String plot, boolean on, Settings settings) {
    Stream<String> others = plots(settings).stream().filter(name -> !name.equals(plot));
    return settings.with(
        Keys.PLOTS,
        Stream.concat(on ? Stream.of(plot) : Stream.empty(), others).limit(MOST_PLOTS).toList());
  }

  private static Control column(Parameter<String> key, Settings now) {
    DynamicalSystem system = now.get(Keys.SYSTEM);
    return choice(
        key,
        StudyKeys.columns(key, system),
        settings -> settings.get(key),
        name ->
            system.quantities().stream()
                .filter(column -> column.key().equals(name))
                .map(StudyKeys::name)
                .findFirst());
  }

  private static Control number(Parameter<String> key, Settings now) {
    List<String> names =
        Stream.concat(Nudge.offered(now.get(Keys.SYSTEM)).stream(), now.find(key).stream())
            .distinct()
            .toList();
    return choice(
        key,
        names,
        settings -> Nudge.name(key, settings),
        name -> Nudge.labelOf(name, now.get(Keys.SYSTEM)));
  }

  /** Each option is listed as the window calls it, and then as a file does. */
  private static Control choice(
      Parameter<String> key,
      List<String> names,
      Function<Settings, String> chosen,
      Function<String, Optional<String>> label) {
    return new Control.Choice(
        key.label(),
        key.meaning(),
        names.stream()
            .map(
                name ->
                    label
                        .apply(name)
                        .filter(own -> !own.equalsIgnoreCase(name))
                        .map(own -> own + "  (" + name + ")")
                        .orElse(name))
            .toList(),
        settings -> names.indexOf(chosen.apply(settings)),
        (settings, index) -> settings.with(key, names.get(index)));
  }

  /** A time takes a larger unit, unless that is longer to write, as 5000 s is in minutes. */
  private static String shown(Parameter<?> key, double value) {
    Unit unit = key.kind().notation().unit().orElseThrow();
    String plain = unit.format(value, 10);
    String fitted = unit.equals(Unit.SECOND) ? Unit.forTime(value).format(value, 10) : plain;
    return fitted.length() <= plain.length() ? fitted : plain;
  }

  /** Left blank, the key goes back to its default. */
  private static Control.Form form(Parameter<? extends Number> key) {
    return new Control.Form(
        key.label(),
        settings -> settings.find(key).map(value -> shown(key, value.doubleValue())).orElse(""),
        (settings, typed) ->
            typed.isBlank() ? settings.without(List.of(key)) : settings.withData(key, typed));
  }
}
