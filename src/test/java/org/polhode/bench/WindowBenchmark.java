package org.polhode.bench;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.shape.Rectangle;
import javafx.stage.Stage;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.polhode.app.service.Preferences;
import org.polhode.app.service.SimulationService;
import org.polhode.app.service.Workers;
import org.polhode.app.view.MainWindow;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.app.viewmodel.ScriptedDialogs;
import org.polhode.app.viewmodel.SliderViewModel;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.io.Feedback;
import org.polhode.parameter.Control;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;

/** Measures the real window. A frame counts only if it shows a picture that the last did not. */
public final class WindowBenchmark {
  private static final long WARM_UP_MILLIS = 12_000;
  private static final long MEASURE_MILLIS = 10_000;

  private final DescriptiveStatistics frameMillis = new DescriptiveStatistics();
  private final DescriptiveStatistics lagFrames = new DescriptiveStatistics();
  private final DescriptiveStatistics lagMillis = new DescriptiveStatistics();

  /** A slider movement that has not reached the screen yet. */
  private record Edit(Scenario scenario, long pulse, long nanos) {}

  private final Deque<Edit> unseen = new ArrayDeque<>();
  private Supplier<Object> picture = Object::new;
  private MainViewModel model;
  private Optional<SliderViewModel> held = Optional.empty();
  private Object lastPicture;
  private long lastFrame;
  private long pulse;
  private volatile boolean recording;

  private WindowBenchmark() {}

  /**
   * The arguments are: play, slider, heap, paused, minimised, gallery or systems; cpu, gpu or
   * empty; a scenario; for heap, minutes; for slider, "moment" to move I₂ in place of the rate;
   * then any overrides.
   */
  public static void main(String[] arguments) throws InterruptedException {
    System.setProperty("java.awt.headless", "true");
    System.setProperty(
        arguments[1].equals("gpu") ? "prism.forceGPU" : "prism.order",
        arguments[1].equals("gpu") ? "true" : "sw");
    WindowBenchmark benchmark = new WindowBenchmark();
    Platform.startup(() -> {});
    CompletableFuture.runAsync(() -> benchmark.open(arguments), Platform::runLater)
        .exceptionally(
            failure -> {
              failure.printStackTrace();
              System.exit(1);
              return null;
            })
        .join();
    switch (arguments[0]) {
      case "heap" -> System.out.println(heap(Double.parseDouble(arguments[3])));
      case "paused", "minimised" -> System.out.println(idle());
      case "gallery" -> benchmark.gallery();
      case "systems" -> benchmark.systems();
      default -> System.out.println(benchmark.frames(WARM_UP_MILLIS, MEASURE_MILLIS));
    }
    Runtime.getRuntime().halt(0);
  }

  private void open(String[] arguments) {
    Stage stage = new Stage();
    Runnable everyPulse =
        arguments[1].equals("empty") ? openEmpty(stage) : openPolhode(stage, arguments);
    if (arguments[0].equals("paused") || arguments[0].equals("minimised")) {
      stage.setIconified(arguments[0].equals("minimised"));
      return;
    }
    stage.getScene().addPostLayoutPulseListener(this::countFrame);
    new AnimationTimer() {
      @Override
      public void handle(long now) {
        pulse++;
        everyPulse.run();
      }
    }.start();
  }

  private Runnable openEmpty(Stage stage) {
    Rectangle square = new Rectangle(20, 20);
    stage.setScene(new Scene(new Group(square), 1280, 720));
    stage.show();
    return () -> square.setX(pulse % 500);
  }

  private Runnable openPolhode(Stage stage, String[] arguments) {
    model =
        new MainViewModel(
            ScenarioReader.open(
                arguments[2],
                Stream.of(arguments).filter(word -> word.contains("=")).toList(),
                Feedback.NONE),
            Optional.empty(),
            Workers.background(Platform::runLater),
            new ScriptedDialogs(),
            Preferences.DEFAULT,
            changed -> {});
    MainWindow.show(stage, model, arguments[1].equals("gpu"));
    model.playback().playing().set(!arguments[0].equals("paused"));
    picture = () -> model.scene().snapshot().get().orElse(null);
    if (arguments[0].equals("heap")) {
      model.playback().setSpeed(60 / Double.parseDouble(arguments[3]));
    }
    if (arguments[0].equals("slider")) {
      hold(arguments.length > 3 && arguments[3].equals("moment") ? "I₂" : "Rate");
    }
    return () -> held.ifPresent(this::slide);
  }

  /** Takes hold of the slider with a label, or else of the first. */
  private void hold(String label) {
    List<SliderViewModel> sliders =
        model.controls().sections().get().stream()
            .flatMap(section -> section.controls().stream())
            .filter(SliderViewModel.class::isInstance)
            .map(SliderViewModel.class::cast)
            .toList();
    held =
        sliders.stream()
            .filter(slider -> slider.control().label().equals(label))
            .findFirst()
            .or(() -> sliders.stream().findFirst());
    held.ifPresent(slider -> slider.hold(true));
  }

  /** To and fro, over the same part of whatever the slider can reach. */
  private void slide(SliderViewModel slider) {
    Control.Range reach = slider.possible().get();
    double share = 0.3 + 0.005 * Math.abs(pulse % 200 - 100);
    slider.slideTo(reach.least() + share * (reach.most() - reach.least()));
    unseen.add(new Edit(model.scenario().current().get(), pulse, System.nanoTime()));
  }

  private void countFrame() {
    Object now = picture.get();
    if (now == lastPicture) {
      return;
    }
    long nanos = System.nanoTime();
    if (recording) {
      frameMillis.addValue((nanos - lastFrame) * 1e-6);
    }
    lastPicture = now;
    lastFrame = nanos;
    // An edit has reached the screen once it, or a later one, is shown.
    while (now instanceof SimulationService.Snapshot shown
        && unseen.stream().anyMatch(edit -> edit.scenario == shown.request().scenario())) {
      Edit edit = unseen.remove();
      if (recording) {
        lagFrames.addValue(pulse - edit.pulse);
        lagMillis.addValue((nanos - edit.nanos) * 1e-6);
      }
    }
  }

  private String frames(long warmUp, long measure) throws InterruptedException {
    Thread.sleep(warmUp);
    recording = true;
    Thread.sleep(measure);
    recording = false;
    return CompletableFuture.supplyAsync(this::report, Platform::runLater).join();
  }

  /** Every scenario and every step of a lesson in turn, in one window, as in a lecture. */
  private void gallery() throws InterruptedException {
    Thread.sleep(WARM_UP_MILLIS);
    for (String name : chosen()) {
      int steps = Catalogue.get(name).lesson().map(lesson -> lesson.steps().size()).orElse(1);
      for (int step = 1; step <= steps; step++) {
        Runnable open = step == 1 ? () -> model.files().openBuiltIn(name) : model.lesson()::forward;
        Platform.runLater(model.lesson()::reveal);
        Platform.runLater(open);
        Thread.sleep(400);
        Platform.runLater(
            () -> {
              frameMillis.clear();
              model.playback().playing().set(true);
            });
        System.out.printf("%-28s %s%n", name + (steps > 1 ? " " + step : ""), frames(2000, 2500));
      }
    }
  }

  /** A slider of each system, in the first scenario that has it. */
  private void systems() throws InterruptedException {
    Thread.sleep(WARM_UP_MILLIS);
    Set<DynamicalSystem> seen = new HashSet<>();
    for (String name : chosen()) {
      Scenario scenario = Catalogue.get(name);
      if (scenario.lesson().isEmpty() && seen.add(scenario.system())) {
        Platform.runLater(
            () -> {
              held.ifPresent(slider -> slider.hold(false));
              held = Optional.empty();
              model.files().openBuiltIn(name);
            });
        Thread.sleep(400);
        Platform.runLater(
            () -> {
              List.of(frameMillis, lagFrames, lagMillis).forEach(DescriptiveStatistics::clear);
              unseen.clear();
              model.playback().playing().set(true);
              hold("Rate");
            });
        System.out.printf("%-28s %s%n", name, frames(2000, 2500));
      }
    }
  }

  private static List<String> chosen() {
    String pattern = System.getenv().getOrDefault("BENCH_SCENARIOS", ".*");
    return Catalogue.names().stream().filter(name -> name.matches(pattern)).toList();
  }

  private static String idle() throws InterruptedException {
    LongSupplier used =
        () -> ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    Thread.sleep(WARM_UP_MILLIS);
    long before = used.getAsLong();
    Thread.sleep(MEASURE_MILLIS);
    return String.format(
        Locale.ROOT, "%.1f %% of one core", 100.0 * (used.getAsLong() - before) / MEASURE_MILLIS);
  }

  private String report() {
    String rate =
        String.format(
            Locale.ROOT,
            "%5.1f fps, 99 %% of frames within %.1f ms",
            1000 / frameMillis.getMean(),
            frameMillis.getPercentile(99));
    return lagFrames.getN() == 0
        ? rate
        : String.format(
            Locale.ROOT,
            "%s; lag: median %.0f frame (%.0f ms), 99 %% within %.0f (%.0f ms)",
            rate,
            lagFrames.getPercentile(50),
            lagMillis.getPercentile(50),
            lagFrames.getPercentile(99),
            lagMillis.getPercentile(99));
  }

  private static String heap(double minutes) throws InterruptedException {
    Heap heap = new Heap();
    int looks = (int) (minutes * 600);
    for (int i = 1; i <= looks; i++) {
      Thread.sleep(100);
      heap.watch((double) i / looks);
    }
    return heap.report();
  }
}
