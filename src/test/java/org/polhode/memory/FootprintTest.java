package org.polhode.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.host.Os;

class FootprintTest {
  private static final int MEGABYTE = 1 << 20;
  private static final int SMALL_HEAP = 150;

  @Test
  void mavenAndTheInstalledAppAreGivenTheQuickStartsOptions() throws IOException {
    assertThat(Files.readString(Path.of("pom.xml")))
        .contains("<memory.options>" + String.join(" ", Footprint.OPTIONS) + "</memory.options>")
        .contains("<option>${memory.options}</option>", "--java-options \"${memory.options}\"");
  }

  @Test
  void theWindowsHeapGrowsForABigJobAndShrinksAfterIt() throws Exception {
    assertThat(printedBy("hold", Footprint.OPTIONS)).isLessThan(SMALL_HEAP);
  }

  @Test
  void garbageDoesNotFillTheHeapOfALargeMachine() throws Exception {
    List<String> large = List.of("-XX:+UseG1GC", "-Xms400m", "-Xmn300m");
    assertThat(printedBy("waste", large)).isLessThan(SMALL_HEAP);
  }

  @Test
  void collectingAtEachChangeOfSceneLeavesNoFullCollectionForThePlay() throws Exception {
    assertThat(printedBy("play", Footprint.OPTIONS)).isPositive();
    assertThat(printedBy("play and collect", Footprint.OPTIONS)).isZero();
  }

  @Test
  void aCardIsAbsentOnlyOnLinuxWithNoDeviceAndNoChoiceMade(@TempDir Path devices)
      throws IOException {
    Properties system = new Properties();
    assertThat(GraphicsCard.isAbsent(Os.MAC, system, devices.toFile())).isFalse();
    assertThat(GraphicsCard.isAbsent(Os.LINUX, system, devices.toFile())).isTrue();
    system.setProperty("prism.forceGPU", "true");
    assertThat(GraphicsCard.isAbsent(Os.LINUX, system, devices.toFile())).isFalse();
    system.remove("prism.forceGPU");
    Files.createDirectory(devices.resolve("dri"));
    assertThat(GraphicsCard.isAbsent(Os.LINUX, system, devices.toFile())).isFalse();
  }

  /** In a JVM of its own. */
  private static int printedBy(String job, List<String> options) throws Exception {
    List<String> command = new ArrayList<>(options);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Job.class.getName(), job));
    Process process = new ProcessBuilder(command).start();
    String printed = process.inputReader().readLine();
    assertThat(process.waitFor()).isZero();
    return Integer.parseInt(printed);
  }

  /**
   * Holds 200 MB and prints the heap's size afterwards, or wastes it and prints the most in use, in
   * megabytes. Or it plays scenes, and prints how many full collections fell within them.
   */
  static final class Job {
    private Job() {}

    public static void main(String[] arguments) {
      if (arguments[0].equals("hold")) {
        Footprint.givingBack(() -> blocks().toList().size());
        report();
      } else if (arguments[0].startsWith("play")) {
        System.out.println(pausesInScenes(arguments[0].endsWith("collect")));
      } else {
        Footprint.keepingSmall(
            () ->
                System.out.println(
                    blocks().mapToLong(block -> usedAfterAPause()).max().orElseThrow()));
      }
    }

    /** Each scene keeps 16 MB for as long as it lasts, and wastes 200. */
    private static long pausesInScenes(boolean collecting) {
      GarbageCollectorMXBean full =
          ManagementFactory.getGarbageCollectorMXBeans().stream()
              .filter(collector -> collector.getName().equals("MarkSweepCompact"))
              .findAny()
              .orElseThrow();
      long pauses = 0;
      for (int scene = 0; scene < 25; scene++) {
        if (collecting) {
          Footprint.collectIfDue();
        }
        long before = full.getCollectionCount();
        List<byte[]> kept = blocks().limit(64).toList();
        blocks().forEach(Reference::reachabilityFence);
        Reference.reachabilityFence(kept);
        pauses += full.getCollectionCount() - before;
      }
      return pauses;
    }

    private static long usedAfterAPause() {
      LockSupport.parkNanos(500_000);
      return heap() - Runtime.getRuntime().freeMemory() / MEGABYTE;
    }

    private static Stream<byte[]> blocks() {
      return Stream.generate(() -> new byte[MEGABYTE / 4]).limit(800);
    }

    private static void report() {
      for (int look = 0; look < 600 && heap() >= SMALL_HEAP; look++) {
        LockSupport.parkNanos(50_000_000);
      }
      System.out.println(heap());
    }

    private static long heap() {
      return Runtime.getRuntime().totalMemory() / MEGABYTE;
    }
  }
}
