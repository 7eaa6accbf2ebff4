package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.polhode.app.service.ExportService;
import org.polhode.app.service.Lane;
import org.polhode.app.service.Workers;
import org.polhode.dynamics.Chart;
import org.polhode.export.Film;
import org.polhode.export.Format;
import org.polhode.export.Options;
import org.polhode.export.Preset;
import org.polhode.export.Progress;
import org.polhode.export.Size;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Charts;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Viewpoint;
import org.polhode.scene.Theme;

/** The export sheet: the choices, their preview, and the export that is under way. */
public final class ExportViewModel {
  /**
   * Everything that has been chosen.
   *
   * @param scenario a copy, with the view and plots to export
   * @param plots the names of the plots on offer
   */
  public record Draft(Scenario scenario, Format format, Settings options, List<Chart> plots) {
    /** Whether the sheet should offer an option. */
    public boolean offers(Parameter<?> option) {
      boolean lesson = scenario.lesson().isPresent();
      return Options.appliesTo(option, format, options)
          && (lesson || !option.equals(Options.LESSON))
          && !(lesson && format == Format.HTML && Options.TIMING.contains(option));
    }

    /** Whether the file has a 3D view, whose frame of reference can be chosen. */
    public boolean offersView() {
      return format != Format.SVG && format != Format.CSV;
    }

    /** Whether the file can hold plots. */
    public boolean offersPlots() {
      return format != Format.GLB && format != Format.CSV;
    }

    /** A value in a hidden field could not be mended, so it must not stop the export. */
    Film film() {
      List<Parameter<?>> hidden =
          Stream.concat(Stream.of(Options.SIZE, Options.FPS), Options.TIMING.stream())
              .filter(option -> !offers(option))
              .toList();
      return new Film(scenario, format, options.without(hidden));
    }

    Draft with(Settings changed) {
      return new Draft(scenario, format, changed, plots);
    }

    Draft with(Scenario changed) {
      return new Draft(changed, format, options, plots);
    }
  }

  private final ExportService service;
  private final Lane<ExportService.Request, ExportService.Preview> previews;
  private final NoticeViewModel notices;
  private final Dialogs dialogs;
  private final ObjectProperty<Draft> draft;
  private final ObjectProperty<Optional<ExportService.Preview>> preview =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<Progress>> progress =
      new SimpleObjectProperty<>(Optional.empty());
  private final DoubleProperty position = new SimpleDoubleProperty();
  private final StringProperty problem = new SimpleStringProperty("");
  private final StringProperty outcome = new SimpleStringProperty("");
  private Size room = new Size(640, 360);
  private Optional<Path> lastFile = Optional.empty();

  ExportViewModel(Scenario first, Workers workers, NoticeViewModel notices, Dialogs dialogs) {
    this.notices = notices;
    this.dialogs = dialogs;
    service = new ExportService(workers);
    previews = service.previews(this::show, this::refuse);
    draft =
        new SimpleObjectProperty<>(new Draft(first, Format.MP4, Preset.SLIDE.options(), List.of()));
    draft.addListener((property, old, now) -> refresh());
    position.addListener((property, old, now) -> refresh());
  }

  /** Starts from what the window shows. Format, size and caption stay as they were last chosen. */
  void begin(Scenario scenario, double time, Theme theme) {
    Draft last = draft.get();
    Settings kept =
        last.options.only(
            List.of(
                Options.SIZE,
                Options.FPS,
                Options.CAPTION,
                Options.ORBIT,
                Options.BLUR,
                Options.SENTENCE,
                Options.TRANSPARENT));
    Settings options =
        kept.with(Options.AT, time)
            .with(Options.FROM, scenario.times().least())
            .with(Options.TO, scenario.times().most())
            .with(Options.SPEED, scenario.speed())
            .with(Options.THEME, theme);
    position.set(Math.min(1, (time - scenario.times().least()) / scenario.duration()));
    draft.set(new Draft(scenario, last.format, options, scenario.charts()));
  }

  public ReadOnlyObjectProperty<Draft> draft() {
    return draft;
  }

  /** Absent while the choices make no valid export. */
  public ReadOnlyObjectProperty<Optional<ExportService.Preview>> preview() {
    return preview;
  }

  /** How far through the film the preview is, from 0 to 1. */
  public DoubleProperty position() {
    return position;
  }

  /** Why the last choice was refused, or the export failed. */
  public ReadOnlyStringProperty problem() {
    return problem;
  }

  /** What will be written, or how the last export ended. */
  public ReadOnlyStringProperty outcome() {
    return outcome;
  }

  /** Present while an export is under way. */
  public ReadOnlyObjectProperty<Optional<Progress>> progress() {
    return progress;
  }

  public void resizePreview(Size size) {
    room = size;
    refresh();
  }

  private void refresh() {
    previews.request(new ExportService.Request(draft.get()::film, position.get(), room));
  }

  private void show(ExportService.Preview shown) {
    Film film = shown.film();
    problem.set("");
    outcome.set(
        String.join(
            " ", Stream.concat(Stream.of(film.summary()), film.notices().stream()).toList()));
    preview.set(Optional.of(shown));
  }

  private void refuse(RuntimeException failure) {
    preview.set(Optional.empty());
    outcome.set("");
    problem.set(NoticeViewModel.explain(failure));
  }

  public void choose(Format format) {
    Draft now = draft.get();
    draft.set(new Draft(now.scenario, format, now.options, now.plots));
  }

  public void choose(Preset preset) {
    Draft now = draft.get();
    draft.set(
        new Draft(
            now.scenario, preset.format(), now.options.overlaidBy(preset.options()), now.plots));
  }

  public void choose(Viewpoint viewpoint) {
    draft.set(draft.get().with(draft.get().scenario.with(Keys.FRAME, viewpoint)));
  }

  public void include(Chart plot, boolean included) {
    Draft now = draft.get();
    List<String> names =
        now.plots.stream()
            .filter(other -> other.equals(plot) ? included : now.scenario.charts().contains(other))
            .map(chart -> Charts.name(chart.key(), chart.across()))
            .toList();
    draft.set(now.with(now.scenario.with(Keys.PLOTS, names)));
  }

  public <T> void set(Parameter<T> option, T value) {
    draft.set(draft.get().with(draft.get().options.with(option, value)));
  }

  /** An option as its field shows it. The end of a loop is worked out, not chosen. */
  public String text(Parameter<?> option) {
    Settings options = draft.get().options;
    Optional<?> value =
        option.equals(Options.TO) && options.has(Options.PERIODS)
            ? preview.get().map(shown -> shown.film().schedule().range().to())
            : options.find(option);
    return value
        .map(v -> v instanceof Double number ? unitOf(option).format(number, 5) : v.toString())
        .orElse("");
  }

  private Unit unitOf(Parameter<?> option) {
    if (option.equals(Options.FPS)) {
      return Unit.NONE;
    }
    Scenario scenario = draft.get().scenario;
    return Unit.forTime(option.equals(Options.SPEED) ? scenario.speed() : scenario.duration());
  }

  /**
   * Takes a typed value, or explains why not. An end time and a count of periods displace each
   * other.
   */
  public boolean type(Parameter<?> option, String typed) {
    Settings options = draft.get().options;
    try {
      boolean isText =
          List.of(Options.SIZE, Options.CAPTION, Options.VARY, Options.FPS).contains(option);
      if (option.equals(Options.PERIODS) && typed.isBlank()) {
        options = options.without(List.of(option));
      } else {
        options = options.without(option.equals(Options.TO) ? List.of(Options.PERIODS) : List.of());
        options =
            options.withData(
                option,
                isText
                    ? typed
                    : (option.equals(Options.PERIODS) ? Unit.NONE : unitOf(option)).read(typed));
      }
    } catch (BadInputException e) {
      problem.set(option.label() + ": " + e.explanation());
      return false;
    }
    draft.set(draft.get().with(options));
    return true;
  }

  public void export() {
    Draft chosen = draft.get();
    if (progress.get().isPresent()) {
      return;
    }
    try {
      Film film = chosen.film();
      String name =
          chosen
              .scenario
              .title()
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\d]+", "-")
              .replaceAll("^-|-$", "");
      dialogs
          .fileToSave(
              lastFile, (name.isEmpty() ? "polhode" : name) + "." + film.format().extension())
          .ifPresent(file -> start(film, file));
    } catch (BadInputException e) {
      refuse(e);
    }
  }

  private void start(Film film, Path file) {
    lastFile = Optional.of(file);
    problem.set("");
    progress.set(Optional.of(new Progress(0, film.schedule().frames(), 0)));
    service.export(
        film,
        file,
        now -> progress.set(Optional.of(now)),
        warning ->
            end(
                "Exported "
                    + file.getFileName()
                    + "."
                    + warning.map(text -> " " + text).orElse("")),
        failure -> {
          if (failure instanceof CancellationException) {
            end("The export was cancelled, and nothing was written.");
          } else {
            progress.set(Optional.empty());
            problem.set(NoticeViewModel.explain(failure));
            notices.fail(failure);
          }
        });
  }

  private void end(String words) {
    progress.set(Optional.empty());
    outcome.set(words);
    notices.inform(words);
  }

  public void cancel() {
    service.cancel();
  }
}
