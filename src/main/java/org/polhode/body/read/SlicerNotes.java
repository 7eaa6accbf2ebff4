package org.polhode.body.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.polhode.io.format.Archive;

/**
 * Which parts of a 3MF project are not matter. Slicers store their modifiers, support painting and
 * negative parts as ordinary meshes, and say so in a file of their own.
 */
final class SlicerNotes {
  private static final List<String> PARTS =
      List.of("Metadata/model_settings.config", "Metadata/Slic3r_PE_model.config");

  /** A run of an object's triangles, with both ends. */
  record Run(int first, int last) {}

  /** Bambu Studio and OrcaSlicer: whether each use of a component by an object is matter. */
  private final Map<List<String>, Deque<Boolean>> components = new HashMap<>();

  /** PrusaSlicer: the runs of each object that are not. */
  private final Map<String, List<Run>> runs = new HashMap<>();

  private boolean negative;
  private int count;

  static SlicerNotes read(Archive archive) throws IOException {
    SlicerNotes notes = new SlicerNotes();
    for (String part : PARTS) {
      if (archive.has(part)) {
        try (Tags tags = new Tags(archive, part)) {
          notes.read(tags);
        }
      }
    }
    return notes;
  }

  private void read(Tags tags) throws IOException {
    String object = "";
    Optional<Run> run = Optional.empty();
    while (tags.next()) {
      switch (tags.name()) {
        case "object" -> {
          object = tags.text("id");
          run = Optional.empty();
        }
        case "volume" -> run = Optional.of(new Run(tags.whole("firstid"), tags.whole("lastid")));
        case "part" ->
            components
                .computeIfAbsent(List.of(object, tags.text("id")), key -> new ArrayDeque<>())
                .add(isMatter(tags.text("subtype")));
        case "metadata" -> {
          String key = tags.text("key");
          String value = tags.text("value");
          if (run.isPresent()
              && (key.matches("(?:volume|part)_type")
                  ? !isMatter(value)
                  : key.equals("modifier") && value.equals("1"))) {
            runs.computeIfAbsent(object, id -> new ArrayList<>()).add(run.get());
            Group.checkPlaced(++count);
          }
        }
        default -> {}
      }
    }
  }

  private boolean isMatter(String kind) {
    Group.checkPlaced(++count);
    String lower = kind.toLowerCase(Locale.ROOT);
    negative |= lower.contains("negative");
    return !(lower.contains("negative") || lower.contains("modifier") || lower.contains("support"));
  }

  /** Asked once for each component of an object, in their order. */
  boolean takeComponent(String object, String component) {
    Deque<Boolean> uses = components.get(List.of(object, component));
    return uses == null || uses.isEmpty() || uses.remove();
  }

  /** The triangles of an object that are left out, of so many. */
  BitSet leftOut(String object, int triangles) {
    BitSet out = new BitSet();
    for (Run run : runs.getOrDefault(object, List.of())) {
      if (run.first >= 0 && run.first <= run.last && run.last < triangles) {
        out.set(run.first, run.last + 1);
      }
    }
    return out;
  }

  boolean hasNegativeParts() {
    return negative;
  }
}
