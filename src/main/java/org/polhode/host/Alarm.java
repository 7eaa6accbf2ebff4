package org.polhode.host;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/**
 * Says why the window cannot open, to someone who may have no console. The dialog is Swing's, which
 * needs neither JavaFX nor GTK. It has a JVM of its own, since this one's AWT is headless for good,
 * and so no script is kept waiting for a click.
 */
public final class Alarm {
  private Alarm() {}

  /** Returns at once. With no desktop, nothing is shown. */
  public static void raise(String message) {
    ProcessBuilder command =
        new ProcessBuilder(
                new File(System.getProperty("java.home"), "bin/java").getPath(),
                "-cp",
                System.getProperty("java.class.path"),
                Alarm.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    try (OutputStream pipe = command.start().getOutputStream()) {
      pipe.write(message.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      System.getLogger("polhode").log(System.Logger.Level.DEBUG, "No dialog was shown", e);
    }
  }

  /** Shows its standard input, as text that can be copied. */
  public static void main(String[] arguments) throws IOException {
    String message = new String(System.in.readAllBytes(), StandardCharsets.UTF_8);
    if (!GraphicsEnvironment.isHeadless()) {
      SwingUtilities.invokeLater(() -> show(message));
    }
  }

  private static void show(String message) {
    JTextArea text = new JTextArea(message, 12, 60);
    text.setEditable(false);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    JOptionPane.showMessageDialog(
        null, new JScrollPane(text), "Polhode cannot open its window", JOptionPane.ERROR_MESSAGE);
  }
}
