package org.polhode.parameter;

import java.util.Optional;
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

  private Parameter(String key, String label, Kind<T> kind, @Nullable T fallback) {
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

  public String key() {
    return key;
  }

  public String label() {
    return label;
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
      throw e.key().isPresent() ? e : new BadInputException(key, e.explanation());
    }
  }

  @Override
  public String toString() {
    return key;
  }
}
