package org.polhode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.polhode.launch.QuickStart;

class LaunchTest {
  @Test
  void noCommandStartsASecondJvm() {
    Terminal silent =
        new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
    assertThat(PolhodeCommand.parser(silent).getSubcommands().keySet())
        .isNotEmpty()
        .noneMatch(command -> QuickStart.suits(command, "poinsot"));
  }
}
