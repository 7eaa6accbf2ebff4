package org.polhode.export;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Scenario;

/** Films for tests, from options as the command line spells them. */
public final class Films {
  private static final List<Parameter<?>> OPTIONS =
      List.of(
          Options.SIZE,
          Options.FPS,
          Options.AT,
          Options.FROM,
          Options.TO,
          Options.PERIODS,
          Options.SPEED,
          Options.THEME,
          Options.CAPTION,
          Options.ORBIT,
          Options.LESSON,
          Options.BLUR,
          Options.SENTENCE,
          Options.TRANSPARENT);

  private Films() {}

  /** Each option is {@code name=value}, or a flag's bare name. */
  public static Film of(Scenario scenario, Format format, String... options) {
    Settings settings = Settings.EMPTY;
    for (String option : options) {
      String[] parts = option.split("=", 2);
      Parameter<?> key =
          OPTIONS.stream()
              .filter(known -> known.key().equals("--" + parts[0]))
              .findFirst()
              .orElseThrow();
      settings =
          settings.withData(
              key, parts.length == 1 ? true : parts[1].equals("false") ? false : parts[1]);
    }
    return new Film(scenario, format, settings);
  }

  public static BufferedImage frame(Film film, int index) {
    return new Composer(film, film.size(), () -> false).picture(index);
  }

  static Path write(Film film, Path file) {
    new Export(film, progress -> {}, () -> false).to(file);
    return file;
  }
}
