package org.polhode.toss.workbook;

import java.nio.file.Path;
import java.util.List;
import org.polhode.io.format.Format;

/** An open workbook, whose sheets are read only when they are asked for. */
public interface Workbook extends AutoCloseable {
  /**
   * A sheet's cells, parted by tabs, with row n on line n.
   *
   * @param uncalculated whether it has formulas that were saved without their values
   */
  record Sheet(String text, boolean uncalculated) {}

  static Workbook open(Path file, Format format) {
    return format == Format.XLS ? XlsWorkbook.open(file) : XlsxWorkbook.open(file);
  }

  /** The names of the sheets, in order. */
  List<String> names();

  /** By its place among {@link #names}. */
  Sheet sheet(int index);

  @Override
  void close();
}
