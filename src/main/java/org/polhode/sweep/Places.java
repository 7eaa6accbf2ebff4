package org.polhode.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polhode.io.BadInputException;

/** Places within plain data. Those of a list count from 1, as axes and parts do. */
final class Places {
  private Places() {}

  /** With a final {@code .x}, {@code .y} or {@code .z} written as a place in a list. */
  static String numbered(String name) {
    int last = name.length() - 1;
    return name.matches(".+\\.[xyz]")
        ? name.substring(0, last - 1) + "[" + (name.charAt(last) - 'x' + 1) + "]"
        : name;
  }

  /** The data with one value replaced. Each step is a place in a list or a key of a table. */
  static Object replaced(Object data, List<Object> steps, Object value, String name) {
    if (steps.isEmpty()) {
      if (data instanceof List || data instanceof Map) {
        throw new BadInputException(
            "%s holds several values. Name one, as in %s%s."
                .formatted(
                    name, name, data instanceof Map<?, ?> table ? "." + lastKey(table) : "[1]"));
      }
      return value;
    }
    List<Object> rest = steps.subList(1, steps.size());
    if (steps.get(0) instanceof Integer place && data instanceof List<?> list) {
      if (place < 1 || place > list.size()) {
        throw new BadInputException(
            "%s: this list has %d places, counted from 1.".formatted(name, list.size()));
      }
      List<Object> changed = new ArrayList<>(list);
      changed.set(place - 1, replaced(list.get(place - 1), rest, value, name));
      return changed;
    }
    if (steps.get(0) instanceof String key && data instanceof Map<?, ?> table) {
      Map<Object, Object> changed = new LinkedHashMap<>(table);
      changed.put(key, replaced(changed.getOrDefault(key, ""), rest, value, name));
      return changed;
    }
    throw new BadInputException(name + ": the scenario has no such list or table.");
  }

  private static Object lastKey(Map<?, ?> table) {
    return List.copyOf(table.keySet()).get(table.size() - 1);
  }
}
