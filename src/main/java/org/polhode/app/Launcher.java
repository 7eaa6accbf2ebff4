package org.polhode.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.PauseTransition;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.polhode.app.service.Preferences;
import org.polhode.app.service.PreferencesFile;
import org.polhode.app.service.RecoveryFolder;
import org.polhode.app.service.Rehearsal;
import org.polhode.app.service.Workers;
import org.polhode.app.view.FxDialogs;
import org.polhode.app.view.MainWindow;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.doctor.Finding;
import org.polhode.host.Os;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.memory.Footprint;
import org.polhode.memory.GraphicsCard;
import org.polhode.natives.Natives;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;
import org.polhode.toss.TossKeys;

/** Starts JavaFX and opens the window. */
public final class Launcher {
  /** JavaFX warns about being on the class path, as it is in any runnable jar. */
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  private static final Executor OWN_THREAD = task -> new Thread(task, "polhode-start").start();

  private Launcher() {}

  /**
   * Shows a scenario until the window is closed.
   *
   * @param read reads the scenario, while JavaFX starts beside it
   * @param file where the scenario comes from, if it is not a built-in one
   * @return what to install, if no window can be opened on this machine
   */
  public static Optional<String> show(
      Function<Feedback, Scenario> read, Optional<Path> file, RendererChoice renderer) {
    return show(read, file, List.of(), renderer);
  }

  /** The same. A file that leaves a question open is read again in the window, which can ask it. */
  public static Optional<String> show(
      Function<Feedback, Scenario> read,
      Optional<Path> file,
      List<String> overrides,
      RendererChoice renderer) {
    Optional<String> lack = lack();
    if (lack.isPresent()) {
      return lack;
    }
    if (renderer == RendererChoice.GPU) {
      System.setProperty("prism.forceGPU", "true");
    }
    if (GraphicsCard.isAbsent()) {
      System.setProperty("prism.order", "sw");
    }
    CompletableFuture<?> toolkit = startToolkit();
    CompletableFuture<?> fonts = beside(toolkit, Os.here(), Rehearsal::loadFonts);
    List<String> warnings = new ArrayList<>();
    Optional<Scenario> settled;
    try {
      settled = Footprint.givingBack(() -> unlessItAsks(read, file, warnings));
    } catch (BadInputException e) {
      // JavaFX prints a stack trace if Java exits while it is starting.
      CompletableFuture.allOf(toolkit, fonts).exceptionally(failure -> null).join();
      throw e;
    }
    Scenario scenario = settled.orElseGet(() -> Catalogue.get(Catalogue.DEFAULT));
    PreferencesFile store = PreferencesFile.usual();
    Preferences remembered = store.load();
    try {
      toolkit.join();
    } catch (CompletionException e) {
      return Optional.of(WindowTrial.remedy(e));
    }
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    CompletableFuture<?> opened =
        CompletableFuture.runAsync(
            () -> {
              Stage stage = new Stage();
              Workers workers = Workers.background(Platform::runLater);
              stage.setOnHidden(
                  event -> {
                    workers.close();
                    closed.complete(true);
                  });
              MainViewModel model =
                  new MainViewModel(
                      scenario,
                      settled.flatMap(whole -> file),
                      workers,
                      new FxDialogs(stage),
                      remembered,
                      store::save);
              open(stage, model, renderer, warnings);
              recoverSoon(stage, model);
              if (settled.isEmpty()) {
                model.files().open(file.orElseThrow(), overrides);
              }
            },
            Platform::runLater);
    Rehearsal.in(remembered.theme());
    opened.join();

    Rehearsal.plotIn(remembered.theme());
    closed.join();
    return Optional.empty();
  }

  /** Starts JavaFX with no window, and says what it finds. */
  public static List<Finding> tryWindow() {
    return lack()
        .map(mend -> List.of(Finding.warning("Display", "The window cannot open.", mend)))
        .orElseGet(() -> WindowTrial.run(startToolkit()));
  }

  /** A Java that has its own JavaFX needs none from the jar. */
  private static Optional<String> lack() {
    return Platform.class.getModule().isNamed() ? Optional.empty() : Natives.here().lack();
  }

  private static CompletableFuture<?> startToolkit() {
    JAVAFX_LOG.setLevel(Level.SEVERE);
    return CompletableFuture.runAsync(() -> Platform.startup(() -> {}), OWN_THREAD);
  }

  /**
   * Starts work that loads AWT. On macOS it first waits for JavaFX, since the toolkit that starts
   * first gets the Dock icon, the menu bar and the focus.
   */
  static CompletableFuture<?> beside(CompletableFuture<?> toolkit, Os os, Runnable work) {
    if (os == Os.MAC) {
      toolkit.exceptionally(failure -> null).join();
    }
    return CompletableFuture.runAsync(work, OWN_THREAD);
  }

  private static Optional<Scenario> unlessItAsks(
      Function<Feedback, Scenario> read, Optional<Path> file, List<String> warnings) {
    try {
      Scenario scenario = read.apply(warnings::add);
      if (file.isEmpty() || TossKeys.aboutScale(scenario.settings()).isEmpty()) {
        return Optional.of(scenario);
      }
    } catch (BadInputException e) {
      if (file.isEmpty() || e.answers().isEmpty()) {
        throw e;
      }
    }
    warnings.clear();
    return Optional.empty();
  }

  private static void open(
      Stage stage, MainViewModel model, RendererChoice renderer, List<String> warnings) {
    boolean gpu =
        renderer != RendererChoice.CPU && Platform.isSupported(ConditionalFeature.SCENE3D);
    if (renderer == RendererChoice.GPU && !gpu) {
      warnings.add("JavaFX 3D is not available on this machine, so the CPU renderer is drawing.");
    }
    model.doctor().setWindow(() -> WindowTrial.findings(renderer));
    MainWindow.show(stage, model, gpu);
    DisplayPace.keep(stage.getScene());
    if (!warnings.isEmpty()) {
      model.notices().inform(String.join("\n", warnings));
    }
  }

  /** Once the window is built, so that the start is no slower and a question has its theme. */
  private static void recoverSoon(Stage stage, MainViewModel model) {
    PauseTransition wait = new PauseTransition(Duration.seconds(2));
    wait.setOnFinished(
        event -> {
          if (stage.isShowing()) {
            model.files().recoverWith(RecoveryFolder.usual());
          }
        });
    wait.play();
  }
}
