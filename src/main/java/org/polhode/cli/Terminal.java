package org.polhode.cli;

import com.google.gson.GsonBuilder;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.Consumer;
import org.apache.commons.text.translate.JavaUnicodeEscaper;
import org.polhode.export.Progress;
import org.polhode.host.Alarm;
import org.polhode.host.Os;
import org.polhode.io.AtomicFile;
import org.polhode.io.BadInputException;

/** Standard output and standard error. */
final class Terminal {
  private final OutputStream data;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Os os;
  private final Consumer<String> alarm;
  private double nextReport = 0.5;
  private boolean midLine;

  /** In UTF-8, and with no desktop to show anything on. */
  Terminal(OutputStream out, OutputStream err) {
    this(out, err, Os.LINUX, StandardCharsets.UTF_8, StandardCharsets.UTF_8, message -> {});
  }

  Terminal(
      OutputStream out,
      OutputStream err,
      Os os,
      Charset ofOut,
      Charset ofErr,
      Consumer<String> alarm) {
    data = out;
    this.os = os;
    this.alarm = alarm;
    this.out = new PrintWriter(new SpellingWriter(out, ofOut), true);
    this.err = new PrintWriter(new SpellingWriter(err, ofErr), true);
  }

  /** This process's own: UTF-8, except on a Windows console, which has a code page. */
  static Terminal standard() {
    Os os = Os.here();
    boolean windows = os == Os.WINDOWS;
    Properties properties = System.getProperties();
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        os,
        windows ? codePage("stdout", isInteractive(), properties) : StandardCharsets.UTF_8,
        windows ? codePage("stderr", true, properties) : StandardCharsets.UTF_8,
        Alarm::raise);
  }

  /**
   * Java 17 and 18 name a stream's code page only if it is a console. Later ones always name one,
   * which is used only if the stream is taken to be {@code shown}.
   */
  static Charset codePage(String stream, boolean shown, Properties properties) {
    String later = shown ? properties.getProperty(stream + ".encoding", "UTF-8") : "UTF-8";
    try {
      return Charset.forName(properties.getProperty("sun." + stream + ".encoding", later));
    } catch (IllegalArgumentException unknown) {
      return StandardCharsets.US_ASCII;
    }
  }

  /** Java 22 to 24 have a console even when output is piped, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isInteractive() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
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

  /**
   * Prints plain data, nulls included. On Windows it is escaped to ASCII, which neither a console
   * nor PowerShell's pipes can garble.
   */
  void json(Object data) {
    String json =
        new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setPrettyPrinting()
            .create()
            .toJson(data);
    out.println(os == Os.WINDOWS ? JavaUnicodeEscaper.above(0x7f).translate(json) : json);
  }

  /** Tells someone who started Polhode with a double click, and so sees no console. */
  void alarm(String message) {
    alarm.accept(message);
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
    boolean interactive = isInteractive();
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
