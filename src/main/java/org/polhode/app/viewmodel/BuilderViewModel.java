package org.polhode.app.viewmodel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Polyhedron;
import org.polhode.body.Products;
import org.polhode.body.stated.MassReport;
import org.polhode.dynamics.BodyKeys;
import org.polhode.dynamics.Fact;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Settings;

/** The body builder: parts, a pasted tensor, a mesh's matter, and the inertia about other axes. */
public final class BuilderViewModel {
  private final ScenarioViewModel scenario;
  private final Consumer<String> inform;
  private final PartsViewModel parts;
  private final StringProperty problem = new SimpleStringProperty("");
  private final IntegerProperty revision = new SimpleIntegerProperty();
  private Optional<Vector3D> point = Optional.empty();
  private boolean open;
  private Vector3D turns = Vector3D.ZERO;
  private Vector3D axis = Vector3D.PLUS_K;

  BuilderViewModel(ScenarioViewModel scenario, Consumer<String> inform) {
    this.inform = inform;
    this.scenario = scenario;
    parts = new PartsViewModel(scenario);
    scenario.current().addListener((property, old, now) -> revise(!old.movesLike(now)));
    parts.selected().addListener((property, old, now) -> revise(true));
    scenario.onOpen(() -> point = Optional.empty());
  }

  private void revise(boolean changed) {
    if (changed) {
      problem.set("");
      revision.set(revision.get() + (open ? 1 : 0));
    }
  }

  /** A closed builder does not follow the sliders; it catches up when it is opened. */
  void setOpen(boolean isOpen) {
    open = isOpen;
    revise(isOpen);
  }

  public PartsViewModel parts() {
    return parts;
  }

  /** Counts up whenever anything that the open builder shows may have changed. */
  public ReadOnlyIntegerProperty revision() {
    return revision;
  }

  public ReadOnlyStringProperty problem() {
    return problem;
  }

  /** Makes a change, or explains why not. */
  public boolean attempt(Runnable change) {
    try {
      change.run();
      revise(true);
      return true;
    } catch (BadInputException e) {
      revise(true);
      problem.set(e.explanation());
      return false;
    }
  }

  private Body body() {
    return scenario.body();
  }

  /** Mass, centre, tensor and principal axes. */
  public List<Fact> facts() {
    return Fact.of(body()).stream().filter(fact -> fact.value() != null).toList();
  }

  /**
   * A unit that the text names counts before {@code unit}. The sign convention must be chosen,
   * unless the text shows it.
   */
  public void useTensor(String text, String unit, Optional<Products> convention) {
    List<String> notes = new ArrayList<>();
    MassReport report = MassReport.read(text, notes::add);
    Products products =
        convention
            .or(report::products)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Choose the sign of the products of inertia: CAD programs differ, and a wrong guess gives wrong axes."));
    Settings figures = BodyKeys.ofReport(report, Unit.INERTIA.read("1 " + unit), products);
    scenario.edit(settings -> settings.without(BodyKeys.ALL).overlaidBy(figures));
    report.unit().ifPresent(own -> notes.add("Read in the text's own unit, " + own.symbol() + "."));
    if (report
        .products()
        .filter(own -> !own.tensor(report.rows()).equals(products.tensor(report.rows())))
        .isPresent()) {
      notes.add("The text suggests the other sign for its products of inertia.");
    }
    BodyKeys.written(figures, notes::add);
    if (!notes.isEmpty()) {
      inform.accept(String.join(" ", notes));
    }
  }

  public Optional<Polyhedron> mesh() {
    return scenario.settings().find(BodyKeys.POLYHEDRON);
  }

  public boolean isShell() {
    return scenario.settings().get(BodyKeys.SHELL);
  }

  public void setShell(boolean shell) {
    scenario.set(BodyKeys.SHELL, shell);
  }

  /** The mesh's unit and matter; none if the body is no mesh. */
  public List<Field> meshFields() {
    if (mesh().isEmpty()) {
      return List.of();
    }
    Field.Cell unit =
        new Field.Cell(
            () -> BodyKeys.unit(scenario.settings()),
            typed -> scenario.edit(settings -> settings.withData(BodyKeys.UNIT, typed.strip())));
    Field density =
        Field.number(
            "Density",
            Unit.DENSITY,
            () ->
                scenario
                    .settings()
                    .find(BodyKeys.DENSITY)
                    .filter(value -> !scenario.settings().has(BodyKeys.MASS)),
            value ->
                scenario.edit(
                    settings ->
                        settings
                            .without(List.of(BodyKeys.MASS))
                            .withData(BodyKeys.DENSITY, value)));
    Field thickness =
        Field.number(
            "Thickness",
            Unit.METRE,
            () -> scenario.settings().find(BodyKeys.THICKNESS),
            value -> scenario.edit(settings -> settings.withData(BodyKeys.THICKNESS, value)));
    return Stream.of(new Field("File's unit", "", List.of(unit)), density, mass(), thickness)
        .limit(isShell() ? 4 : 3)
        .toList();
  }

  private Field mass() {
    return Field.number(
        "Mass",
        Unit.KILOGRAM,
        () -> body().mass().stream().boxed().findFirst(),
        value ->
            scenario.edit(
                settings ->
                    settings.without(List.of(BodyKeys.DENSITY)).withData(BodyKeys.MASS, value)));
  }

  /** The point, axes and line that the inertia is wanted about. */
  public List<Field> aboutFields() {
    return List.of(
        mass(),
        vector(
            "Point",
            Unit.METRE,
            () -> point.orElse(body().centre()),
            value -> about(Optional.of(value), turns, axis)),
        vector("Turn axes", Unit.DEGREE, () -> turns, value -> about(point, value, axis)),
        vector("Axis", Unit.NONE, () -> axis, value -> about(point, turns, value)));
  }

  private static Field vector(
      String label, Unit unit, Supplier<Vector3D> value, Consumer<Vector3D> accept) {
    return Field.numbers(
        label,
        unit,
        () -> Vectors.toList(value.get()),
        values -> accept.accept(Vectors.of(values::get)));
  }

  private void about(Optional<Vector3D> newPoint, Vector3D newTurns, Vector3D newAxis) {
    body().momentAbout(newPoint.orElse(body().centre()), newAxis);
    point = newPoint;
    turns = newTurns;
    axis = newAxis;
  }

  /** About the centre of mass, if the body has since lost the mass that another point needs. */
  public List<Fact> aboutFacts() {
    Body body = body();
    return Fact.about(
        body,
        point.filter(chosen -> body.mass().isPresent()).orElse(body.centre()),
        turns,
        Optional.of(axis));
  }
}
