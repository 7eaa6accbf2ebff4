package org.polhode.toss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.io.format.Format;
import org.polhode.parameter.Settings;
import org.polhode.toss.Workbooks.Days;
import org.polhode.toss.Workbooks.Formula;
import org.polhode.toss.Workbooks.Sheet;
import org.polhode.toss.workbook.Workbook;

/** One recording, as apps and spreadsheets put it in a workbook. */
class WorkbookTest {
  private static final int COUNT = 30;
  private static final List<Object> HEADINGS =
      List.of("Time (s)", "Gyroscope x (rad/s)", "Gyroscope y (rad/s)", "Gyroscope z (rad/s)");
  private static final Sheet PLAIN = sheet("Raw Data", (column, value) -> value);

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  static Stream<Format> formats() {
    return Stream.of(Format.XLS, Format.XLSX);
  }

  private static double[] sample(int i) {
    return new double[] {i / 100.0, Math.sin(i) / 7, i * -1e-5, 0.25};
  }

  /** {@code cell} is given a column and its number. */
  private static Sheet sheet(String name, BiFunction<Integer, Double, Object> cell) {
    List<List<Object>> rows = new ArrayList<>(List.of(HEADINGS));
    for (int i = 0; i < COUNT; i++) {
      double[] sample = sample(i);
      rows.add(IntStream.range(0, 4).mapToObj(c -> cell.apply(c, sample[c])).toList());
    }
    return new Sheet(name, rows);
  }

  private static Sheet withRows(UnaryOperator<List<Object>> change) {
    return new Sheet("Sheet1", new ArrayList<>(PLAIN.rows().stream().map(change).toList()));
  }

  private static byte[] xlsx(String part, UnaryOperator<String> change) throws IOException {
    Map<String, String> parts = Workbooks.parts(PLAIN);
    parts.put(part, change.apply(parts.get(part)));
    return Workbooks.zip(parts);
  }

  /** The name says nothing of the kind. */
  private Path saved(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("line 1.csv"), bytes);
  }

  private Recording read(byte[] bytes) throws IOException {
    return RecordingFile.read(saved(bytes), Settings.EMPTY, warnings::add).recording();
  }

  private void assertReads(byte[] bytes) throws IOException {
    Recording recording = read(bytes);
    assertThat(recording.count()).isEqualTo(COUNT);
    for (int i = 0; i < COUNT; i++) {
      double[] sample = sample(i);
      assertThat(recording.time(i)).isCloseTo(sample[0], within(2e-6));
      assertThat(recording.omega(i)).isEqualTo(new Vector3D(sample[1], sample[2], sample[3]));
    }
  }

  private void assertRefused(byte[] bytes, String... words) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void everyKindOfCellReadsAlike(Format format) throws IOException {
    List<BiFunction<Integer, Double, Object>> kinds =
        List.of(
            (column, value) -> value,
            (column, value) -> " " + value,
            (column, value) -> value.toString().replace('.', ','),
            (column, value) -> new Formula(value),
            (column, value) -> new Formula(value.toString()),
            (column, value) -> column > 0 ? value : new Days(0.5 + value / 86_400),
            (column, value) -> column > 0 ? value : new Days(45_000 + (value - 0.1) / 86_400));
    for (BiFunction<Integer, Double, Object> kind : kinds) {
      assertReads(Workbooks.of(format, sheet("Raw Data", kind)));
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("formats")
  void titlesGapsAndMarginsArePassedOver(Format format) throws IOException {
    Sheet sheet = withRows(row -> List.of("", row.get(0), "", row.get(1), row.get(2), row.get(3)));
    sheet.rows().set(0, List.of("", "Time\n(s)", "", "x (rad/s)", "y (rad/s)", "z (rad/s)"));
    sheet.rows().add(9, List.of());
    sheet.rows().addAll(0, List.of(List.of(), List.of("Our \"best\" throw"), List.of()));
    assertReads(Workbooks.of(format, sheet));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aCsvThatWasOpenedIntoOneColumnIsSplit(Format format) throws IOException {
    for (String mark : List.of(",", ";", "\t")) {
      Sheet sheet =
          withRows(
              row -> List.of(row.stream().map(String::valueOf).collect(Collectors.joining(mark))));
      sheet
          .rows()
          .set(0, List.of("Time (s),\"x (rad/s)\",\"y (rad/s)\",\"z (rad/s)\"".replace(",", mark)));
      assertReads(Workbooks.of(format, sheet));
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void theGyroscopesSheetIsPicked(Format format) throws IOException {
    List<List<Object>> other = sheet("", (column, value) -> 2 * value).rows();
    Sheet metadata = new Sheet("Metadata Time", other);
    assertReads(
        Workbooks.of(
            format,
            new Sheet("Accelerometer", other),
            new Sheet("Gyroscope uncalibrated", other),
            new Sheet("Gyroscope", PLAIN.rows()),
            metadata));
    assertReads(Workbooks.of(format, metadata, new Sheet("Gyro plots", List.of()), PLAIN));
    assertRefused(
        Workbooks.of(format, PLAIN, new Sheet("Raw Data (2)", other)),
        "2 tables of numbers",
        "Raw Data (2)");
    assertRefused(Workbooks.of(format, metadata), "no sheet of readings");
  }

  @ParameterizedTest
  @MethodSource("formats")
  void faultsAreToldBySheetAndRow(Format format) throws IOException {
    Sheet sheet = withRows(row -> row);
    sheet.rows().addAll(0, Collections.nCopies(5, List.of()));
    sheet.rows().add(19, List.of(FormulaError.NA, 1, 2, 3));
    assertReads(Workbooks.of(format, sheet));
    assertThat(warnings).singleElement().asString().contains("sheet \"Sheet1\"", "1 row");
    sheet.rows().set(19, List.of(0.125, 1, "oops", 3));
    assertRefused(Workbooks.of(format, sheet), "line 1.csv, sheet \"Sheet1\", row 20", "oops");
  }

  @Test
  void inlineAndRichTextPrefixesAndUnplacedCellsAreRead() throws IOException {
    String heading =
        "<c t='inlineStr'><is><r><t>Time_x000D_</t></r><r><t>(s)</t></r><rPh><t>(ms)</t></rPh></is></c>";
    assertReads(
        xlsx(
            Workbooks.FIRST_SHEET,
            xml ->
                "\uFEFF"
                    + xml.replaceFirst("<c .*?</c>", heading)
                        .replaceAll(" r='\\w+'", "")
                        .replaceAll("<(/?)", "<$1x:")));
    assertThat(warnings).isEmpty();
  }

  @Test
  void formulasThatWereNeverCalculatedAreNamed() throws IOException {
    assertRefused(
        Workbooks.of(
            Format.XLSX, sheet("Data", (column, value) -> new Formula(new StringBuilder()))),
        "no saved value");
  }

  @Test
  void aPasswordIsNamed() throws IOException {
    Biff8EncryptionKey.setCurrentUserPassword("secret");
    byte[] locked;
    try {
      locked = Workbooks.of(Format.XLS, PLAIN);
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
    assertRefused(locked, "password");
  }

  @ParameterizedTest
  @CsvSource({"EncryptedPackage, password", "Book, Excel 95", "WordDocument, no workbook"})
  void otherContentsOfTheOldContainerAreNamed(String stream, String words) throws IOException {
    assertRefused(container(stream, new byte[100]), words);
  }

  private static byte[] container(String stream, byte[] contents) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(contents), stream);
      container.writeFilesystem(bytes);
    }
    return bytes.toByteArray();
  }

  /** Excel writes these records, and POI does not. Each is its kind, its length and its fields. */
  @Test
  void excelsShortNumbersAndDatesFrom1904AreRead() throws IOException {
    String start = "0908 0400 0006 0500";
    String end = "0A00 0000";
    String from1904 = "2200 0200 0100";
    String dateStyle = "E000 1400 0000 1600" + "00".repeat(16);
    String sheetAt55 = "8500 0900 37000000 0000 0100 41";
    String label = "0402 0A00 0000 0000 0100 0100 00 74";
    String day400 = "7E02 0A00 0100 0000 0000 42060000";
    String threeAndMinusAQuarter = "BD00 1200 0100 0100 0100 0E000000 0100 9FFFFFFF 0200";
    String records =
        start
            + from1904
            + dateStyle
            + sheetAt55
            + end
            + start
            + label
            + day400
            + threeAndMinusAQuarter
            + end;
    Path file = saved(container("Workbook", HexFormat.of().parseHex(records.replace(" ", ""))));
    try (Workbook book = Workbook.open(file, Format.XLS)) {
      assertThat(book.sheet(0).text()).isEqualTo("t\n1905-02-04 00:00:00.000000\t3\t-0.25\n");
    }
  }

  @Test
  void aFileOfAnotherUseIsNamed() {
    assertRefused(
        "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n".getBytes(StandardCharsets.UTF_8),
        "is an OBJ mesh, not a recording");
  }

  @Test
  void nothingOutsideTheFileIsRead() throws IOException {
    Path heading = Files.writeString(folder.resolve("heading.txt"), "Time (s)");
    String entity = "<!DOCTYPE sst [<!ENTITY e SYSTEM '" + heading.toUri() + "'>]>";
    assertRefused(
        xlsx("xl/sharedStrings.xml", xml -> entity + xml.replace("Time (s)", "&e;")), "damaged");
    Path sheet =
        Files.writeString(
            folder.resolve("sheet.xml"), Workbooks.parts(PLAIN).get(Workbooks.FIRST_SHEET));
    assertRefused(
        xlsx(
            "xl/_rels/workbook.xml.rels",
            xml -> xml.replace("worksheets/sheet0.xml", sheet.toString())),
        "lacks its part");
  }

  @Test
  void aSmallFileCannotExpandWithoutBound() throws IOException {
    Sheet wordy =
        new Sheet("Data", Collections.nCopies(300, Collections.nCopies(4, "a".repeat(30_000))));
    assertRefused(Workbooks.of(Format.XLS, wordy), "limit of 32 MB");
    assertRefused(Workbooks.of(Format.XLSX, wordy), "limit of 32 MB");
    String kinds =
        IntStream.range(0, 3000).mapToObj(i -> "<a" + i + "/>").collect(Collectors.joining());
    Map<String, String> limitsByStart =
        Map.of(
            "<!--" + "<".repeat(2 << 20) + "-->",
            "in one tag",
            "<c><v>" + "1".repeat(40_000) + "</v></c>",
            "in one cell",
            kinds,
            "kinds of tag",
            "<a>".repeat(300) + "</a>".repeat(300),
            "damaged",
            "<row r='2000000000'><c><v>1</v></c></row>",
            "damaged",
            "<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>",
            "damaged");
    for (Map.Entry<String, String> limit : limitsByStart.entrySet()) {
      assertRefused(
          xlsx(
              Workbooks.FIRST_SHEET,
              xml -> xml.replace("<sheetData>", "<sheetData>" + limit.getKey())),
          limit.getValue());
    }
    assertRefused(
        xlsx("xl/sharedStrings.xml", xml -> "<sst>" + "<si/>".repeat(1_000_001) + "</sst>"),
        "1,000,000 different texts");
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aMutatedWorkbookGivesAResultOrACleanRefusal(Format format) throws IOException {
    Random random = new Random(16);
    Sheet sheet =
        sheet(
            "Data",
            (column, value) ->
                column == 0 ? new Days(value) : column == 1 ? new Formula("" + value) : value);
    byte[] whole = Workbooks.of(format, sheet);
    int trials = 400;
    int refused = 0;
    for (int trial = 0; trial < trials; trial++) {
      Map<String, String> parts = Workbooks.parts(sheet);
      String part = List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
      byte[] xml = mutated(parts.get(part).getBytes(StandardCharsets.UTF_8), random);
      parts.put(part, new String(xml, StandardCharsets.UTF_8));
      byte[] bytes =
          format == Format.XLSX && trial % 4 > 0 ? Workbooks.zip(parts) : mutated(whole, random);
      try (Workbook book = Workbook.open(saved(bytes), format)) {
        IntStream.range(0, book.names().size()).forEach(book::sheet);
      } catch (BadInputException e) {
        assertThat(e.explanation()).contains("line 1.csv").doesNotContain("Exception");
        refused++;
      }
    }
    assertThat(refused).isBetween(trials / 20, trials - trials / 20);
  }

  private static byte[] mutated(byte[] whole, Random random) {
    byte[] bytes =
        Arrays.copyOf(
            whole, random.nextInt(20) == 0 ? 1 + random.nextInt(whole.length) : whole.length);
    for (int i = random.nextInt(3); i >= 0; i--) {
      // A file's tables of contents lie at its ends.
      int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(1024, bytes.length));
      bytes[random.nextBoolean() ? at : bytes.length - 1 - at] =
          random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
    }
    return bytes;
  }

  /** Reads a table, and then workbooks, in a JVM of their own. */
  static final class Opener {
    public static void main(String[] files) {
      for (String file : files) {
        Survey survey = RecordingFile.read(Path.of(file), Settings.EMPTY, Feedback.NONE);
        System.out.println("samples " + survey.recording().count());
      }
    }
  }

  @Test
  void poiLoadsOnlyForAWorkbookAndPrintsNothing() throws IOException {
    String csv =
        PLAIN.rows().stream()
            .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(",")))
            .collect(Collectors.joining("\n"));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:class+load",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Opener.class.getName(),
                Files.writeString(folder.resolve("a.csv"), csv).toString(),
                Files.write(folder.resolve("a.xls"), Workbooks.of(Format.XLS, PLAIN)).toString(),
                Files.write(folder.resolve("a.xlsx"), Workbooks.of(Format.XLSX, PLAIN)).toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(
            output.lines().filter(line -> !line.startsWith("[") && !line.startsWith("Picked up")))
        .containsExactly("samples 30", "samples 30", "samples 30");
    assertThat(output.indexOf("org.apache.poi")).isGreaterThan(output.indexOf("samples 30"));
    assertThat(output.indexOf("log4j")).isGreaterThan(output.indexOf("samples 30"));
  }
}
