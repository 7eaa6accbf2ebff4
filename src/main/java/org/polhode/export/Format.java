package org.polhode.export;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.polhode.io.BadInputException;

/** What an export can be. */
public enum Format {
  MP4("MP4 video", "mp4"),
  WEBM("WebM video", "webm"),
  GIF("GIF animation", "gif"),
  PNG_SEQUENCE("PNG sequence", "png"),
  PNG("PNG picture", "png"),
  SVG("Plots as SVG", "svg"),
  CSV("Data as CSV", "csv"),
  GLB("3D model (GLB)", "glb"),
  HTML("Web page", "html");

  private final String label;
  private final String extension;

  Format(String label, String extension) {
    this.label = label;
    this.extension = extension;
  }

  /**
   * By extension. A PNG is a sequence if its name has a counter such as %04d, or it has a range.
   */
  public static Format of(Path file, boolean hasRange) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (name.endsWith(".png")) {
      return hasRange || PngSequence.COUNTER.matcher(name).find() ? PNG_SEQUENCE : PNG;
    }
    return Stream.of(values())
        .filter(format -> name.endsWith("." + format.extension))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "Cannot tell what to write to "
                        + file
                        + ". End its name in .mp4, .webm, .gif, .png, .glb, .html, .svg or .csv."));
  }

  public String label() {
    return label;
  }

  public String extension() {
    return extension;
  }

  /** Whether it covers a range of time, rather than one instant. */
  public boolean hasRange() {
    return this != PNG && this != SVG;
  }

  boolean isVideo() {
    return this == MP4 || this == WEBM || this == GIF;
  }
}
