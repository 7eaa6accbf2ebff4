package org.polhode.app.viewmodel.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.polhode.app.service.Lane;
import org.polhode.app.service.SweepService;
import org.polhode.app.service.Workers;
import org.polhode.export.Progress;
import org.polhode.export.sweep.SweepFormat;
import org.polhode.export.sweep.SweepPlot;
import org.polhode.io.AtomicFile;
import org.polhode.io.BadInputException;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.parameter.Control;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Spot;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.sweep.Knob;
import org.polhode.sweep.Metric;
import org.polhode.sweep.Reading;
import org.polhode.sweep.Row;
import org.polhode.sweep.Sweep;
import org.polhode.sweep.Variation;

/** A sweep of one slider. It runs again whenever its form changes. */
public final class SweepViewModel {
  private static final int USUAL_COUNT = 25;

  /** What a sweep asks of the rest of the window. */
  public interface Host {
    ObservableValue<Scenario> scenario();

    /** An edit that can be undone. */
    void edit(UnaryOperator<Settings> change);

    Optional<Path> fileToSave(String suggestedName);

    String explain(RuntimeException failure);
  }

  /**
   * What is asked for, in SI units.
   *
   * @param measure an index into {@code offered}
   */
  public record Form(
      Knob knob,
      double from,
      double to,
      int count,
      boolean logarithmic,
      List<Metric> offered,
      int measure) {
    public Unit unit() {
      return knob.unit().orElse(Unit.NONE);
    }

    /** An end of the range, as its field shows it. */
    public String spelt(double si) {
      return Numerals.brief(si / unit().size(), 6);
    }

    Form over(double first, double last, int runs, boolean byRatio) {
      return new Form(knob, first, last, runs, byRatio, offered, measure);
    }
  }

  private final Host host;
  private final ObservableValue<Theme> theme;
  private final SweepService service;
  private final Lane<SweepService.Request, SweepService.Drawn> plots;
  private final ObjectProperty<Form> form =
      new SimpleObjectProperty<>(
          new Form(
              new Knob("", "", Optional.empty(), (same, value) -> same),
              0,
              1,
              USUAL_COUNT,
              false,
              List.of(),
              0));
  private final ObjectProperty<Optional<SweepService.Drawn>> drawn =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<Progress>> progress =
      new SimpleObjectProperty<>(Optional.empty());
  private final StringProperty status = new SimpleStringProperty("");
  private final StringProperty problem = new SimpleStringProperty("");
  private final IntegerProperty opened = new SimpleIntegerProperty(-1);
  private final List<Row> rows = new ArrayList<>();

  /** The scenarios that the plot is true of: the one it began from, and the runs opened from it. */
  private final List<Scenario> familiar = new ArrayList<>();

  private Optional<Sweep> sweep = Optional.empty();
  private Viewport viewport = new Viewport(400, 300, 1);
  private int openings;

  public SweepViewModel(Host host, ObservableValue<Theme> theme, Workers workers) {
    this.host = host;
    this.theme = theme;
    service = new SweepService(workers, this::fail);
    plots = service.plots(this::show);
    theme.addListener((property, old, now) -> draw());
    host.scenario().addListener((property, old, now) -> follow(now));
  }

  /** Begins with the slider's whole travel, and the last measure if this system has it. */
  public void begin(Control.Slider slider) {
    close();
    Scenario scenario = host.scenario().getValue();
    Control.Range ends = slider.ends(scenario.settings());
    boolean byRatio = slider.scale().logarithmic();
    double least =
        byRatio && ends.least() <= 0
            ? slider.scale().travel().apply(scenario.settings()).least()
            : ends.least();
    String last =
        form.get().offered.isEmpty() ? "" : form.get().offered.get(form.get().measure).name();
    int opening = openings;
    service
        .errands()
        .run(
            () -> {
              List<Metric> offered = Metric.offered(scenario);
              int kept = offered.stream().map(Metric::name).toList().indexOf(last);
              Knob knob = Knob.of(slider, scenario.settings());
              return new Form(
                  knob, least, ends.most(), USUAL_COUNT, byRatio, offered, Math.max(0, kept));
            },
            first -> {
              if (opening == openings) {
                change(unused -> first);
              }
            });
  }

  /** Stops the runs, and forgets them. */
  public void close() {
    openings++;
    cancel();
    sweep = Optional.empty();
    drawn.set(Optional.empty());
    status.set("");
    problem.set("");
  }

  public boolean typeFrom(String typed) {
    return change(f -> f.over(f.unit().read(typed), f.to, f.count, f.logarithmic));
  }

  public boolean typeTo(String typed) {
    return change(f -> f.over(f.from, f.unit().read(typed), f.count, f.logarithmic));
  }

  public boolean typeCount(String typed) {
    return change(f -> f.over(f.from, f.to, Variation.count(typed), f.logarithmic));
  }

  public void setLogarithmic(boolean on) {
    change(f -> f.over(f.from, f.to, f.count, on));
  }

  public void choose(int measure) {
    change(f -> new Form(f.knob, f.from, f.to, f.count, f.logarithmic, f.offered, measure));
  }

  /** Sweeps the scenario as it now is. */
  public void runAgain() {
    change(UnaryOperator.identity());
  }

  private boolean change(UnaryOperator<Form> edit) {
    try {
      Form next = edit.apply(form.get());
      if (next.offered.isEmpty()) {
        return false;
      }
      Variation variation =
          Variation.spaced(
              host.scenario().getValue(),
              next.knob,
              next.from,
              next.to,
              next.count,
              next.logarithmic);
      form.set(next);
      start(new Sweep(variation, List.of(next.offered.get(next.measure)), true));
      return true;
    } catch (BadInputException e) {
      problem.set(e.explanation());
      return false;
    }
  }

  private void start(Sweep next) {
    sweep = Optional.of(next);
    rows.clear();
    familiar.clear();
    familiar.add(next.variation().base());
    opened.set(-1);
    problem.set("");
    long began = System.nanoTime();
    Consumer<List<Row>> add =
        finished -> {
          rows.addAll(finished);
          report(
              new Progress(
                  rows.size(), next.variation().count(), (System.nanoTime() - began) * 1e-9));
        };
    add.accept(List.of());
    service.start(next, add);
  }

  private void report(Progress now) {
    boolean done = now.done() == now.total();
    progress.set(done ? Optional.empty() : Optional.of(now));
    long found = rows.stream().filter(row -> row.readings().get(0).value().isPresent()).count();
    String tally =
        found == now.total()
            ? found + " runs."
            : "It applies to %d of %d runs.".formatted(found, now.total());
    status.set(
        done ? tally + (found > 0 ? " Click a point to open its run." : "") : now.describe("Run"));
    List<Row> warned = rows.stream().filter(row -> !row.warnings().isEmpty()).toList();
    if (!warned.isEmpty()) {
      String more = warned.size() == 1 ? "" : " (%d runs have warnings.)".formatted(warned.size());
      problem.set(warned.get(0).warnings().get(0) + more);
    }
    draw();
  }

  /** Keeps the runs that have finished. */
  public void cancel() {
    service.cancel();
    progress
        .get()
        .ifPresent(
            so -> status.set("Stopped after %d of %d runs.".formatted(so.done(), so.total())));
    progress.set(Optional.empty());
  }

  private void fail(RuntimeException failure) {
    cancel();
    problem.set(host.explain(failure));
  }

  private void follow(Scenario now) {
    String stale = "The scenario has changed since this sweep. Run it again.";
    if (sweep.isPresent() && familiar.stream().noneMatch(now::runsLike)) {
      opened.set(-1);
      problem.set(stale);
    } else if (problem.get().equals(stale)) {
      problem.set("");
    }
  }

  public void resize(Viewport room) {
    viewport = room;
    draw();
  }

  private void draw() {
    sweep.ifPresent(
        now ->
            plots.request(
                new SweepService.Request(now, List.copyOf(rows), viewport, theme.getValue())));
  }

  private void show(SweepService.Drawn picture) {
    if (sweep.equals(Optional.of(picture.request().sweep()))) {
      drawn.set(Optional.of(picture));
    }
  }

  /** The point within a pointer's reach of a pixel of the plot. */
  public Optional<SweepPlot.Dot> dotAt(Spot spot) {
    ToDoubleFunction<SweepPlot.Dot> distance =
        dot -> Math.hypot(dot.at().x() - spot.x(), dot.at().y() - spot.y());
    return dots().stream()
        .filter(dot -> distance.applyAsDouble(dot) < 16 * viewport.scale())
        .min(Comparator.comparingDouble(distance));
  }

  public List<SweepPlot.Dot> dots() {
    return drawn.get().map(SweepService.Drawn::dots).orElse(List.of());
  }

  /** Opens the point that is so many places after the open one. */
  public void step(int places) {
    List<Integer> runs = dots().stream().map(SweepPlot.Dot::index).toList();
    if (!runs.isEmpty()) {
      open(runs.get(Math.max(0, Math.min(runs.size() - 1, runs.indexOf(opened.get()) + places))));
    }
  }

  /** Makes one of the plotted runs the scenario, and leaves the view as it is. */
  public void open(int index) {
    SweepService.Request shown = drawn.get().orElseThrow().request();
    Variation variation = shown.sweep().variation();
    Scenario run = variation.scenario(index);
    List<Parameter<?>> physics = new ArrayList<>(run.system().parameters());
    physics.add(Keys.DURATION);
    familiar.add(run);
    host.edit(now -> now.without(physics).overlaidBy(run.settings().only(physics)));
    opened.set(index);
    Unit unit = shown.sweep().metrics().get(0).unit();
    Reading reading = shown.rows().get(index).readings().get(0);
    status.set(
        "%s = %s gives %s%s."
            .formatted(
                variation.knob().label(),
                variation.describe(index),
                unit.format(reading.value().orElseThrow(), 5),
                reading.theory().isPresent()
                    ? "; theory, " + unit.format(reading.theory().getAsDouble(), 5)
                    : ""));
  }

  /** Saves the runs so far. The name that the user gives may ask for another format. */
  public void save(SweepFormat suggested) {
    Optional<Sweep> saved = sweep;
    List<Row> finished = List.copyOf(rows);
    Theme colours = theme.getValue();
    saved
        .flatMap(unused -> host.fileToSave("sweep." + suggested.extension()))
        .ifPresent(
            file ->
                service
                    .errands()
                    .failingTo(failure -> problem.set(host.explain(failure)))
                    .run(
                        () -> write(saved.orElseThrow(), finished, colours, file),
                        written -> status.set("Saved " + written.getFileName() + ".")));
  }

  private static Path write(Sweep sweep, List<Row> rows, Theme theme, Path file) {
    if (sweep.variation().base().isLinkedTo(file)) {
      throw new BadInputException(
          file + " is a file that the scenario reads. Choose another name.");
    }
    SweepFormat format = SweepFormat.of(file, 1);
    AtomicFile.writeOrKeep(file, out -> format.write(sweep, rows, theme, out));
    return file;
  }

  public ReadOnlyObjectProperty<Form> form() {
    return form;
  }

  public ReadOnlyObjectProperty<Optional<SweepService.Drawn>> drawn() {
    return drawn;
  }

  /** Present while runs are under way. */
  public ReadOnlyObjectProperty<Optional<Progress>> progress() {
    return progress;
  }

  public ReadOnlyStringProperty status() {
    return status;
  }

  /** A refusal or a warning, or else empty. */
  public ReadOnlyStringProperty problem() {
    return problem;
  }

  /** The index of the run that was last opened, or −1. */
  public ReadOnlyIntegerProperty opened() {
    return opened;
  }
}
