package org.polhode.toss.table;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** A way in which lines of text hold rows. */
sealed interface Layout permits Delimited, Labelled {
  /**
   * One row.
   *
   * @param cells none for a line that holds no row
   * @param line counting from 1
   */
  record Row(List<String> cells, int line) {
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  /** Empty if there are no headings. */
  List<String> titles();

  /** Whether the first column is the time at which a computer received the row. */
  boolean isStamped();

  /** Whether a program's printing may have put other things among the rows. */
  boolean isLog();

  /** Of all the text's lines. Blank ones give no row. */
  Stream<Row> rows(Iterator<String> lines);
}
