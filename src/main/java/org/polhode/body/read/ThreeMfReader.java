package org.polhode.body.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.polhode.body.read.ModelPart.Thing;
import org.polhode.body.read.ModelPart.Use;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.io.Spelling;
import org.polhode.io.format.Archive;
import org.polhode.math.Unit;

/** Reads what a 3MF package builds, from one model file or from several. */
final class ThreeMfReader {
  private static final int MEGABYTES = 600;

  private final Archive archive;
  private final SlicerNotes notes;
  private final ModelPart.Tally tally = new ModelPart.Tally();
  private final Map<String, ModelPart> parts = new HashMap<>();
  private final Map<Thing, Group> groups = new HashMap<>();
  private final ModelPart root;
  private final String unit;

  private ThreeMfReader(Archive archive) throws IOException {
    this.archive = archive;
    notes = SlicerNotes.read(archive);
    root = part(rootName(archive));
    unit = root.unit.orElse("mm");
  }

  static Triangles read(Path file, Feedback feedback) throws IOException {
    try (Archive archive = Archive.open(file, MEGABYTES)) {
      return new ThreeMfReader(archive).build(feedback);
    }
  }

  private static String rootName(Archive archive) throws IOException {
    if (archive.has("_rels/.rels")) {
      try (Tags tags = new Tags(archive, "_rels/.rels")) {
        while (tags.next()) {
          if (tags.text("Type").endsWith("/3dmodel")
              && archive.has(spelt(archive, tags.text("Target")))) {
            return tags.text("Target");
          }
        }
      }
    }
    return archive.names().stream()
        .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".model"))
        .min(Comparator.comparingLong(name -> name.chars().filter(c -> c == '/').count()))
        .orElseThrow(() -> new BadInputException("It holds no 3D model. Export it again."));
  }

  /** A name may be escaped as in a URL, or be UTF-8 in a zip that does not say so. */
  private static String spelt(Archive archive, String path) {
    return Stream.of(path, Links.unescaped(path))
        .flatMap(
            name ->
                Stream.of(
                    name,
                    new String(name.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)))
        .filter(archive::has)
        .findFirst()
        .orElse(path);
  }

  private ModelPart part(String path) throws IOException {
    String name = spelt(archive, path);
    String key = name.replaceFirst("^/+", "").toLowerCase(Locale.ROOT);
    ModelPart part = parts.get(key);
    if (part == null) {
      try (Tags tags = new Tags(archive, name)) {
        part = ModelPart.read(tags, tally);
      }
      parts.put(key, part);
    }
    return part;
  }

  private Triangles build(Feedback feedback) throws IOException {
    List<Group.Placed> items = new ArrayList<>();
    for (Use item : root.items.isEmpty() ? unusedObjects() : root.items) {
      items.add(placed(item, root, 0));
    }
    Group all = Group.of(items);
    if (all.isEmpty()) {
      throw new BadInputException(
          "It builds nothing that has faces. If it is a sliced plate, save the project or export the model instead.");
    }
    long count = items.stream().filter(item -> !item.group().isEmpty()).count();
    if (count > 1) {
      feedback.warn("Its " + count + " objects are taken as one rigid body, each where it stands.");
    }
    if (notes.hasNegativeParts()) {
      feedback.warn(
          "Its negative parts are left out, but not cut from the rest. To have them cut, export it from the slicer as one STL.");
    }
    if (parts.values().stream().anyMatch(part -> part.hasBeams)) {
      feedback.warn("Its lattice of beams is left out. To count it, export it as a plain mesh.");
    }
    return all.mesh(unit);
  }

  /** What a file that lists no items must mean. */
  private List<Use> unusedObjects() {
    Set<String> ids = new TreeSet<>(root.objects.keySet());
    root.objects.values().stream()
        .flatMap(object -> object.components.stream())
        .filter(use -> use.path().isEmpty())
        .forEach(use -> ids.remove(use.id()));
    return ids.stream().map(id -> new Use("", id, Affine.IDENTITY)).toList();
  }

  private Group.Placed placed(Use use, ModelPart from, int depth) throws IOException {
    Group.checkDepth(depth);
    ModelPart part = use.path().isEmpty() ? from : part(use.path());
    Thing object = part.objects.get(use.id());
    if (object == null) {
      throw new BadInputException(
          "It uses the object "
              + Spelling.quoted(use.id())
              + ", which it does not hold. Export it again.");
    }
    Group group = groups.get(object);
    if (group == null) {
      group = object.isMatter() ? group(object, use.id(), part, depth) : Group.of(List.of());
      groups.put(object, group);
    }
    return new Group.Placed(
        group,
        part.equals(from)
            ? use.where()
            : use.where().after(Affine.scaling(metres(part) / metres(from))));
  }

  private double metres(ModelPart part) {
    return Unit.METRE.read("1 " + part.unit.orElse(unit));
  }

  private Group group(Thing object, String id, ModelPart part, int depth) throws IOException {
    // A slicer's notes speak of the objects of the root file.
    String noted = part.equals(root) ? id : "none";
    List<Group.Placed> members = new ArrayList<>();
    for (Use component : object.components) {
      if (notes.takeComponent(noted, component.id())) {
        members.add(placed(component, part, depth + 1));
      }
    }
    Group own = object.mesh(notes.leftOut(noted, object.triangleCount()));
    if (members.isEmpty()) {
      return own;
    }
    members.add(new Group.Placed(own, Affine.IDENTITY));
    return Group.of(members);
  }
}
