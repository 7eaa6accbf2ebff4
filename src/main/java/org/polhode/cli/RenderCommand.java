package org.polhode.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polhode.export.Composer;
import org.polhode.export.PngFile;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Theme;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code polhode render}. */
@Command(name = "render", description = "Draws a picture, with no display.")
final class RenderCommand implements Runnable {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX×](\\d{1,9})");
  private static final int SHORTEST_SIDE = 16;
  private static final int LONGEST_SIDE = 7680;
  private static final long MOST_PIXELS = 7680L * 4320;

  private final Terminal terminal;

  @Mixin private ScenarioArguments arguments;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "A .png file.")
  private Path output = Path.of("");

  @Option(names = "--size", paramLabel = "WxH", description = "In pixels. Default: 1920x1080.")
  private String size = "1920x1080";

  @Option(
      names = "--at",
      paramLabel = "T",
      converter = Seconds.class,
      description = "The time shown. Default: the scenario's view.time.")
  private @Nullable Double at;

  @Option(names = "--theme", paramLabel = "dark|light|projector", description = "Default: dark.")
  private Theme theme = Theme.DARK;

  RenderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new BadInputException(
          "Cannot tell what to write to " + output + ". End its name in .png.");
    }
    Matcher sides = SIZE.matcher(size);
    if (!sides.matches()) {
      throw new BadInputException(
          "--size " + Spelling.quoted(size) + ": write it as WxH, such as 1280x720.");
    }
    int width = Integer.parseInt(sides.group(1));
    int height = Integer.parseInt(sides.group(2));
    if (Math.min(width, height) < SHORTEST_SIDE
        || Math.max(width, height) > LONGEST_SIDE
        || (long) width * height > MOST_PIXELS) {
      throw new BadInputException("--size " + size + ": a picture can be from 16x16 to 7680x4320.");
    }
    Scenario scenario = arguments.open(terminal);
    double time = at != null ? at : scenario.get(Keys.TIME);
    PngFile.write(new Composer(scenario, theme, width, height).picture(time), output);
  }
}
