package org.polhode.cli;

import java.io.IOException;
import java.util.OptionalInt;
import org.polhode.launch.QuickStart;
import org.polhode.launch.UnsafeWarning;
import org.polhode.natives.Natives;

/** Starts Polhode. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    OptionalInt elsewhere = QuickStart.run(arguments);
    System.exit(elsewhere.isPresent() ? elsewhere.getAsInt() : runHere(arguments));
  }

  private static int runHere(String[] arguments) {
    UnsafeWarning.silence();
    try {
      Natives.here().offerToJavaFx();
    } catch (IOException e) {
      System.err.println(
          "The window's libraries fit in neither the home nor the temporary folder: "
              + e.getMessage());
    }
    // Java 2D only ever draws into memory; the window is JavaFX's.
    System.setProperty("java.awt.headless", "true");
    return PolhodeCommand.run(Terminal.standard(), arguments);
  }
}
