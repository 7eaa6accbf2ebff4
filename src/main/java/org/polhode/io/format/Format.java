package org.polhode.io.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A kind of file that Polhode opens. {@link #of} is the one place that tells them apart. */
public enum Format {
  SCENARIO(Use.SCENARIO, "a scenario", "toml"),
  STL(Use.MESH, "an STL mesh", "stl"),
  OBJ(Use.MESH, "an OBJ mesh", "obj"),
  THREE_MF(Use.MESH, "a 3MF mesh", "3mf"),
  PLY(Use.MESH, "a PLY mesh", "ply"),
  GLTF(Use.MESH, "a glTF model", "gltf"),
  GLB(Use.MESH, "a GLB model", "glb"),
  OFF(Use.MESH, "an OFF mesh", "off"),
  SHAPE_TABLE(Use.MESH, "an asteroid's shape table", "tab", "icq"),
  URDF(Use.ROBOT, "a URDF robot", "urdf", "xacro"),
  SDF(Use.ROBOT, "an SDF model", "sdf", "world"),
  MJCF(Use.ROBOT, "an MJCF model", "mjcf", "xml"),
  /** Mass properties, as a CAD program prints them. */
  REPORT(Use.REPORT, "a report of mass properties"),
  TABLE(Use.RECORDING, "a table", "csv", "tsv", "txt", "dat", "log", "gcsv"),
  ZIPPED_TABLE(Use.RECORDING, "a zip of tables", "zip"),
  XLS(Use.RECORDING, "a workbook", "xls"),
  XLSX(Use.RECORDING, "a workbook", "xlsx", "xlsm");

  /** What a file becomes. */
  public enum Use {
    SCENARIO,
    MESH,
    ROBOT,
    REPORT,
    RECORDING
  }

  private final Use use;
  private final String title;
  private final String extensions;

  Format(Use use, String title, String... extensions) {
    this.use = use;
    this.title = title;
    this.extensions = String.join(" ", extensions);
  }

  public Use use() {
    return use;
  }

  /** With its article: "an STL mesh". */
  public String title() {
    return title;
  }

  /** The endings of its usual names, with no dot. */
  public List<String> extensions() {
    return extensions.isEmpty() ? List.of() : List.of(extensions.split(" "));
  }

  /** What a name alone suggests. */
  public static Optional<Format> named(Path file) {
    String extension = Opening.extensionOf(file);
    return Arrays.stream(values())
        .filter(kind -> kind.extensions().contains(extension))
        .findFirst();
  }

  /**
   * What a file is, by its content first and its name second. Anything else is refused in words
   * that say what it is, and what to do instead. Only the start of the file is read.
   *
   * @param expected what a pipe with no telling name is taken for, since it cannot be peeked at
   */
  public static Format of(Path file, Format expected) {
    return Opening.of(file).map(Recogniser::format).orElseGet(() -> named(file).orElse(expected));
  }

  /** The same for pasted text, which {@code name} stands for in a refusal. */
  public static Format ofText(String text, String name) {
    return Recogniser.format(Opening.ofText(text, name));
  }
}
