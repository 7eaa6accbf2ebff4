package org.polhode.app;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.memory.Footprint;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;
import org.polhode.toss.TossKeys;

/** Starts JavaFX and opens the window. */
public final class Launcher {
  /** JavaFX warns about being on the class path, as it is in any runnable jar. */
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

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
    JAVAFX_LOG.setLevel(Level.SEVERE);
    if (renderer == RendererChoice.GPU) {
      System.setProperty("prism.forceGPU", "true");
    }
    GraphicsCard.skipIfAbsent(System.getProperties(), new File("/dev"));
    Executor ownThread = task -> new Thread(task, "polhode-start").start();
    CompletableFuture<?> toolkit =
        CompletableFuture.runAsync(() -> Platform.startup(() -> {}), ownThread);
    CompletableFuture<?> fonts = CompletableFuture.runAsync(Rehearsal::loadFonts, ownThread);
    List<String> warnings = new ArrayList<>();
    Optional<Scenario> settled;
    try {
      settled = Footprint.givingBack(() -> unlessItAsks(read, file, warnings));
    } catch (BadInputException e) {
      // JavaFX prints a stack trace if Java exits while it is starting.
      CompletableFuture.allOf(toolkit, fonts).exceptionally(failure -> null).join();
      throw e;
    }
    Scenario scenario = settled.orElseGet(() -> Catalogue.get(Catalogue.names().get(0)));
    PreferencesFile store = PreferencesFile.usual();
    Preferences remembered = store.load();
    try {
      toolkit.join();
    } catch (CompletionException e) {
      return Optional.of(remedy(Objects.requireNonNullElse(e.getCause(), e)));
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
    MainWindow.show(stage, model, gpu);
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

  private static String remedy(Throwable failure) {
    if (!System.getProperty("os.name", "").contains("Linux")) {
      return "JavaFX cannot start ("
          + failure.getMessage()
          + "). Build Polhode on this kind of machine.";
    }
    return String.valueOf(failure.getMessage()).contains("DISPLAY")
        ? "No display was found. Run it on a desktop with GTK 3 (sudo apt install libgtk-3-0), or over ssh -X."
        : "The window needs a display and GTK 3. Install it with: sudo apt install libgtk-3-0 libxtst6";
  }
}
