package org.polhode.toss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.parameter.Settings;
import org.polhode.scenario.ScenarioReader;

/** One recording, as the apps and spreadsheets write it. */
class RecordingFileTest {
  private static final Recording CLEAN =
      new TossSimulator(1).handle(0.3, 1).toss(new Vector3D(20, 2, -4), 0.7).recording();
  private static final String PHYPHOX =
      "\"Time (s)\",\"Gyroscope x (rad/s)\",\"Gyroscope y (rad/s)\",\"Gyroscope z (rad/s)\"\n";
  private static final String ROW = "%1$.6f,%2$.6f,%3$.6f,%4$.6f\n";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  /** The row's form is given t, x, y and z; then ω in deg/s; then t in ms. */
  private static String table(String head, String row, Locale locale) {
    return head
        + IntStream.range(0, CLEAN.count())
            .mapToObj(
                i -> {
                  Vector3D omega = CLEAN.omega(i);
                  Vector3D degrees = omega.scalarMultiply(180 / Math.PI);
                  return String.format(
                      locale,
                      row,
                      CLEAN.time(i),
                      omega.getX(),
                      omega.getY(),
                      omega.getZ(),
                      degrees.getX(),
                      degrees.getY(),
                      degrees.getZ(),
                      10 * i);
                })
            .collect(Collectors.joining());
  }

  private static String table(String head, String row) {
    return table(head, row, Locale.ROOT);
  }

  static Stream<Arguments> dialects() {
    String semicolons = ROW.replace(',', ';');
    return Stream.of(
            table(PHYPHOX, ROW),
            table(PHYPHOX.replace(',', ';'), "%1$.9E;%2$.9E;%3$.9E;%4$.9E\n", Locale.GERMANY),
            table(PHYPHOX.replace(',', '\t'), ROW.replace(',', '\t'), Locale.GERMANY),
            table(PHYPHOX, "\"%1$f\",\"%2$f\",\"%3$f\",\"%4$f\"\r\n", Locale.GERMANY),
            table(
                "My throw; 3 May\n\n# by the window\nZeit (s);Gyroskop x (rad/s);Gyroskop y (rad/s);Gyroskop z (rad/s)\n",
                semicolons + ";;;\n"),
            table(
                "Время (с);Гироскоп х (рад/с);Гироскоп у (рад/с);Гироскоп z (рад/с)\n", semicolons),
            table("时间 (s),X 轴陀螺仪 (rad/s),Y 轴陀螺仪 (rad/s),Z 轴陀螺仪 (rad/s)\n", ROW),
            table(
                "Time (s),Gyroscope x (deg/s),Gyroscope y (deg/s),Gyroscope z (deg/s)\n",
                "%1$f,%5$f,%6$f,%7$f\n"),
            table("n,z [°/s],y [°/s],x [°/s],t [ms]\n", "7,%7$f,%6$f,%5$f,%8$d\n"),
            table("t,x,y,z\ns,deg/s,deg/s,deg/s\n", "%1$f,%5$f,%6$f,%7$f\n"),
            table("time,seconds_elapsed,z,y,x\n", "16790682%8$05d000000,%1$f,%4$f,%3$f,%2$f\n"),
            table("timestamp,gyro_x,gyro_y,gyro_z\n", "16790682%8$05d000000,%2$f,%3$f,%4$f\n"),
            table(
                "\ntime,gFx,gFy,gFz,ax,ay,az,wx,wy,wz,\n",
                "%1$.4f,0,0,1,0,0,0,%2$f,%3$f,%4$f,\n%1$.2f3,0,1,0,0,0,0,%2$f,%3$f,%4$f,\n"),
            table(
                    "time;wx (rad/s);wy (rad/s);wz (rad/s)\n",
                    "14:59:%1$06.3f;%2$f;%3$f;%4$f\n",
                    Locale.FRANCE)
                .replace('-', '−'),
            table(
                "# 415 Hz\n#time      ωₓ (rad/s)      ωᵧ (rad/s)      ωᶻ (rad/s)\n",
                "  %1$f   %2$f %3$f  %4$f\n"),
            table("t x y z\n", ROW.replace(',', ' ')) + "End of data\n",
            table("", ROW))
        .map(Arguments::of);
  }

  private Survey read(byte[] bytes, String name, Settings options) throws IOException {
    return RecordingFile.read(Files.write(folder.resolve(name), bytes), options, warnings::add);
  }

  private Survey read(String text) throws IOException {
    return read(bytes(text), "toss.csv", Settings.EMPTY);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static void assertIsClean(Survey survey) {
    Recording read = survey.recording();
    assertThat(read.count()).isEqualTo(CLEAN.count());
    for (int i = 0; i < read.count(); i++) {
      assertThat(read.time(i)).isCloseTo(CLEAN.time(i), within(1e-6));
      assertThat(read.omega(i).distance(CLEAN.omega(i))).isLessThan(2e-6);
    }
  }

  private static byte[] zip(String... namesAndTexts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
        zip.write(bytes(namesAndTexts[i + 1]));
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("dialects")
  void everyDialectReadsAlike(String text) throws IOException {
    assertIsClean(read(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void soDoesEveryEncoding(String charset) throws IOException {
    String text = table("Temps écoulé (s),x (°/s),y (°/s),z (°/s)\n", "%1$f,%5$f,%6$f,%7$f\n");
    assertIsClean(read(text.getBytes(charset), "toss.txt", Settings.EMPTY));
  }

  @Test
  void theGyroscopeIsPickedFromAZip() throws IOException {
    String logger = table("time,seconds_elapsed,z,y,x\n", "1,%1$f,%4$f,%3$f,%2$f\n");
    String other = table("time,seconds_elapsed,z,y,x\n", "1,%1$f,%2$f,%3$f,%4$f\n");
    assertIsClean(
        read(
            zip("meta/time.csv", other, "Raw Data.csv", table(PHYPHOX, ROW)),
            "a.zip",
            Settings.EMPTY));
    assertIsClean(
        read(
            zip(
                "Accelerometer.csv",
                other,
                "GyroscopeUncalibrated.csv",
                other,
                "Gyroscope.csv",
                logger),
            "b.zip",
            Settings.EMPTY));
  }

  static Stream<Arguments> ambiguous() {
    return Stream.of(
        Arguments.of(table("t,x,y,z\n", "%1$f,%5$f,%6$f,%7$f\n"), "recording.unit=deg/s"),
        Arguments.of(table("t,x,y,z\n", "%8$d,%2$f,%3$f,%4$f\n"), "recording.time_unit=ms"),
        Arguments.of(
            table("a,b,c,d,e\n", "%1$f,%2$f,%3$f,%4$f,0\n"), "recording.columns=[1,2,3,4]"),
        Arguments.of(
            table("t,gyro1x,gyro1y,gyro1z,gyro2x,gyro2y,gyro2z\n", "%1$f,%2$f,%3$f,%4$f,1,2,3\n"),
            "recording.columns=[1,2,3,4]"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("ambiguous")
  void anAmbiguousFileNamesTheOptionThatSettlesIt(String text, String option) throws IOException {
    assertThatThrownBy(() -> read(text))
        .hasMessageContaining("--set " + option)
        .isInstanceOfSatisfying(
            BadInputException.class,
            refusal -> assertThat(refusal.answers().get(0).override()).isEqualTo(option));
    assertIsClean(
        ScenarioReader.read(folder.resolve("toss.csv"), List.of(option), Feedback.NONE)
            .get(TossKeys.SURVEY));
  }

  static Stream<Arguments> refused() {
    String clean = table(PHYPHOX, ROW);
    return Stream.of(
        Arguments.of(
            table(PHYPHOX.replace("Gyroscope", "Acceleration").replace("rad/s", "m/s^2"), ROW),
            "accelerometer's"),
        Arguments.of(table("time,gFx,gFy,gFz,TgF\n", "%1$f,%2$f,%3$f,%4$f,1\n"), "accelerometer's"),
        Arguments.of(table("t,x,y,z\n", "%1$f,0.1,0.2,9.79%8$d\n"), "size of gravity"),
        Arguments.of(
            table("Time (s),Field x (µT),Field y (µT),Field z (µT)\n", ROW), "another sensor's"),
        Arguments.of(table(PHYPHOX, ROW, Locale.GERMANY), "decimal"),
        Arguments.of(clean.replace("\n0.200000,", "\n0.200000,oops"), "line 22"),
        Arguments.of(table(PHYPHOX, "%1$f,%2$f,%3$f,\n"), "no numbers under \"Gyroscope z"),
        Arguments.of(clean + clean, "second recording"),
        Arguments.of(clean.substring(0, 250), "10 or more"),
        Arguments.of("", "is empty"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refused")
  void aRefusalNamesTheFileAndTheCause(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("toss.csv", cause);
  }

  @Test
  void aBareTableNamedForAnAccelerometerIsNotTakenForAGyroscope() {
    assertThatThrownBy(
            () -> read(bytes(table("t,x,y,z\n", ROW)), "Accelerometer.csv", Settings.EMPTY))
        .hasMessageContaining("another sensor");
  }

  @Test
  void rowsThatLackAReadingAreLeftOutWithAWarning() throws IOException {
    assertIsClean(
        read(table(PHYPHOX, ROW).replace("\n0.200000,", "\n0.195,NaN,,1\n0.200000,") + "9,1,2,3E"));
    assertThat(warnings).singleElement().asString().contains("2 rows");
  }

  @Test
  void theLimitsHoldForFilesAndForZipsThatUnderstateTheirSize() throws IOException {
    String large = "0".repeat((RecordingFile.MEGABYTES << 20) + 1);
    assertThatThrownBy(() -> read(large)).hasMessageContaining("limit of 64 MB");
    byte[] packed = zip("Raw Data.csv", large);
    assertThatThrownBy(() -> read(packed, "a.zip", Settings.EMPTY))
        .hasMessageContaining("unpacks to more");
    ByteBuffer fields = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN);
    // The zip's last record says where its directory is, whose first entry states the size.
    fields.putInt(fields.getInt(packed.length - 6) + 24, 100);
    assertThatThrownBy(() -> read(packed, "a.zip", Settings.EMPTY))
        .hasMessageContaining("unpacks to more");
    assertThatThrownBy(() -> read(Arrays.copyOf(packed, 500), "a.zip", Settings.EMPTY))
        .hasMessageContaining("damaged");
  }
}
