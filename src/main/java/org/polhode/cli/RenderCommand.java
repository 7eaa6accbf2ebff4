package org.polhode.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polhode.export.Export;
import org.polhode.export.Film;
import org.polhode.export.Format;
import org.polhode.export.Options;
import org.polhode.export.Preset;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code polhode render}. Values are checked by {@link Options}, as they are in the window. */
@Command(
    name = "render",
    description = "Writes a picture, a video, plots or data, with no display.",
    sortOptions = false)
final class RenderCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private ScenarioArguments arguments;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description =
          "Ends in .mp4, .webm, .gif, .png, .glb, .html, .svg or .csv. A counter, as in frame-%%04d.png, makes a sequence.")
  private Path output = Path.of("");

  @Option(
      names = "--preset",
      paramLabel = "slide|4k|small-gif",
      description =
          "A size and frame rate. Default: slide (1920x1080, 30), or small-gif (640x360, 20) for a GIF.")
  private @Nullable String preset;

  @Option(names = "--size", paramLabel = "WxH", description = "In pixels.")
  private @Nullable String size;

  @Option(
      names = "--at",
      paramLabel = "T",
      description = "The time of a still. Default: view.time.")
  private @Nullable String at;

  @Option(names = "--from", paramLabel = "T", description = "Default: 0.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "T", description = "Default: the scenario's duration.")
  private @Nullable String to;

  @Option(
      names = "--periods",
      paramLabel = "N",
      description = "Ends after N whole periods, for a loop.")
  private @Nullable String periods;

  @Option(
      names = "--fps",
      paramLabel = "N",
      description = "Frames per second, such as 60 or 30000/1001.")
  private @Nullable String fps;

  @Option(
      names = "--speed",
      paramLabel = "X",
      description = "Simulated seconds per second of video. Default: view.speed.")
  private @Nullable String speed;

  @Option(names = "--theme", paramLabel = "dark|light|projector", description = "Default: dark.")
  private @Nullable String theme;

  @Option(names = "--caption", paramLabel = "TEXT", description = "Shown under the 3D view.")
  private @Nullable String caption;

  @Option(names = "--orbit", description = "Orbits the camera slowly.")
  private @Nullable Boolean orbit;

  @Option(
      names = "--sentence",
      negatable = true,
      description = "Shows the sentence and the clock. Default: on.")
  private @Nullable Boolean sentence;

  @Option(names = "--transparent", description = "Leaves the background of a PNG or SVG clear.")
  private @Nullable Boolean transparent;

  @Option(
      names = "--vary",
      paramLabel = "KEY=A,B,…|KEY=FROM:TO:N",
      description = "Gives a web page a slider over these values.")
  private @Nullable String vary;

  @Option(names = "--lesson", description = "Films every step of a lesson, with its words.")
  private @Nullable Boolean lesson;

  @Option(names = "--blur", description = "Blurs motion, so that a fast spin does not strobe.")
  private @Nullable Boolean blur;

  RenderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Format named =
        Format.of(output, from != null || to != null || periods != null || lesson != null);
    Format format = at != null && named == Format.PNG_SEQUENCE ? Format.PNG : named;
    Scenario scenario = arguments.open(terminal);
    arguments.checkIsNot(scenario, output);
    Film film;
    try {
      film = new Film(scenario, format, options(format));
    } catch (BadInputException e) {
      throw new BadInputException(e.key().map(key -> key + ": ").orElse("") + e.explanation());
    }
    if (lesson == null
        && scenario.lesson().isPresent()
        && Options.appliesTo(Options.LESSON, format)) {
      terminal.warn(
          "This is step %s of the lesson alone. Add --lesson to film every step."
              .formatted(scenario.get(Keys.STEP)));
    }
    if (format == Format.GLB && scenario.lesson().isPresent()) {
      terminal.warn(
          "This is step %s of the lesson alone. Choose another with --set %s=N."
              .formatted(scenario.get(Keys.STEP), Keys.STEP.key()));
    }
    if (format == Format.HTML
        && scenario.lesson().isPresent()
        && (from != null || to != null || periods != null || speed != null)) {
      terminal.warn("A lesson's page gives each step its own times and speed.");
    }
    film.notices().forEach(terminal::warn);
    new Export(film, terminal::progress, () -> false).to(output).ifPresent(terminal::warn);
  }

  private Settings options(Format format) {
    if (to != null && periods != null) {
      throw new BadInputException("Give --to or --periods, not both.");
    }
    Map<Parameter<?>, @Nullable Object> given = new LinkedHashMap<>();
    given.put(Options.LESSON, lesson);
    given.put(Options.BLUR, blur);
    given.put(Options.SIZE, size);
    given.put(Options.AT, at);
    given.put(Options.FROM, from);
    given.put(Options.TO, to);
    given.put(Options.PERIODS, periods);
    given.put(Options.FPS, fps);
    given.put(Options.SPEED, speed);
    given.put(Options.THEME, theme == null ? null : theme.toLowerCase(Locale.ROOT));
    given.put(Options.CAPTION, caption);
    given.put(Options.VARY, vary);
    given.put(Options.ORBIT, orbit);
    given.put(Options.SENTENCE, sentence);
    given.put(Options.TRANSPARENT, transparent);
    Settings options =
        preset == null
            ? Settings.EMPTY
            : Kind.choice(List.of(Preset.values()), Preset::key)
                .read(preset.toLowerCase(Locale.ROOT))
                .options();
    for (Map.Entry<Parameter<?>, @Nullable Object> option : given.entrySet()) {
      Object value = option.getValue();
      if (value != null) {
        options = options.withData(option.getKey(), value);
        if (!Options.appliesTo(option.getKey(), format)) {
          terminal.warn(
              option.getKey() + " has no effect on this kind of file (" + format.label() + ").");
        } else if (!Options.appliesTo(option.getKey(), format, options)) {
          terminal.warn(option.getKey() + " has no effect with --lesson: each step has its own.");
        }
      }
    }
    return options;
  }
}
