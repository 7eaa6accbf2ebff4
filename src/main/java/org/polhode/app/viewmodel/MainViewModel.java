package org.polhode.app.viewmodel;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import org.polhode.app.service.FileService;
import org.polhode.app.service.Preferences;
import org.polhode.app.service.Workers;
import org.polhode.app.viewmodel.library.ManualViewModel;
import org.polhode.app.viewmodel.sweep.SweepViewModel;
import org.polhode.memory.Footprint;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;

/** The whole window's state, and how its parts follow one another. */
public final class MainViewModel {
  private final NoticeViewModel notices = new NoticeViewModel();
  private final ShellViewModel shell;
  private final ScenarioViewModel scenario;
  private final PlaybackViewModel playback;
  private final ControlsViewModel controls;
  private final SweepLink sweeps;
  private final FilesViewModel files;
  private final SceneViewModel scene;
  private final PlotsViewModel plots;
  private final LessonViewModel lesson;
  private final GalleryViewModel gallery;
  private final ManualViewModel manual;
  private final ExportViewModel export;
  private final BuilderViewModel builder;
  private final ReportViewModel report;
  private final ViewsViewModel views;
  private final HintViewModel hint;
  private final DoctorViewModel doctor;
  private boolean settling;

  /** {@code store} is given each change of the preferences, off the window's thread. */
  public MainViewModel(
      Scenario first,
      Optional<Path> file,
      Workers workers,
      Dialogs dialogs,
      Preferences remembered,
      Consumer<Preferences> store) {
    FileService background = new FileService(workers.files(), workers.window(), notices::fail);
    shell =
        new ShellViewModel(
            remembered, changed -> workers.files().execute(() -> store.accept(changed)));
    scenario = new ScenarioViewModel(first, file);
    playback = new PlaybackViewModel(scenario);
    sweeps = new SweepLink(this, workers, dialogs);
    controls = new ControlsViewModel(scenario, playback, sweeps::begin);
    files = new FilesViewModel(scenario, playback, notices, dialogs, background);
    scene = new SceneViewModel(scenario, playback, shell.theme(), workers, this::stop);
    plots = new PlotsViewModel(scenario, playback, shell.theme(), workers, this::stop);
    lesson = new LessonViewModel(scenario, playback, scene);
    views = new ViewsViewModel(scenario);
    hint = new HintViewModel(scenario, shell);
    gallery = new GalleryViewModel(workers, notices, shell, files);
    manual = new ManualViewModel(background, gallery::choose);
    ManualPlaces.follow(shell, scenario, manual);
    export = new ExportViewModel(first, workers, notices, dialogs);
    doctor = new DoctorViewModel(workers);
    builder = new BuilderViewModel(scenario, notices::inform);
    report = new ReportViewModel(scenario, playback, scene, notices);
    scenario
        .building()
        .bind(
            Bindings.createObjectBinding(
                () ->
                    shell.overlay().get() == ShellViewModel.Overlay.BUILD
                        ? OptionalInt.of(builder.parts().index())
                        : OptionalInt.empty(),
                shell.overlay(),
                builder.revision()));
    shell.overlay().subscribe(this::prepare);
    shell.overlay().map(ShellViewModel.Overlay.BUILD::equals).subscribe(builder::setOpen);
    scenario.file().subscribe(current -> current.ifPresent(shell::rememberFile));
    scenario.current().addListener((property, old, now) -> follow(old, now));
    scenario.onOpen(Footprint::collectIfDue);
    scenario.onOpen(this::request);
    scenario.onOpen(() -> prepare(shell.overlay().get()));
    for (ObservableValue<?> input :
        List.of(
            playback.time(),
            playback.horizon(),
            shell.theme(),
            scenario.concealed(),
            scenario.lit(),
            scenario.building())) {
      input.addListener((property, old, now) -> refresh());
    }
  }

  private void prepare(ShellViewModel.Overlay overlay) {
    if (overlay == ShellViewModel.Overlay.BUILD && !scenario.takesAnyBody()) {
      shell.overlay().set(ShellViewModel.Overlay.NONE);
      notices.inform(
          "This scenario has a body of its own. Free bodies, thrown bodies and tops can be built.");
    } else if (overlay == ShellViewModel.Overlay.EXPORT) {
      playback.playing().set(false);
      export.begin(scenario.current().get(), playback.time().get(), shell.theme().get());
    }
  }

  private void follow(Scenario old, Scenario now) {
    if (!old.movesLike(now)) {
      // The time may have to move with the motion, and no request may see one without the other.
      settling = true;
      playback.motionChanged();
      settling = false;
    }
    refresh();
  }

  private void refresh() {
    if (!scenario.isOpening() && !settling) {
      request();
    }
  }

  private void request() {
    scene.refresh();
    plots.refresh();
  }

  private void stop(RuntimeException failure) {
    playback.playing().set(false);
    notices.fail(failure);
  }

  /** The scenario's title, or failing that the name of its file. */
  public ObservableValue<String> title() {
    return Bindings.createStringBinding(
        () ->
            scenario
                .file()
                .get()
                .filter(file -> scenario.current().get().get(Keys.TITLE).isBlank())
                .map(file -> String.valueOf(file.getFileName()))
                .orElse(scenario.current().get().title()),
        scenario.current(),
        scenario.file());
  }

  public ShellViewModel shell() {
    return shell;
  }

  public NoticeViewModel notices() {
    return notices;
  }

  public ScenarioViewModel scenario() {
    return scenario;
  }

  public PlaybackViewModel playback() {
    return playback;
  }

  public ControlsViewModel controls() {
    return controls;
  }

  public FilesViewModel files() {
    return files;
  }

  public SceneViewModel scene() {
    return scene;
  }

  public ViewsViewModel views() {
    return views;
  }

  public HintViewModel hint() {
    return hint;
  }

  public PlotsViewModel plots() {
    return plots;
  }

  public LessonViewModel lesson() {
    return lesson;
  }

  public BuilderViewModel builder() {
    return builder;
  }

  public ExportViewModel export() {
    return export;
  }

  public SweepViewModel sweep() {
    return sweeps.sweep();
  }

  public ReportViewModel report() {
    return report;
  }

  public ManualViewModel manual() {
    return manual;
  }

  public DoctorViewModel doctor() {
    return doctor;
  }

  public GalleryViewModel gallery() {
    return gallery;
  }
}
