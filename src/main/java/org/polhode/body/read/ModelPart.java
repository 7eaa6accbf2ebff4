package org.polhode.body.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polhode.io.BadInputException;

/** One model file of a 3MF package: its objects, and the items that it builds. */
final class ModelPart {
  private static final Map<String, String> UNITS =
      Map.of(
          "micron",
          "µm",
          "millimeter",
          "mm",
          "centimeter",
          "cm",
          "inch",
          "in",
          "foot",
          "ft",
          "meter",
          "m");

  /** A use of an object, which is in the same file if the path is empty. */
  record Use(String path, String id, Affine where) {}

  /** What has been used of the limits, which all the files of a package share. */
  static final class Tally {
    private int vertices;
    private int triangles;
    private int others;
  }

  /** An object as it is read. */
  static final class Thing {
    final List<Use> components = new ArrayList<>();
    private final DoubleStream.Builder points = DoubleStream.builder();
    private final IntStream.Builder corners = IntStream.builder();
    private final IntStream.Builder colours = IntStream.builder();
    private int count;
    private boolean matter = true;
    private String palette = "";
    private int colour = Colours.NONE;

    boolean isMatter() {
      return matter;
    }

    int triangleCount() {
      return count;
    }

    /** Its own mesh, less some triangles. This can be asked once. */
    Group mesh(BitSet leftOut) {
      int[] all = corners.build().toArray();
      int[] paints = colours.build().toArray();
      int kept = 0;
      for (int t = leftOut.nextClearBit(0); t < count; t = leftOut.nextClearBit(t + 1)) {
        System.arraycopy(all, 3 * t, all, 3 * kept, 3);
        paints[kept++] = paints[t];
      }
      return Group.of(
          points.build().toArray(), Arrays.copyOf(all, 3 * kept), Arrays.copyOf(paints, kept));
    }
  }

  final Map<String, Thing> objects = new LinkedHashMap<>();
  final List<Use> items = new ArrayList<>();
  Optional<String> unit = Optional.empty();
  boolean hasBeams;

  private final Map<String, List<Integer>> palettes = new HashMap<>();
  private List<Integer> palette = new ArrayList<>();
  private Thing object = new Thing();

  static ModelPart read(Tags tags, Tally tally) throws IOException {
    ModelPart part = new ModelPart();
    while (tags.next()) {
      switch (tags.name()) {
        case "vertex" -> {
          Faces.declared(++tally.vertices);
          part.object.points.add(tags.number("x")).add(tags.number("y")).add(tags.number("z"));
        }
        case "triangle" -> {
          Faces.declared(3L * ++tally.triangles);
          part.readTriangle(tags);
        }
        default -> part.readOther(tags, tally);
      }
    }
    return part;
  }

  private void readTriangle(Tags tags) {
    object.corners.add(tags.whole("v1")).add(tags.whole("v2")).add(tags.whole("v3"));
    object.count++;
    if (palettes.isEmpty() || tags.text("p1").isEmpty()) {
      object.colours.add(object.colour);
    } else {
      String own = tags.text("pid");
      object.colours.add(colour(own.isEmpty() ? object.palette : own, tags.whole("p1")));
    }
  }

  private int colour(String group, int index) {
    List<Integer> colours = palettes.getOrDefault(group, List.of());
    return index >= 0 && index < colours.size() ? colours.get(index) : Colours.NONE;
  }

  private void readOther(Tags tags, Tally tally) {
    switch (tags.name()) {
      case "model" -> unit = unit(tags);
      case "basematerials", "colorgroup" -> {
        Group.checkPlaced(++tally.others);
        palette = new ArrayList<>();
        palettes.put(tags.text("id"), palette);
      }
      case "base", "color" -> {
        Faces.declared(++tally.vertices);
        palette.add(Colours.ofHex(tags.text("displaycolor") + tags.text("color")));
      }
      case "object" -> {
        Group.checkPlaced(++tally.others);
        object = new Thing();
        object.matter = !tags.text("type").matches("support|solidsupport|other");
        object.palette = tags.text("pid");
        object.colour =
            colour(object.palette, tags.text("pindex").isEmpty() ? 0 : tags.whole("pindex"));
        objects.put(tags.text("id"), object);
      }
      case "component", "item" -> {
        Group.checkPlaced(++tally.others);
        (tags.name().equals("item") ? items : object.components)
            .add(new Use(tags.text("path"), tags.text("objectid"), transform(tags)));
      }
      case "beam" -> hasBeams = true;
      case "booleanshape" ->
          throw new BadInputException(
              "It builds a shape from others by cutting or uniting. Export the result as a plain mesh.");
      default -> {}
    }
  }

  private static Optional<String> unit(Tags tags) {
    String name = tags.text("unit").toLowerCase(Locale.ROOT).replace("metre", "meter");
    if (!name.isEmpty() && !UNITS.containsKey(name) && !UNITS.containsValue(name)) {
      throw tags.refusal("unit", "a unit of 3MF");
    }
    return Optional.of(UNITS.getOrDefault(name, name)).filter(known -> !known.isEmpty());
  }

  private static Affine transform(Tags tags) {
    String text = tags.text("transform");
    if (text.isEmpty()) {
      return Affine.IDENTITY;
    }
    String[] numbers = text.split("\\s+", 13);
    if (numbers.length != 12) {
      throw tags.refusal("transform", "twelve numbers");
    }
    return Affine.of(
        Stream.of(numbers).mapToDouble(n -> tags.numberIn(n, "transform")).toArray(), 3);
  }
}
