package org.polhode.toss;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.io.Resources;
import org.polhode.io.Spelling;
import org.polhode.io.TextFile;
import org.polhode.parameter.Settings;
import org.polhode.toss.table.Heading;
import org.polhode.toss.table.Table;

/** Opens a recording: a text table, or a zip that holds one. */
public final class RecordingFile {
  /** The limit on a file, and on what is unpacked from a zip. */
  static final int MEGABYTES = 64;

  private static final int MOST_ENTRIES = 1000;
  private static final String SIMULATED = "recordings/simulated-toss.csv";
  private static final Pattern TABLE = Pattern.compile("(?is).*\\.(csv|tsv|txt|dat)");
  private static final Pattern PACKED = Pattern.compile("(?is).*\\.(zip|xlsx?|xlsm|ods|numbers)");
  private static final Pattern IN_WORKBOOK =
      Pattern.compile("xl/workbook\\..*|content\\.xml|Index/.*\\.iwa");
  private static final Pattern BESIDE_DATA = Pattern.compile("(?is)(.*/)?(meta/|__MACOSX/|\\.).*");
  private static final byte[] ZIP = {'P', 'K'};
  private static final byte[] OLD_WORKBOOK = {(byte) 0xD0, (byte) 0xCF};

  private static final Map<Settings, Survey> SIMULATED_BY_OPTIONS = new ConcurrentHashMap<>();

  private RecordingFile() {}

  /** Whether a file is named as recordings are. */
  public static boolean isNamedAsOne(Path file) {
    String name = String.valueOf(file.getFileName());
    return TABLE.matcher(name).matches() || PACKED.matcher(name).matches();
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
    Optional<Path> source = Optional.of(file.toAbsolutePath().normalize());
    try {
      if (Files.size(file) > MEGABYTES << 20) {
        throw new BadInputException(
            file
                + " is larger than the limit of "
                + MEGABYTES
                + " MB. Record for a shorter time, or cut it down.");
      }
      byte[] start = startOf(file);
      if (Arrays.equals(start, 0, 2, OLD_WORKBOOK, 0, 2)) {
        throw workbook(file);
      }
      RecordingReader reader =
          Arrays.equals(start, 0, 2, ZIP, 0, 2) && start[2] < ' '
              ? unpacked(file, options, feedback)
              : new RecordingReader(
                  new Table(TextFile.read(file, MEGABYTES, warning -> {}), file.toString()),
                  options,
                  feedback);
      return reader.survey(source);
    } catch (ZipException | EOFException e) {
      throw new BadInputException(
          file + " is a damaged or locked zip (" + e.getMessage() + "). Export it again.");
    } catch (IOException e) {
      throw BadInputException.of("read", file, e);
    }
  }

  /** A pipe is not peeked at, since it can be read only once. */
  private static byte[] startOf(Path file) throws IOException {
    try (InputStream in =
        Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
      return Arrays.copyOf(in.readNBytes(3), 3);
    }
  }

  private static BadInputException workbook(Path file) {
    return new BadInputException(
        file
            + " is a workbook, and Polhode reads CSV. In phyphox, choose Export Data and then CSV; in a spreadsheet, Save As and then CSV.");
  }

  /** Only names matter here, so any byte may stand in one. */
  private static RecordingReader unpacked(Path file, Settings options, Feedback feedback)
      throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      if (zip.size() > MOST_ENTRIES) {
        throw new BadInputException(
            file
                + " holds more than the limit of 1,000 files. Unpack it, and open the gyroscope's.");
      }
      if (zip.stream().anyMatch(entry -> IN_WORKBOOK.matcher(entry.getName()).matches())) {
        throw workbook(file);
      }
      List<RecordingReader> readers = new ArrayList<>();
      BadInputException refusal =
          new BadInputException(file + " holds no CSV table. Export the recording as CSV.");
      long room = MEGABYTES << 20;
      for (ZipEntry entry : candidates(zip)) {
        byte[] bytes = contents(zip, entry, room, file);
        room -= bytes.length;
        String name = file + ", " + Spelling.quoted(entry.getName());
        try {
          readers.add(
              new RecordingReader(
                  new Table(TextFile.decode(bytes, name, warning -> {}), name), options, feedback));
        } catch (BadInputException e) {
          refusal = e;
        }
      }
      if (readers.size() > 1) {
        throw new BadInputException(
            file + " holds " + readers.size() + " recordings. Unpack it, and open one of them.");
      }
      if (readers.isEmpty()) {
        throw refusal;
      }
      return readers.get(0);
    }
  }

  /** The tables that are named for a gyroscope, calibrated if there is a choice; or else all. */
  private static List<ZipEntry> candidates(ZipFile zip) {
    return zip.stream()
        .filter(
            entry ->
                TABLE.matcher(entry.getName()).matches()
                    && !BESIDE_DATA.matcher(entry.getName()).matches())
        .collect(
            Collectors.groupingBy(
                entry -> Heading.of(entry.getName().replaceFirst("(?s).*[/\\\\]", "")).promise(),
                TreeMap::new,
                Collectors.<ZipEntry>toList()))
        .descendingMap()
        .values()
        .stream()
        .findFirst()
        .orElse(List.of());
  }

  /** A zip may understate a size, so the reading is bounded too. */
  private static byte[] contents(ZipFile zip, ZipEntry entry, long room, Path file)
      throws IOException {
    if (entry.getSize() <= room) {
      try (InputStream in = zip.getInputStream(entry)) {
        byte[] bytes = in.readNBytes((int) room + 1);
        if (bytes.length <= room) {
          return bytes;
        }
      }
    }
    throw new BadInputException(
        file
            + " unpacks to more than the limit of "
            + MEGABYTES
            + " MB. Record for a shorter time.");
  }
}
