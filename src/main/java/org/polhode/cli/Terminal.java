package org.polhode.cli;

import java.io.File;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Standard output and standard error. */
final class Terminal {
  private final OutputStream data;
  private final PrintWriter out;
  private final PrintWriter err;

  Terminal(OutputStream out, OutputStream err) {
    data = out;
    this.out = new PrintWriter(new OutputStreamWriter(out, charset()), true);
    this.err = new PrintWriter(new OutputStreamWriter(err, charset()), true);
  }

  /** UTF-8, except on a Windows console, which has a code page of its own. */
  @SuppressWarnings("SystemConsoleNull") // Its replacement, isTerminal, needs Java 22.
  private static Charset charset() {
    java.io.Console console = System.console();
    return console != null && File.separatorChar == '\\'
        ? console.charset()
        : StandardCharsets.UTF_8;
  }

  /** Standard output as bytes. Unlike {@link #out}, it reports a full disk or a closed pipe. */
  OutputStream data() {
    return data;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  void warn(String message) {
    err.println("polhode: " + message);
  }
}
