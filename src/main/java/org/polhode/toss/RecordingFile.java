package org.polhode.toss;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.io.Resources;
import org.polhode.io.Spelling;
import org.polhode.io.TextFile;
import org.polhode.io.format.Archive;
import org.polhode.io.format.Format;
import org.polhode.parameter.Settings;
import org.polhode.toss.table.Table;

/** Opens a recording: a text table, or a zip or workbook that holds one. */
public final class RecordingFile {
  /** The limit on a file, and on what is unpacked from a zip. */
  static final int MEGABYTES = 64;

  private static final String SIMULATED = "recordings/simulated-toss.csv";
  private static final Pattern BESIDE_DATA = Pattern.compile("(?is)(.*/)?(meta/|__MACOSX/|\\.).*");

  private static final Map<Settings, Survey> SIMULATED_BY_OPTIONS = new ConcurrentHashMap<>();

  private RecordingFile() {}

  /** Whether a file is named as recordings are. */
  public static boolean isNamedAsOne(Path file) {
    return Format.named(file).filter(kind -> kind.use() == Format.Use.RECORDING).isPresent();
  }

  /** The recording that ships with Polhode. It is fitted only once for the same options. */
  public static Survey simulated(Settings options) {
    return SIMULATED_BY_OPTIONS.computeIfAbsent(
        options.only(TossKeys.SOURCE),
        given -> {
          String text = new String(Resources.asset(SIMULATED), StandardCharsets.UTF_8);
          return new RecordingReader(new Table(text, SIMULATED), given, Feedback.NONE)
              .survey(Optional.empty());
        });
  }

  /** {@code options} may settle its units and columns. */
  public static Survey read(Path file, Settings options, Feedback feedback) {
    Format format = Format.of(file, Format.TABLE);
    if (format.use() != Format.Use.RECORDING) {
      throw new BadInputException(
          file
              + " is "
              + format.title()
              + ", not a recording. Give a gyroscope's CSV, zip or Excel file.");
    }
    checkSize(file);
    Optional<Path> source = Optional.of(file.toAbsolutePath().normalize());
    return switch (format) {
      case XLS, XLSX -> new WorkbookRecording(file).survey(format, options, feedback);
      case ZIPPED_TABLE -> inZip(file, options, feedback).survey(source);
      default ->
          new RecordingReader(
                  new Table(TextFile.read(file, MEGABYTES, warning -> {}), file.toString()),
                  options,
                  feedback)
              .survey(source);
    };
  }

  private static void checkSize(Path file) {
    try {
      if (Files.size(file) > MEGABYTES << 20) {
        throw new BadInputException(
            file
                + " is larger than the limit of "
                + MEGABYTES
                + " MB. Record for a shorter time, or cut it down.");
      }
    } catch (IOException e) {
      throw BadInputException.of("read", file, e);
    }
  }

  private static RecordingReader inZip(Path file, Settings options, Feedback feedback) {
    try (Archive zip = Archive.open(file, MEGABYTES)) {
      TableChoice choice = new TableChoice(file, "Unpack it, and open one of them.");
      for (String part : zip.names()) {
        String extension = part.substring(part.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (Format.TABLE.extensions().contains(extension) && !BESIDE_DATA.matcher(part).matches()) {
          String name = file + ", " + Spelling.quoted(part);
          choice.offer(
              part.substring(part.lastIndexOf('/') + 1), name, () -> textOf(zip, part, file, name));
        }
      }
      return choice
          .reader(options, feedback)
          .orElseThrow(
              () ->
                  new BadInputException(
                      file + " holds no CSV table. Export the recording as CSV."));
    }
  }

  private static String textOf(Archive zip, String part, Path file, String name) {
    try (InputStream in = zip.read(part)) {
      return TextFile.decode(in.readAllBytes(), name, warning -> {});
    } catch (IOException e) {
      throw BadInputException.of("read", file, e);
    }
  }
}
