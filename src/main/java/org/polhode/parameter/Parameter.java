package org.polhode.parameter;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polhode.io.BadInputException;

/**
 * One key of a scenario. Parameters are constants, compared by identity.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
  private final String key;
  private final String label;
  private final Kind<T> kind;
  private final @Nullable T fallback;
  private final String meaning;
  private final Unset<T> unset;

  /** What holds if the key is left out: in words, and as a value for some settings. */
  private record Unset<T>(String words, Function<Settings, Optional<T>> value) {}

  private Parameter(String key, String label, Kind<T> kind, @Nullable T fallback) {
    this(key, label, kind, fallback, "", new Unset<>("", settings -> Optional.empty()));
  }

  private Parameter(
      String key,
      String label,
      Kind<T> kind,
      @Nullable T fallback,
      String meaning,
      Unset<T> unset) {
    this.meaning = meaning;
    this.unset = unset;
    this.key = key;
    this.label = label;
    this.kind = kind;
    this.fallback = fallback;
  }

  /** A parameter with no default; {@code key} is its dotted TOML key. */
  public static <T> Parameter<T> of(String key, String label, Kind<T> kind) {
    return new Parameter<>(key, label, kind, null);
  }

  public static <T> Parameter<T> of(String key, String label, Kind<T> kind, T fallback) {
    return new Parameter<>(key, label, kind, fallback);
  }

  /**
   * A value that is worked out rather than written. No file has it; {@code key} is for messages.
   */
  public static <T> Parameter<T> derived(String key, Class<T> type) {
    return new Parameter<>(key, "", new Kind<>(type::cast, value -> value), null);
  }

  /**
   * Completes a declaration with the key's meaning in plain words, with no final stop. That is its
   * control's tooltip, and its line in the manual and in {@code polhode keys}.
   */
  public Parameter<T> means(String words) {
    return new Parameter<>(key, label, kind, fallback, words, unset);
  }

  /** Completes a declaration with the manual's words for its default. */
  public Parameter<T> byDefault(String words) {
    return new Parameter<>(key, label, kind, fallback, meaning, new Unset<>(words, unset.value));
  }

  /** Completes a declaration with the value that other keys imply when this one is left out. */
  public Parameter<T> impliedBy(Function<Settings, Optional<T>> value) {
    return new Parameter<>(key, label, kind, fallback, meaning, new Unset<>(unset.words, value));
  }

  public String meaning() {
    return meaning;
  }

  /** Empty if {@link #fallback} says it all. */
  public String defaultInWords() {
    return unset.words;
  }

  /** For showing only: {@link Settings#get} takes no heed of it. */
  public Optional<T> implied(Settings settings) {
    return unset.value.apply(settings);
  }

  public boolean isDerived() {
    return label.isEmpty();
  }

  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  /** The name of one of its numbers, counted from 1. */
  public String label(int place) {
    Notation notation = kind.notation();
    return notation.letter().isEmpty() || place > notation.count()
        ? label + " " + place
        : notation.letter() + Meaning.subscript(place - 1);
  }

  public Kind<T> kind() {
    return kind;
  }

  public Optional<T> fallback() {
    return Optional.ofNullable(fallback);
  }

  /** Runs a step that depends on this parameter, and blames this key for bad input. */
  public <R> R blamed(Supplier<R> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      String inner = e.key().orElse("");
      // An index, as in "[2].radius", says where within this key's value the fault lies.
      throw inner.isEmpty() || inner.startsWith("[") ? e.reworded(key + inner, e.explanation()) : e;
    }
  }

  @Override
  public String toString() {
    return key;
  }
}
