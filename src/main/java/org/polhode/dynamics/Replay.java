package org.polhode.dynamics;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.polhode.parameter.Control;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** What a motion has besides if it was recorded, and so has an end. */
public interface Replay {
  /** A marked stretch of time. {@code move} gives the settings with its ends elsewhere. */
  record Stretch(Control.Range range, BiFunction<Settings, Control.Range, Settings> move) {}

  /** A part of the recording that can be put on show by giving a key a value. */
  record Entry(String title, String detail, boolean shown, Parameter<Integer> key, int value) {}

  /** A free body that carries the result on. {@code action} is the name of a button. */
  record Sequel(
      String action, String title, String description, Settings settings, double duration) {}

  /** What was found, for a panel. Equal reports look the same. */
  record Report(String title, List<Fact> facts, List<Entry> entries, Optional<Sequel> sequel) {}

  /** The times on show. */
  Control.Range span();

  /** When samples were taken in that span; at most so many, evenly thinned. */
  List<Double> instants(int most);

  /** Those within the span. */
  List<Stretch> stretches();

  Report report();
}
