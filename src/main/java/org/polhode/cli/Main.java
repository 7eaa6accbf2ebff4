package org.polhode.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** Starts Polhode. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Java 2D only ever draws into memory; the window is JavaFX's.
    System.setProperty("java.awt.headless", "true");
    Terminal terminal =
        new Terminal(
            new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
    System.exit(PolhodeCommand.run(terminal, arguments));
  }
}
