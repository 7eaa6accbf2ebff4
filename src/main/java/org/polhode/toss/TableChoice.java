package org.polhode.toss;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.io.Spelling;
import org.polhode.parameter.Settings;
import org.polhode.toss.table.Heading;
import org.polhode.toss.table.Table;

/** Picks the gyroscope's table from the files of a zip or the sheets of a workbook. */
final class TableChoice {
  private record Offer(String title, String name, Supplier<String> text) {}

  private final Path file;
  private final String ifSeveral;
  private final Map<Integer, List<Offer>> offersByPromise =
      new TreeMap<>(Comparator.reverseOrder());

  /** {@code ifSeveral} says what to do with a file that holds more than one recording. */
  TableChoice(Path file, String ifSeveral) {
    this.file = file;
    this.ifSeveral = ifSeveral;
  }

  /** Its title may name a sensor, and {@code name} stands for it in messages. */
  void offer(String title, String name, Supplier<String> text) {
    // Brackets in a title hold the number of a copy, or a remark, more often than a unit.
    int promise = Heading.of(title.replaceAll("[()\\[\\]]", " ")).promise();
    offersByPromise
        .computeIfAbsent(promise, key -> new ArrayList<>())
        .add(new Offer(title, name, text));
  }

  /**
   * Tries those that are named for a gyroscope, calibrated if there is a choice. The less promising
   * are read only if these hold no table at all. Empty if nothing was offered.
   */
  Optional<RecordingReader> reader(Settings options, Feedback feedback) {
    List<BadInputException> tableless = new ArrayList<>();
    for (Map.Entry<Integer, List<Offer>> rank : offersByPromise.entrySet()) {
      if (rank.getKey() == 0 && offersByPromise.keySet().stream().anyMatch(key -> key > 1)) {
        // Another sensor's table cannot stand in for the gyroscope's empty one.
        break;
      }
      List<RecordingReader> readers = new ArrayList<>();
      List<String> titles = new ArrayList<>();
      List<BadInputException> refusals = new ArrayList<>();
      for (Offer offer : rank.getValue()) {
        String text = offer.text.get();
        List<BadInputException> failures = tableless;
        try {
          Table table = new Table(text, offer.name);
          failures = refusals;
          readers.add(new RecordingReader(table, options, feedback));
          titles.add(Spelling.quoted(offer.title));
        } catch (BadInputException e) {
          failures.add(e);
        }
      }
      if (readers.size() > 1) {
        throw new BadInputException(
            "%s holds %s tables of numbers, such as %s and %s. %s"
                .formatted(file, readers.size(), titles.get(0), titles.get(1), ifSeveral));
      }
      if (!readers.isEmpty()) {
        return Optional.of(readers.get(0));
      }
      if (!refusals.isEmpty()) {
        throw refusals.stream()
            .filter(refusal -> !refusal.answers().isEmpty())
            .findFirst()
            .orElse(refusals.get(0));
      }
    }
    if (!tableless.isEmpty()) {
      throw tableless.get(0);
    }
    return Optional.empty();
  }
}
