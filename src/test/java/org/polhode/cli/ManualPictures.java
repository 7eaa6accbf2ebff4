package org.polhode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javax.imageio.ImageIO;
import org.polhode.Scenarios;
import org.polhode.app.view.WindowPicture;
import org.polhode.app.viewmodel.MainViewModel;
import org.polhode.export.PalettePng;

/** Draws every picture of the manual afresh, with no display. */
public final class ManualPictures {
  static final Path FOLDER = Path.of("assets", "pictures");

  /** A line for each picture that {@code render} draws. */
  private static final Path RENDERED = Path.of("src/test/resources/org/polhode/cli/pictures.txt");

  private static final List<String> SMALL =
      List.of("--size", "480x300", "--no-sentence", "--set", "plots.show=[]");

  private interface Drawing {
    void to(Path file) throws IOException, TimeoutException;
  }

  record Picture(String name, Drawing drawing) {}

  private ManualPictures() {}

  /** The argument is a regular expression for the names of the files to draw. */
  public static void main(String[] arguments) throws IOException, TimeoutException {
    System.setProperty("java.awt.headless", "true");
    try {
      for (Picture picture : all()) {
        if (picture.name.matches(arguments[0])) {
          Path file = FOLDER.resolve(picture.name);
          picture.drawing.to(file);
          System.out.printf("%-28s %4d kB%n", picture.name, Files.size(file) / 1000);
        }
      }
      // Monocle complains if it is still closing when the JVM does.
      System.exit(0);
    } finally {
      Platform.exit();
    }
  }

  static List<Picture> all() throws IOException {
    Stream<Picture> rendered =
        Files.readAllLines(RENDERED).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> List.of(line.split(" +")))
            .map(words -> new Picture(words.get(0), file -> render(words, file)));
    Stream<Picture> windows =
        Stream.of(
            window("window.png", model -> {}, "t-handle", "view.time=7.55"),
            window(
                "window-forces.png",
                model -> model.views().choose(model.views().all().getValue().get(3)),
                "t-handle",
                "view.time=2.2"),
            window(
                "window-lesson.png",
                model -> model.shell().presenting().set(true),
                "lesson-intermediate-axis",
                "lesson.step=3"));
    return Stream.concat(rendered, windows).toList();
  }

  private static void render(List<String> words, Path file) throws IOException {
    boolean still = file.toString().endsWith(".png");
    List<String> command = new ArrayList<>(List.of("render", "-o", file.toString()));
    command.addAll(still ? SMALL : List.of());
    command.addAll(words.subList(1, words.size()));
    Outcome outcome = Outcome.of(command.toArray(String[]::new));
    if (outcome.status() != 0) {
      throw new IOException(file + ": " + outcome.err());
    }
    if (still) {
      PalettePng.write(ImageIO.read(file.toFile()), file);
    }
  }

  private static Picture window(
      String name, Consumer<MainViewModel> action, String scenario, String setting) {
    return new Picture(
        name,
        file ->
            PalettePng.write(
                WindowPicture.of(Scenarios.builtIn(scenario, setting, "view.paused=true"), action),
                file));
  }
}
