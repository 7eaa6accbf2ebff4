package org.polhode.app;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.text.Text;
import javafx.stage.Screen;
import org.polhode.doctor.Finding;
import org.polhode.host.Os;

/** What JavaFX finds of the display, and what would draw the 3D view. */
final class WindowTrial {
  private static final int PATIENCE_SECONDS = 30;

  private WindowTrial() {}

  /** Starts JavaFX, and has it draw off the screen. */
  static List<Finding> run(CompletableFuture<?> toolkit) {
    try {
      return toolkit
          .thenApplyAsync(
              started -> {
                new Scene(new Group(new Text("ω")), 16, 16).snapshot(null);
                return findings(RendererChoice.AUTO);
              },
              Platform::runLater)
          .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
          .join();
    } catch (CompletionException e) {
      return List.of(
          Finding.warning(
              "Display",
              "The window cannot open (" + Finding.reason(e) + "). Only the window needs it.",
              remedy(e)),
          Finding.ok("Renderer", "CPU, which draws every export and needs no display"));
    }
  }

  /** On the JavaFX thread. */
  static List<Finding> findings(RendererChoice choice) {
    String screens =
        Screen.getScreens().stream().map(WindowTrial::describe).collect(Collectors.joining("; "));
    return List.of(
        Finding.ok(
            "Display", "JavaFX " + System.getProperty("javafx.runtime.version") + " on " + screens),
        renderer(choice));
  }

  private static String describe(Screen screen) {
    return "%sx%s at %s %%"
        .formatted(
            Math.round(screen.getBounds().getWidth()),
            Math.round(screen.getBounds().getHeight()),
            Math.round(100 * screen.getOutputScaleX()));
  }

  private static Finding renderer(RendererChoice choice) {
    if (choice == RendererChoice.CPU) {
      return Finding.ok("Renderer", "CPU, as --renderer asked");
    }
    if (Platform.isSupported(ConditionalFeature.SCENE3D)) {
      return Finding.ok(
          "Renderer",
          choice == RendererChoice.GPU
              ? "JavaFX 3D, as --renderer asked"
              : "JavaFX 3D, since there is a graphics card that it can use");
    }
    return Finding.warning(
        "Renderer",
        "CPU, since JavaFX found no graphics card that it trusts. It draws the same, more slowly.",
        "If play is jerky, update the graphics driver, or try --renderer gpu.");
  }

  /** What to do when JavaFX does not start. */
  static String remedy(Throwable failure) {
    String reason = Finding.reason(failure);
    if (Os.here() != Os.LINUX) {
      return "JavaFX cannot start ("
          + reason
          + "). Run it on a desktop, with a 64-bit Java 17 or 21.";
    }
    return reason.contains("DISPLAY")
        ? "No display was found. Run it on a desktop with GTK 3 (sudo apt install libgtk-3-0), or over ssh -X."
        : "JavaFX cannot start ("
            + reason
            + "). The window needs a display and GTK 3, and on ARM glibc 2.38 or later. Install GTK with: sudo apt install libgtk-3-0 libxtst6";
  }
}
