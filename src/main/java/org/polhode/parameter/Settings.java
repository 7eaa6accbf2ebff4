package org.polhode.parameter;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.polhode.io.BadInputException;

/** The values given to parameters: an immutable, typed map. */
public final class Settings {
  public static final Settings EMPTY = new Settings(Map.of());

  private final Map<Parameter<?>, Object> values;

  private Settings(Map<Parameter<?>, Object> values) {
    this.values = values;
  }

  /** Whether a value was given, as opposed to left to the default. */
  public boolean has(Parameter<?> parameter) {
    return values.containsKey(parameter);
  }

  /** The value given, or else the default. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(() -> new BadInputException(parameter.key(), "This key is missing."));
  }

  /** The value given, or else the default if there is one. */
  @SuppressWarnings("unchecked") // Only with() adds values, and it holds them to their type.
  public <T> Optional<T> find(Parameter<T> parameter) {
    return Optional.ofNullable((T) values.get(parameter)).or(parameter::fallback);
  }

  /** The value as plain data. */
  public <T> Object written(Parameter<T> parameter) {
    return parameter.kind().write(get(parameter));
  }

  /** Those of some keys that were given, in order, as a table of plain data. */
  public Map<String, Object> table(List<? extends Parameter<?>> parameters) {
    Map<String, Object> table = new LinkedHashMap<>();
    parameters.stream().filter(this::has).forEach(key -> table.put(key.key(), written(key)));
    return table;
  }

  public <T> Settings with(Parameter<T> parameter, T value) {
    Map<Parameter<?>, Object> changed = new HashMap<>(values);
    changed.put(parameter, value);
    return new Settings(changed);
  }

  /** Checks plain data and stores its value. */
  public <T> Settings withData(Parameter<T> parameter, Object data) {
    return with(parameter, parameter.blamed(() -> parameter.kind().read(data)));
  }

  /** With every value that the other settings give. */
  public Settings overlaidBy(Settings other) {
    Map<Parameter<?>, Object> changed = new HashMap<>(values);
    changed.putAll(other.values);
    return new Settings(changed);
  }

  public Settings without(Collection<? extends Parameter<?>> parameters) {
    Map<Parameter<?>, Object> changed = new HashMap<>(values);
    changed.keySet().removeAll(parameters);
    return new Settings(changed);
  }

  public Settings only(Collection<? extends Parameter<?>> parameters) {
    Map<Parameter<?>, Object> changed = new HashMap<>(values);
    changed.keySet().retainAll(parameters);
    return new Settings(changed);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Settings settings && values.equals(settings.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
