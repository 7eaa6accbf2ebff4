package org.polhode.cli;

import com.google.gson.GsonBuilder;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.polhode.export.Progress;
import org.polhode.io.AtomicFile;
import org.polhode.io.BadInputException;

/** Standard output and standard error. */
final class Terminal {
  private final OutputStream data;
  private final PrintWriter out;
  private final PrintWriter err;
  private double nextReport = 0.5;
  private boolean midLine;

  Terminal(OutputStream out, OutputStream err) {
    data = out;
    this.out = new PrintWriter(new OutputStreamWriter(out, charset()), true);
    this.err = new PrintWriter(new OutputStreamWriter(err, charset()), true);
  }

  /** UTF-8, except on a Windows console, which has a code page of its own. */
  private static Charset charset() {
    java.io.Console console = console();
    return console != null && File.separatorChar == '\\'
        ? console.charset()
        : StandardCharsets.UTF_8;
  }

  private static java.io.@Nullable Console console() {
    return System.console();
  }

  /** Standard output as bytes. Unlike {@link #out}, it reports a full disk or a closed pipe. */
  OutputStream data() {
    return data;
  }

  /** Writes to standard output, until a reader such as head has seen enough and closes the pipe. */
  void write(AtomicFile.Content content) {
    try {
      content.writeTo(data);
    } catch (IOException e) {
      if (!String.valueOf(e.getMessage()).contains("pipe")) {
        throw BadInputException.of("write", Path.of("standard output"), e);
      }
    }
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** Prints plain data, nulls included. */
  void json(Object data) {
    out.println(
        new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setPrettyPrinting()
            .create()
            .toJson(data));
  }

  /** Rewrites one line on a terminal, and elsewhere adds a line every few seconds. */
  void progress(Progress progress) {
    progress(progress, "Frame");
  }

  void progress(Progress progress, String thing) {
    boolean last = progress.done() == progress.total();
    if (progress.elapsed() < nextReport && !(last && midLine)) {
      return;
    }
    boolean interactive = console() != null;
    nextReport = progress.elapsed() + (interactive ? 0.2 : 3);
    midLine = interactive && !last;
    err.print(
        interactive ? "\r%-50s".formatted(progress.describe(thing)) : progress.describe(thing));
    err.print(midLine ? "" : System.lineSeparator());
    err.flush();
  }

  void warn(String message) {
    err.print(midLine ? System.lineSeparator() : "");
    midLine = false;
    err.println("polhode: " + message);
  }
}
