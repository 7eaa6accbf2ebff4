package org.polhode.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/**
 * Goes between the two forms of a lesson's steps: the changes that are stored, and the looks, or
 * whole settings, that they add up to.
 */
final class StepChanges {
  /** Keys that a step takes away before it sets its own, since no value means "left out". */
  static final Parameter<List<String>> UNSET =
      Parameter.of("unset", "Unset", Kind.list(Kind.TEXT), List.of());

  /** Builds on the scenario's own settings: the only way back to a mesh that a step displaced. */
  static final Parameter<Boolean> AFRESH = Parameter.of("afresh", "Afresh", Kind.FLAG, false);

  static final List<Parameter<?>> DIRECTIONS = List.of(UNSET, AFRESH);

  /** The keys that a step sets for itself alone. */
  static final List<Parameter<?>> MOMENTARY = List.of(Keys.TIME, Keys.PAUSED, Keys.HANDS_ON);

  private final Settings base;

  StepChanges(Settings base) {
    this.base = base;
  }

  /** Every key in which two steps of one system can differ. */
  private static List<Parameter<?>> keys(Settings look) {
    DynamicalSystem system = look.get(Keys.SYSTEM);
    return Stream.concat(Keys.ofSteps(system).stream(), system.parameters().stream())
        .filter(key -> !key.equals(Keys.SYSTEM))
        .distinct()
        .toList();
  }

  List<Settings> looks(List<Lesson.Step> steps) {
    List<Settings> looks = new ArrayList<>();
    Settings look = base;
    for (Lesson.Step step : steps) {
      look = apply(look, step.changes());
      looks.add(look);
    }
    return looks;
  }

  /** The lesson whose steps have these words and these looks. Changes that still serve are kept. */
  Lesson lesson(List<Lesson.Step> steps, List<Settings> looks) {
    List<Lesson.Step> stored = new ArrayList<>();
    Settings before = base;
    for (int i = 0; i < steps.size(); i++) {
      Lesson.Step step = steps.get(i);
      Settings look = looks.get(i);
      Settings changes =
          gives(before, step.changes(), look) ? step.changes() : between(before, look);
      stored.add(step.withChanges(changes));
      before = apply(before, changes);
    }
    return new Lesson(base, stored);
  }

  private Settings apply(Settings before, Settings changes) {
    Settings from = footing(before, changes);
    Settings kept =
        from.without(changes.get(UNSET).stream().map(name -> named(name, keys(from))).toList());
    return new Assignments(from.get(Keys.SYSTEM)).overlay(kept, changes.without(DIRECTIONS));
  }

  /** What a step builds on. One that names a system keeps nothing but the lesson's heading. */
  private Settings footing(Settings before, Settings changes) {
    if (changes.has(Keys.SYSTEM)) {
      return base.only(List.of(Keys.TITLE, Keys.DESCRIPTION))
          .with(Keys.SYSTEM, changes.get(Keys.SYSTEM));
    }
    return (changes.get(AFRESH) ? base : before).without(MOMENTARY);
  }

  private static Parameter<?> named(String name, List<Parameter<?>> keys) {
    for (Parameter<?> key : keys) {
      if (key.key().equals(name)) {
        return key;
      }
    }
    throw new BadInputException(
        UNSET.key(),
        "A step has no key %s. Did you mean %s?"
            .formatted(
                Spelling.quoted(name),
                Spelling.nearest(name, keys.stream().map(Parameter::key).toList())));
  }

  private boolean gives(Settings before, Settings changes, Settings look) {
    try {
      Settings given = apply(before, changes);
      List<Parameter<?>> keys = keys(look);
      return isSameSystem(given, look) && given.only(keys).equals(look.only(keys));
    } catch (BadInputException unfitting) {
      return false;
    }
  }

  private static boolean isSameSystem(Settings one, Settings other) {
    return one.get(Keys.SYSTEM).equals(other.get(Keys.SYSTEM));
  }

  private Settings between(Settings before, Settings look) {
    Settings links = look.only(Keys.LINKS);
    boolean afresh = !links.equals(before.only(Keys.LINKS)) && links.equals(base.only(Keys.LINKS));
    Settings opening = afresh ? Settings.EMPTY.with(AFRESH, true) : Settings.EMPTY;
    if (!isSameSystem(footing(before, opening), look)) {
      opening = Settings.EMPTY.with(Keys.SYSTEM, look.get(Keys.SYSTEM));
    }
    Settings from = footing(before, opening);
    List<Parameter<?>> differing =
        keys(look).stream()
            .filter(key -> !look.only(List.of(key)).equals(from.only(List.of(key))))
            .toList();
    Settings changes = opening.overlaidBy(look.only(differing).without(Keys.LINKS));
    List<String> gone =
        differing.stream().filter(key -> !look.has(key)).map(Parameter::key).toList();
    // A key that its alternative displaces need not be named.
    List<String> unset = gone;
    for (String name : gone) {
      List<String> fewer = unset.stream().filter(other -> !other.equals(name)).toList();
      unset = gives(before, changes.with(UNSET, fewer), look) ? fewer : unset;
    }
    return unset.isEmpty() ? changes : changes.with(UNSET, unset);
  }
}
