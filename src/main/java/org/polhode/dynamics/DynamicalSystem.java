package org.polhode.dynamics;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.polhode.parameter.Alternatives;
import org.polhode.parameter.Control;
import org.polhode.parameter.Layers;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.parameter.View;

/** A kind of mechanical system: what can be set, what can be read, and how it moves. */
public interface DynamicalSystem {
  /** Its name in a scenario's {@code system} key. */
  String name();

  /** The keys that decide its motion, in the order in which they are saved. */
  List<Parameter<?>> parameters();

  List<Alternatives> alternatives();

  /** The things that its stage can show or hide. */
  List<Layers> layerGroups();

  default List<Parameter<Boolean>> layers() {
    return layerGroups().stream().flatMap(group -> group.members().stream()).toList();
  }

  /** The main ways to look at it. */
  default List<View> views() {
    return List.of();
  }

  List<Control.Group> controls();

  /** Its CSV columns, starting with {@link Quantity#COMMON}. */
  List<Quantity> quantities();

  /** Its CSV columns with these settings, which may add to {@link #quantities}. */
  default List<Quantity> columns(Settings settings) {
    return quantities();
  }

  /** One of its charts, with the lines that these settings call for. */
  default Chart fitted(Chart chart, Settings settings) {
    return chart;
  }

  /** The groups of quantities that are worth plotting together. */
  List<Chart> charts();

  /** The keys of the charts that are shown unless the scenario chooses others. */
  List<String> usualCharts(Settings settings);

  /** Roughly how fast it turns, in rad/s, for choosing a playback speed. */
  double pace(Settings settings);

  /** The times of a {@link Replay}, found without solving anything. */
  default Optional<Control.Range> extent(Settings settings) {
    return Optional.empty();
  }

  /** Refuses, without solving anything, settings that describe no such system. */
  void check(Settings settings);

  /**
   * Sets up a run. Work that grows with time is left until a state is asked for, and gives up with
   * a {@link java.util.concurrent.CancellationException} once {@code cancelled} says so.
   */
  Motion solve(Settings settings, BooleanSupplier cancelled);

  /** Its motion's {@link Motion#summary}, in a way that can be given up. */
  default String summary(Settings settings, BooleanSupplier cancelled) {
    return solve(settings, cancelled).summary();
  }
}
