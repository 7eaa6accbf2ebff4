package org.polhode.toss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.io.Question;
import org.polhode.parameter.Settings;
import org.polhode.scenario.ScenarioReader;
import org.polhode.toss.table.Columns;
import org.polhode.toss.table.Readings;
import org.polhode.toss.table.Table;

/** One throw, as home-made loggers print it. */
class LoggersTest {
  private static final Recording CLEAN =
      new TossSimulator(1).handle(0.5, 0.1).toss(new Vector3D(20, 2, -4), 0.8).recording();
  private static final Path FIXTURES = Path.of("src/test/resources/org/polhode/toss");
  private static final String XYZ = "X,Y,Z";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  /** In a row, @X, @Y and @Z stand for ω and @T for the time; XYZ stands for all three. */
  private static String log(String head, String row, IntFunction<Object> time) {
    return head
        + IntStream.range(0, CLEAN.count())
            .mapToObj(
                i ->
                    row.replace(XYZ, "@X,@Y,@Z")
                        .replace("@T", time.apply(i).toString())
                        .replace("@M", Integer.toString(5000 + 10 * i))
                        .replace("@A", Double.toString(5 + i * i % 7 / 8.0))
                        .replace("@X", figure(CLEAN.omega(i).getX()))
                        .replace("@Y", figure(CLEAN.omega(i).getY()))
                        .replace("@Z", figure(CLEAN.omega(i).getZ())))
            .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String log(String head, String row) {
    return log(head, row, i -> clock(36_000_000 + 10 * i));
  }

  private static String figure(double value) {
    return String.format(Locale.ROOT, "%.5f", value);
  }

  private static String clock(int ms) {
    return String.format(
        Locale.ROOT,
        "%02d:%02d:%02d.%03d",
        ms / 3_600_000 % 24,
        ms / 60_000 % 60,
        ms / 1000 % 60,
        ms % 1000);
  }

  private static String inDigits(String text, char zero) {
    return text.chars()
        .mapToObj(c -> Character.toString(c >= '0' && c <= '9' ? zero + c - '0' : c))
        .collect(Collectors.joining());
  }

  static Stream<String> logs() {
    String boot = "ets Jun  8 2016 00:22:57\nrst:0x1,boot:0x13\nOffsets 12 -4 7\nMPU6050 Found!\n";
    String semicolons = log("ms;gx;gy;gz\n", "@M;@X;@Y;@Z");
    return Stream.of(
        log(boot, "@T -> X:@X Y:@Y Z:@Z"),
        log(boot, "[2025-03-04 @T] gx=@X\tgy=@Y\tgz=@Z"),
        log("", "@T Gyro: X,Y,Z").replace("Gyro:", "Gyro (rad/s):"),
        log("", "@T X,Y,Z"),
        log("", "@T > @M,X,Y,Z"),
        log(
            boot,
            "@T -> Acceleration X: @A, Y: 0.1, Z: 0.2 m/s^2\n@T -> Rotation X: @X, Y: @Y, Z: @Z rad/s\n@T -> Temperature: 25.1 degC\n@T -> "),
        log("", "ms = @M | AcX = 1 | AcY = 2 | AcZ = 3 | GyX = @X | GyY = @Y | GyZ = @Z"),
        log("", ">millis:@M\n>gx:@X\n>gy:@Y\n>gz:@Z"),
        log(
            "",
            "millis = @M\nAccelerometer:\n X = 1\n Y = 2\n Z = 3\nGyroscope:\n X = @X\n Y = @Y\n Z = @Z"),
        log("", "t: @M ms Accel: (1.0, 2.0, 3.0) Gyro: (@X, @Y, @Z)"),
        log("", "{\"time_ms\":@M,\"gyro\":[X,Y,Z]}"),
        log("", "Zeit: @M ms; X: @X; Y: @Y; Z: @Z").replace('.', ','),
        log("", "ACC,@T,@A,0,0\nGYR,@T,X,Y,Z"),
        log("", "X,Y,Z,ok,@T"),
        log("", "(@T, @X, @Y, @Z)"),
        log(boot + "packet,x,y,z,millis\n", "@T,X,Y,Z,@M", i -> i),
        log("Sample rate: 100 Hz\nx,y,z\n", XYZ),
        log("millis,x,y,z\n", "@T,X,Y,Z", i -> (65_000 + 10 * i) % 65_536),
        log("micros,x,y,z\n", "@T,X,Y,Z", i -> Integer.MAX_VALUE - 400_000 + 10_000 * i),
        log("time,x,y,z\n", "@T,X,Y,Z", i -> clock(86_399_500 + 10 * i)),
        log("time,x,y,z\n", "@T,X,Y,Z", i -> clock(3_599_500 + 10 * i).substring(3)),
        log("time,x,y,z\n", "3/4/2025 @T PM,X,Y,Z"),
        log("time x y z\n", "04-Mar-2025 @T @X @Y @Z"),
        log("time,x,y,z\n", "@T,X,Y,Z", i -> 45_720.4 + i / 8_640_000.0),
        log(
            "",
            "@T,imu,0,0,0,1" + ",0".repeat(9) + ",X,Y,Z" + ",0".repeat(21),
            i -> (1_700_000_000 + i / 100) + "," + i % 100 * 10_000_000),
        log(
            "GYROFLOW IMU LOG\nversion,1.3\ntscale,0.001\ngscale,0.001\nt,gx,gy,gz\n",
            "@M,@Xe3,@Ye3,@Ze3"),
        log("time (ms),gyroADC[0],gyroADC[1],gyroADC[2]\n", "@M,X,Y,Z"),
        log("ms,Accelerometer,,,Gyroscope\n,x,y,z,x,y,z\n", "@M,1,2,3,X,Y,Z"),
        log("t,x,y,z\n", "@M ms,@X rad/s,@Y rad/s,@Z rad/s"),
        log("时间(毫秒),角速度X(弧度/秒),角速度Y(弧度/秒),角速度Z(弧度/秒)\n", "@M,X,Y,Z"),
        log("ms;x;y;z\n", "@M;@XЕ0;@Y×10⁰;@Z·10^−0").replace('.', ','),
        inDigits(semicolons, '٠').replace('.', '٫').replace("-", "\u061C-"),
        inDigits(semicolons, '०'),
        semicolons.replaceAll("-([\\d.]+)", "($1)"),
        semicolons.replaceAll("-([\\d.]+)", "$1-"));
  }

  private Survey open(Path file, List<String> overrides) {
    return ScenarioReader.read(file, overrides, warnings::add).get(TossKeys.SURVEY);
  }

  private Path saved(String text) throws IOException {
    return Files.writeString(folder.resolve("log.txt"), text);
  }

  private static void assertIsClean(Recording read, double seconds) {
    assertThat(read.count()).isEqualTo(CLEAN.count());
    for (int i = 0; i < read.count(); i++) {
      assertThat(read.time(i) - read.time(0)).isCloseTo(CLEAN.time(i), within(seconds));
      assertThat(read.omega(i).distance(CLEAN.omega(i))).isLessThan(2e-5);
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("logs")
  void everyLogReadsAlike(String text) throws IOException {
    assertIsClean(open(saved(text), List.of()).recording(), 2e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "no-time-column.csv, recording.sample_rate=100, 0.21",
    "matlab.csv, , 0.21",
    "arduino-stamped.txt, , 0.21",
    "null-column.txt, , 0.21",
    "label-first.csv, recording.time_unit=ms recording.unit=deg/s, 0.21",
    "ros-imu.csv, , 0.21",
    "swedish-exponent.csv, , 0.21",
    "zh-gbk.csv, , 0.21",
    "wrap32.csv, , 0.25",
    "excel-saved.csv, , 0.25"
  })
  void eachKindGivesItsRatios(String name, String answers, double least) {
    List<String> expected = answers == null ? List.of() : List.of(answers.split(" ", -1));
    Shape shape =
        answered(FIXTURES.resolve(name), expected).found().estimate().orElseThrow().shape();
    assertThat(shape.ratio(0)).isCloseTo(least, within(0.015));
    assertThat(shape.ratio(1)).isCloseTo(0.8, within(0.015));
  }

  /** Checks that each question's first answer is the one expected, and takes it. */
  private Survey answered(Path file, List<String> expected) {
    for (int i = 0; i < expected.size(); i++) {
      List<String> given = expected.subList(0, i);
      BadInputException refusal =
          catchThrowableOfType(BadInputException.class, () -> open(file, given));
      assertThat(refusal).hasMessageContaining("--set " + expected.get(i));
      assertThat(refusal.answers().get(0).override()).isEqualTo(expected.get(i));
      assertThat(refusal.asked().preview()).hasSize(7);
    }
    return open(file, expected);
  }

  static Stream<Arguments> ambiguous() {
    return Stream.of(
        Arguments.of(log("", "@T,X,Y,Z,ok,@A,@A,@A"), List.of("recording.columns=[1,2,3,4]")),
        Arguments.of(log("", XYZ), List.of("recording.sample_rate=100")),
        Arguments.of(log("t,x,y,z\n", "1.7E+12,X,Y,Z"), List.of("recording.sample_rate=100")),
        Arguments.of(
            log("", "@T,X,Y,Z", i -> (200 + i) % 256), List.of("recording.sample_rate=100")),
        Arguments.of(
            log("", "a/g:\t@A\t@A\t@A\t@X\t@Y\t@Z"),
            List.of("recording.columns=[5,6,7]", "recording.sample_rate=100")),
        Arguments.of(
            log("", "@A,@A,@A,@A,X,Y,Z,@M"),
            List.of("recording.columns=[8,5,6,7]", "recording.time_unit=ms")));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("ambiguous")
  void theSuggestedValuesWork(String text, List<String> answers) throws IOException {
    assertIsClean(answered(saved(text), answers).recording(), 2e-6);
  }

  @Test
  void theSuggestedRateComesFromTheMotion() throws IOException {
    String fast = Files.readString(FIXTURES.resolve("wrap32.csv")).replaceAll("(?m)^[^,\n]*,", "");
    assertThat(answered(saved(fast), List.of("recording.sample_rate=200")).found().estimate())
        .isPresent();
  }

  @Test
  void aCounterKeepsTheGapOfALostPacket() throws IOException {
    String text = log("seq,x,y,z\n", "@T,X,Y,Z", i -> i).replaceFirst("\n20,.*", "");
    Recording read = open(saved(text), List.of("recording.sample_rate=100")).recording();
    assertThat(read.time(20)).isCloseTo(0.21, within(1e-9));
  }

  @Test
  void stampsThatComeInBurstsAreSpacedEvenly() throws IOException {
    String text = log("", "@T -> X,Y,Z", i -> clock(36_000_000 + (10 * i / 47 + 1) * 47));
    assertIsClean(open(saved(text), List.of()).recording(), 0.003);
    assertThat(warnings).anyMatch(warning -> warning.contains("spaced evenly"));
  }

  @Test
  void whateverIsLeftOutIsCounted() throws IOException {
    String text =
        log("ms,x,y,z\n90000,1,2,3\n90010,1,2,4\n", "@M,X,Y,Z")
            .replace("\n5600,", "\nFIFO overflow!\n5595,0.1\n5600,")
            .replace("\n5700,", "\n95,1,2,3\n5700,")
            .replace("\n5800,", "\n5790,1,2,3\n#N/A,1,2,3\n5800,");
    assertIsClean(open(saved(text), List.of()).recording(), 2e-6);
    assertThat(warnings.get(0))
        .contains(
            "2 rows were left out, for want of",
            "1 line was left out, as text among the rows (line 64)",
            "2 rows were left out, as from before the logger restarted",
            "1 row was left out, for a time far",
            "1 row was left out, for repeating a time");
  }

  @Test
  void aTypedAnswerIsANumberOrAListAndNothingElse() {
    Question.Blank rate = new Question.Blank("", "k", false);
    assertThat(rate.override(" 104,5 ")).contains("k=104.5");
    assertThat(rate.override("1\nx=2")).isEmpty();
    assertThat(new Question.Blank("", "k", true).override("4 5, 6")).contains("k=[4,5,6]");
  }

  @Test
  void tooManyColumnsAreRefused() {
    assertThatThrownBy(() -> new Table(("1,".repeat(501) + "\n").repeat(12), "wide"))
        .hasMessageContaining("limit of 500 columns");
  }

  @Test
  void aMutatedLogGivesRisingTimesOrARefusal() {
    Random random = new Random(16);
    List<String> logs = logs().toList();
    String marks = "\n\n,;\t \"#:=-.[]()xe09\0٣";
    int read = 0;
    for (int trial = 0; trial < 400; trial++) {
      StringBuilder text = new StringBuilder(logs.get(trial % logs.size()).substring(0, 1500));
      for (int edit = random.nextInt(12); edit >= 0; edit--) {
        int at = random.nextInt(1 + random.nextInt(text.length()));
        String mark = String.valueOf(marks.charAt(random.nextInt(marks.length())));
        text.replace(at, at + random.nextInt(9), mark.repeat(random.nextInt(3)));
      }
      try {
        Table table = new Table(text.toString(), "mutant");
        double[] times =
            new Readings(table, Columns.of(table, Settings.EMPTY), List.of(), Feedback.NONE)
                .column(0);
        assertThat(times).isSorted().doesNotHaveDuplicates().doesNotContain(Double.NaN);
        read++;
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageContaining("mutant");
      }
    }
    assertThat(read).isGreaterThan(100);
  }
}
