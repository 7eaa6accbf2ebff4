package org.polhode.doctor;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.polhode.export.Format;
import org.polhode.host.Os;
import org.polhode.io.BadInputException;
import org.polhode.natives.Natives;

/** Tries each thing that Polhode needs. It takes seconds, and leaves no file of its own. */
public final class Doctor {
  private static final String REPORT_IT = "Get Polhode afresh. If it still fails, report this.";

  private final Os os;
  private final int java;
  private final Map<String, File> folders;

  /** The {@code folders} are those that Polhode writes to, by what each is for. */
  Doctor(Os os, int java, Map<String, File> folders) {
    this.os = os;
    this.java = java;
    this.folders = folders;
  }

  public static Doctor here() {
    Os os = Os.here();
    String home = System.getProperty("user.home");
    Map<String, File> folders = new LinkedHashMap<>();
    folders.put("Temporary", new File(System.getProperty("java.io.tmpdir")));
    folders.put("Settings", os.settings(System.getenv()));
    folders.put("Cache", os.cache(System.getenv()));
    folders.put(
        "JavaFX in", new File(System.getProperty("javafx.cachedir", home + "/.openjfx/cache")));
    folders.put(
        "FFmpeg in",
        new File(System.getProperty("org.bytedeco.javacpp.cachedir", home + "/.javacpp/cache")));
    return new Doctor(os, Runtime.version().feature(), folders);
  }

  /** {@code window} is what was found of the display and the renderer, which need JavaFX. */
  public Report examine(List<Finding> window) {
    List<Finding> all = new ArrayList<>(List.of(java(), platform()));
    all.addAll(window);
    all.addAll(javaFxFaults());
    List<Finding> places =
        folders.entrySet().stream().map(each -> folder(each.getKey(), each.getValue())).toList();
    Trials trials = new Trials(List.copyOf(folders.values()));
    String fonts =
        os == Os.LINUX
            ? "Install a full Java and a font: sudo apt install default-jre fontconfig fonts-dejavu-core"
            : "Install a full Java 17 or 21.";
    String room = "See that Fonts is OK, and that a folder below can be written.";
    String video =
        Natives.here().videoNeeds()
            + " FFmpeg's folder below must let programs run. Meanwhile, export a PNG sequence.";
    all.add(attempt("Simulation", trials::simulate, REPORT_IT));
    all.add(attempt("Fonts", trials::write, fonts));
    Finding picture = attempt("Picture", trials::draw, room);
    all.add(picture);
    for (Format format : List.of(Format.MP4, Format.WEBM, Format.GIF)) {
      String mend = picture.mend().isEmpty() ? video : "Mend Picture first.";
      all.add(attempt(format.name(), () -> trials.encode(format), mend));
    }
    all.addAll(places);
    return new Report(all);
  }

  /** A library that is missing throws an error, not an exception. */
  static Finding attempt(String subject, Callable<String> trial, String mend) {
    try {
      return Finding.ok(subject, trial.call());
    } catch (Exception | LinkageError | InternalError e) {
      return new Finding(Finding.Verdict.FAILED, subject, Finding.reason(e), mend);
    }
  }

  private static Finding java() {
    return Finding.ok(
        "Java",
        "%s, %s, in %s"
            .formatted(
                System.getProperty("java.version"),
                System.getProperty("java.vendor"),
                System.getProperty("java.home")));
  }

  private static Finding platform() {
    Runtime runtime = Runtime.getRuntime();
    String detail =
        "%s %s, %s, %s cores, a heap of up to %s MB"
            .formatted(
                System.getProperty("os.name"),
                System.getProperty("os.version"),
                System.getProperty("os.arch"),
                runtime.availableProcessors(),
                runtime.maxMemory() >> 20);
    return Natives.here()
        .lack()
        .map(mend -> Finding.warning("Platform", detail, mend))
        .orElse(Finding.ok("Platform", detail));
  }

  /** The lines of JavaFX that mend these need Java 21, and Polhode runs on 17. */
  List<Finding> javaFxFaults() {
    List<Finding> faults = new ArrayList<>();
    if (os == Os.MAC) {
      faults.add(
          Finding.warning(
              "JavaFX",
              "On macOS, JavaFX 21 can fail to leave the full screen (JDK-8176813), or crash if it exits there (JDK-8335630).",
              "Polhode leaves the full screen before it exits. If it sticks, use the green button."));
    }
    if (os == Os.MAC && java >= 22) {
      faults.add(
          Finding.warning(
              "JavaFX",
              "On macOS under Java 22 or later, JavaFX 21 can crash on some text (JDK-8338478).",
              "Run Polhode on Java 17 or 21."));
    }
    return faults;
  }

  /** One that is not there yet is tried where it would be made. */
  static Finding folder(String purpose, File folder) {
    String mend = "Let this user write there, or make room on its disk.";
    try {
      Files.delete(Files.write(Trials.scratchIn(folder, ".tmp"), new byte[4096]));
      return Finding.ok(purpose, folder.getPath());
    } catch (IOException e) {
      return Finding.warning(
          purpose, BadInputException.of("write", folder.toPath(), e).explanation(), mend);
    } catch (InvalidPathException e) {
      return Finding.warning(purpose, Finding.reason(e), "Use a UTF-8 locale.");
    }
  }
}
