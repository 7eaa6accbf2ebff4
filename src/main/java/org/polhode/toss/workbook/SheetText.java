package org.polhode.toss.workbook;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Gathers a sheet's cells, row by row, as lines of text. */
final class SheetText {
  /** Stands for an error such as #N/A, which would be taken for a comment. */
  static final String NO_VALUE = "NaN";

  /** Excel's own limits. */
  static final int LONGEST_CELL = 32_767;

  private static final int ROWS = 1 << 20;
  private static final int COLUMNS = 1 << 14;

  private static final Pattern WHOLE_LINE = Pattern.compile("(?:[^,;|\\t ]*+[,;|\\t ]){3}");

  private final Limits limits;
  private final ByteArrayOutputStream lines = new ByteArrayOutputStream();
  private final NavigableMap<Integer, String> cells = new TreeMap<>();
  private int row;
  private boolean uncalculated;

  SheetText(Limits limits) {
    this.limits = limits;
  }

  /** Rows and columns count from 0, and rows come in order. */
  void put(int cellRow, int column, String text) {
    if (text.isBlank()) {
      return;
    }
    if (cellRow < row || cellRow >= ROWS || column < 0 || column >= COLUMNS) {
      throw limits.damaged();
    }
    if (cellRow > row) {
      endRow();
      write("\n".repeat(cellRow - row));
      row = cellRow;
    }
    // Counted at once, since one shared string may fill every cell of a row.
    limits.spend(text.length());
    cells.put(column, text.replace('\n', ' ').replace('\r', ' '));
  }

  void noteUncalculated() {
    uncalculated = true;
  }

  private void endRow() {
    int at = 0;
    for (Map.Entry<Integer, String> cell : cells.entrySet()) {
      String text = cell.getValue();
      // A CSV that was opened with the wrong separator has each line in one cell.
      if (cells.size() > 1 || !WHOLE_LINE.matcher(text).lookingAt()) {
        write("\t".repeat(cell.getKey() - at));
        at = cell.getKey();
        text = text.replace('\t', ' ');
        text = text.indexOf('"') < 0 ? text : '"' + text.replace("\"", "\"\"") + '"';
      }
      limits.spend(-cell.getValue().length());
      write(text);
    }
    cells.clear();
  }

  private void write(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    limits.spend(bytes.length);
    lines.writeBytes(bytes);
  }

  Workbook.Sheet finish() {
    endRow();
    write("\n");
    return new Workbook.Sheet(lines.toString(StandardCharsets.UTF_8), uncalculated);
  }
}
