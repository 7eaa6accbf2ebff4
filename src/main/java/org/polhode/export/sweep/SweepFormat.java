package org.polhode.export.sweep;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.polhode.export.still.PngFile;
import org.polhode.export.still.SvgFile;
import org.polhode.io.BadInputException;
import org.polhode.raster.CpuRenderer;
import org.polhode.raster.Pens;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.sweep.Reading;
import org.polhode.sweep.Row;
import org.polhode.sweep.Sweep;

/** The kinds of file that a sweep is written as. A picture has a plot for each measure. */
public enum SweepFormat {
  CSV,
  PNG,
  SVG;

  private static final int MOST_PLOTS = 12;

  /** By the file's extension. A file with none, such as a device, takes CSV. */
  public static SweepFormat of(Path file, int measures) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    SweepFormat found =
        Stream.of(values())
            .filter(format -> name.endsWith("." + format.extension()) || !name.contains("."))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Cannot write " + file + ": a sweep is a .csv, .png or .svg file."));
    if (found != CSV && measures > MOST_PLOTS) {
      throw new BadInputException("A picture holds at most " + MOST_PLOTS + " measures.");
    }
    return found;
  }

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  public void write(Sweep sweep, List<Row> rows, Theme theme, OutputStream out) throws IOException {
    if (this == CSV) {
      writeTable(sweep, rows, out);
      return;
    }
    int count = sweep.metrics().size();
    Viewport each = new Viewport(1280, count == 1 ? 720 : 520, 2);
    Consumer<Graphics2D> drawing =
        g -> {
          for (int i = 0; i < count; i++) {
            new SweepPlot(sweep, rows, i, each, theme).paint(g);
            g.translate(0, each.height());
          }
        };
    if (this == SVG) {
      SvgFile.write(each.width(), count * each.height(), drawing, out);
      return;
    }
    BufferedImage picture = CpuRenderer.newPicture(each.width(), count * each.height());
    Graphics2D g = Pens.smooth(picture);
    drawing.accept(g);
    g.dispose();
    PngFile.write(picture, false, out);
  }

  private static void writeTable(Sweep sweep, List<Row> rows, OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder(cell(sweep.variation().knob().name()));
    sweep.metrics().forEach(metric -> text.append(',').append(metric.name()));
    for (Row row : rows) {
      text.append('\n').append(cell(sweep.variation().values().get(row.index())));
      for (Reading reading : row.readings()) {
        text.append(',');
        reading.value().ifPresent(text::append);
      }
    }
    out.write(text.append('\n').toString().getBytes(StandardCharsets.UTF_8));
    out.flush();
  }

  /**
   * A word is written so that a spreadsheet takes it neither for several cells nor for a formula.
   */
  private static String cell(Object value) {
    if (!(value instanceof String word)) {
      return value.toString();
    }
    String plain = word.replaceAll("\\p{Cc}", " ").replaceFirst("^[=+@-]", "'$0");
    return plain.matches("[^\",]*") ? plain : '"' + plain.replace("\"", "\"\"") + '"';
  }
}
