package org.polhode.app.viewmodel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.body.Overlap;
import org.polhode.body.Part;
import org.polhode.body.Solid;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.PartTable;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/**
 * Edits a body part by part. A named body can be edited like any other, and then becomes the
 * scenario's own. A change that makes no body throws {@link BadInputException}.
 */
public final class PartsViewModel {
  private final ScenarioViewModel scenario;
  private final IntegerProperty selected = new SimpleIntegerProperty();

  PartsViewModel(ScenarioViewModel scenario) {
    this.scenario = scenario;
  }

  public List<Part> parts() {
    return scenario.body().parts();
  }

  public List<String> names() {
    List<Part> parts = parts();
    return IntStream.range(0, parts.size())
        .mapToObj(i -> (i + 1) + ". " + describe(parts.get(i)))
        .toList();
  }

  private static String describe(Part part) {
    return (part.name().isBlank() ? part.shape().solid().key() : part.name())
        + (part.matter().hole() ? " (hole)" : "");
  }

  public IntegerProperty selected() {
    return selected;
  }

  /** The index of the part in hand, or −1 if the body has no parts. */
  public int index() {
    return Math.min(Math.max(0, selected.get()), parts().size() - 1);
  }

  /** The keys of the part in hand; none if there is none. */
  public Settings current() {
    return index() < 0 ? Settings.EMPTY : PartTable.settings(parts().get(index()));
  }

  /** The dimensions, matter and place of the part in hand. */
  public List<Field> fields() {
    if (index() < 0) {
      return List.of();
    }
    List<Field> fields = new ArrayList<>();
    fields.add(
        new Field(
                "Name",
                "",
                List.of(
                    new Field.Cell(
                        () -> current().get(PartTable.NAME), name -> set(PartTable.NAME, name))))
            .setting(PartTable.NAME));
    Solid solid = current().get(PartTable.SHAPE);
    if (PartTable.dimensions(solid).contains(PartTable.SIZE)) {
      fields.add(
          Field.numbers(
                  "Size",
                  Unit.METRE,
                  () -> current().find(PartTable.SIZE).orElse(List.of()),
                  size -> set(PartTable.SIZE, size))
              .setting(PartTable.SIZE));
    }
    Stream.of(PartTable.RADIUS, PartTable.INNER_RADIUS, PartTable.ALONG)
        .filter(PartTable.dimensions(solid)::contains)
        .forEach(
            key ->
                fields.add(
                    Field.number(
                            key.label(),
                            Unit.METRE,
                            () -> current().find(key),
                            value -> set(key, value))
                        .setting(key)));
    fields.add(matter(PartTable.MASS, Unit.KILOGRAM));
    if (solid.hasVolume()) {
      fields.add(matter(PartTable.DENSITY, Unit.DENSITY));
    }
    fields.add(vector(PartTable.POSITION, Unit.METRE));
    fields.add(vector(PartTable.ROTATION, Unit.DEGREE));
    return fields;
  }

  private Field matter(Parameter<Double> key, Unit unit) {
    return Field.number(
            key.label(),
            unit,
            () -> current().find(key),
            value -> replace(withoutMatter().withData(key, value)))
        .setting(key);
  }

  private Settings withoutMatter() {
    return current().without(List.of(PartTable.MASS, PartTable.DENSITY));
  }

  private Field vector(Parameter<Vector3D> key, Unit unit) {
    return Field.numbers(
            key.label(), unit, () -> Vectors.toList(current().get(key)), values -> set(key, values))
        .setting(key);
  }

  /** Sets a key of the part in hand from plain data. */
  public void set(Parameter<?> key, Object data) {
    replace(current().withData(key, data));
  }

  /** Adds a small part: a hole in the middle of the part in hand, or a solid on top of it. */
  public void add(Solid solid, boolean hole) {
    List<Part> parts = new ArrayList<>(parts());
    Optional<Part> host = Optional.of(index()).filter(i -> i >= 0).map(parts::get);
    double size =
        host.map(part -> hole ? 0.4 * thinnest(part) : 0.4 * part.shape().size().getNormInf())
            .filter(found -> found > 0)
            .orElse(0.1);
    double side = Numerals.rounded(size, 2);
    Settings settings =
        Settings.EMPTY
            .with(PartTable.SHAPE, solid)
            .with(
                PartTable.SIZE,
                List.of(side, 0.6 * side, 0.3 * side).subList(0, solid == Solid.PLATE ? 2 : 3))
            .with(PartTable.RADIUS, side / 4)
            .with(PartTable.INNER_RADIUS, side / 8)
            .with(PartTable.ALONG, side)
            .with(PartTable.HOLE, hole)
            .with(PartTable.FINISH, Finish.PAINT)
            .with(
                PartTable.POSITION,
                host.map(part -> part.position().add(new Vector3D(0, 0, hole ? 0 : 1.25 * side)))
                    .orElse(Vector3D.ZERO));
    double mass =
        parts.isEmpty() ? 1 : Numerals.rounded(0.05 * scenario.body().mass().orElse(1), 2);
    parts.add(PartTable.part(hole ? settings : settings.with(PartTable.MASS, mass)));
    apply(parts);
    selected.set(parts.size() - 1);
  }

  private static double thinnest(Part part) {
    return Collections.min(Vectors.toList(part.shape().size()));
  }

  public boolean countsOverlapOnce() {
    return scenario.settings().get(BodyKeys.OVERLAP) == Overlap.ONCE;
  }

  public void countOverlapOnce(boolean once) {
    scenario.set(BodyKeys.OVERLAP, once ? Overlap.ONCE : Overlap.EACH);
  }

  public void duplicate() {
    List<Part> parts = new ArrayList<>(parts());
    parts.add(parts.get(index()));
    apply(parts);
    selected.set(parts.size() - 1);
  }

  public void remove() {
    List<Part> parts = new ArrayList<>(parts());
    parts.remove(index());
    apply(parts);
  }

  private void replace(Settings part) {
    List<Part> parts = new ArrayList<>(parts());
    parts.set(index(), PartTable.part(part));
    apply(parts);
  }

  /** Goes through the file's own checks, so that whatever is built can be saved and opened. */
  private void apply(List<Part> parts) {
    List<Parameter<?>> kept = parts().isEmpty() ? List.of() : List.of(BodyKeys.STRETCH);
    List<Object> tables = parts.stream().map(PartTable.KIND::write).toList();
    scenario.edit(
        settings ->
            settings
                .without(BodyKeys.ALL)
                .overlaidBy(overlap(settings))
                .overlaidBy(settings.only(kept))
                .withData(BodyKeys.PARTS, tables));
  }

  /** A new body counts overlap once; one that has parts of its own keeps its rule. */
  private static Settings overlap(Settings settings) {
    return settings.has(BodyKeys.PARTS)
            || (settings.has(BodyKeys.OVERLAP) && settings.has(BodyKeys.SHAPE))
        ? settings.only(List.of(BodyKeys.OVERLAP))
        : Settings.EMPTY.with(BodyKeys.OVERLAP, Overlap.ONCE);
  }
}
