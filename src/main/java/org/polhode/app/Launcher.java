package org.polhode.app;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.polhode.app.service.Preferences;
import org.polhode.app.service.PreferencesFile;
import org.polhode.app.service.Workers;
import org.polhode.app.view.FxDialogs;
import org.polhode.app.view.MainWindow;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.scenario.Scenario;

/** Starts JavaFX and opens the window. */
public final class Launcher {
  /** JavaFX warns about being on the class path, as it is in any runnable jar. */
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  private Launcher() {}

  /**
   * Shows a scenario until the window is closed.
   *
   * @param file where the scenario came from, if it is not a built-in one
   * @return what to install, if no window can be opened on this machine
   */
  public static Optional<String> show(
      Scenario scenario, Optional<Path> file, RendererChoice renderer) {
    JAVAFX_LOG.setLevel(Level.SEVERE);
    if (renderer == RendererChoice.GPU) {
      System.setProperty("prism.forceGPU", "true");
    }
    PreferencesFile store = PreferencesFile.usual();
    Preferences remembered = store.load();
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    try {
      Platform.startup(() -> {});
    } catch (RuntimeException | LinkageError e) {
      return Optional.of(remedy(e));
    }
    Platform.runLater(
        () -> {
          try {
            Stage stage = new Stage();
            Workers workers = Workers.background(Platform::runLater);
            stage.setOnHidden(
                event -> {
                  workers.close();
                  closed.complete(true);
                });
            open(
                stage,
                new MainViewModel(
                    scenario, file, workers, new FxDialogs(stage), remembered, store::save),
                renderer);
          } catch (RuntimeException | LinkageError e) {
            closed.completeExceptionally(e);
          }
        });
    closed.join();
    return Optional.empty();
  }

  private static void open(Stage stage, MainViewModel model, RendererChoice renderer) {
    boolean gpu =
        renderer != RendererChoice.CPU && Platform.isSupported(ConditionalFeature.SCENE3D);
    if (renderer == RendererChoice.GPU && !gpu) {
      model
          .notices()
          .inform("JavaFX 3D is not available on this machine, so the CPU renderer is drawing.");
    }

    MainWindow.show(stage, model, gpu);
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
