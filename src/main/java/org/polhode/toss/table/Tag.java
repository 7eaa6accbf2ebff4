package org.polhode.toss.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polhode.toss.table.Layout.Row;

/** The word that marks a sensor's rows, in a table where each row names its sensor. */
record Tag(int column, String word) {
  private static final int COLUMNS = 6;
  private static final int MOST_WORDS = 30;

  /** The gyroscope's if there is one, or else an accelerometer's that is alone. */
  static Optional<Tag> in(List<Row> rows) {
    return IntStream.range(0, COLUMNS)
        .mapToObj(column -> in(rows, column))
        .flatMap(Optional::stream)
        .max(Comparator.comparing(Tag::isGyroscope));
  }

  private static Optional<Tag> in(List<Row> rows, int column) {
    List<Tag> tags =
        rows.stream()
            .map(row -> new Tag(column, row.cell(column)))
            .distinct()
            .limit(MOST_WORDS + 1L)
            .toList();
    if (tags.size() > MOST_WORDS) {
      return Optional.empty();
    }
    boolean paired = tags.stream().anyMatch(tag -> Heading.of(tag.word).isAccelerometer());
    return tags.stream()
        .filter(tag -> tag.isGyroscope() && (paired || tag.word.length() > 2))
        .filter(tag -> rows.stream().filter(tag::marks).count() >= Readings.FEWEST)
        .max(Comparator.comparingInt(tag -> Heading.of(tag.word).promise()))
        .or(
            () ->
                tags.stream()
                    .filter(tag -> tags.size() == 1 && tag.word.matches("(?i)acc(el\\w*)?"))
                    .findFirst());
  }

  boolean isGyroscope() {
    return Heading.of(word).promise() > 1 || word.matches("(?i)g:?");
  }

  boolean marks(Row row) {
    return row.cell(column).equals(word);
  }
}
