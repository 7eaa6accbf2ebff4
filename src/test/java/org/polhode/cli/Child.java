package org.polhode.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs Polhode in a JVM of its own, with no display. */
final class Child {
  private Child() {}

  static Process start(String... arguments) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    command.command().addAll(List.of(arguments));
    command.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
    return command.start();
  }
}
