package org.polhode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What is on main is released, so the ledger of it only ever grows. */
class ReleasedTest {
  private static final Path LEDGER = Path.of("src/test/resources/org/polhode/released.txt");

  private static SortedSet<String> offered;
  private static SortedSet<String> released;

  @BeforeAll
  static void list() throws IOException, IllegalAccessException {
    offered = Offered.lines(ReleasedTest::isInternal);
    released = new TreeSet<>(Files.readAllLines(LEDGER));
    if (Boolean.getBoolean("polhode.test.release")) {
      released.addAll(offered);
      Files.writeString(LEDGER, String.join("\n", released) + "\n");
    }
  }

  private static boolean isInternal(String name) {
    try {
      return Files.readString(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
          .contains("Internal:");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void nothingThatWasReleasedIsGone() {
    assertThat(released).hasSizeGreaterThan(3000);
    assertThat(released.stream().filter(line -> !offered.contains(line))).isEmpty();
  }

  @Test
  void whatIsNewIsInTheLedger() {
    assertThat(offered.stream().filter(line -> !released.contains(line)))
        .as("Make these private, or release them with -Dpolhode.test.release=true")
        .isEmpty();
  }
}
