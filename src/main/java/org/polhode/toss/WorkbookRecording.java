package org.polhode.toss;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.io.Spelling;
import org.polhode.io.format.Format;
import org.polhode.parameter.Settings;
import org.polhode.toss.workbook.Workbook;

/** Reads the recording in a workbook, and speaks of it in a spreadsheet's words. */
final class WorkbookRecording {
  private static final Pattern METADATA = Pattern.compile("(?is)meta(data)?\\b.*");

  /** Row n of a sheet is line n of its text. */
  private static final Pattern LINE = Pattern.compile("\\b(?:line(?=s? \\d)|(?<=that )line\\b)");

  private final Path file;
  private boolean uncalculated;

  WorkbookRecording(Path file) {
    this.file = file;
  }

  Survey survey(Format format, Settings options, Feedback feedback) {
    Feedback inRows = warning -> feedback.warn(inRows(warning));
    try {
      return reader(format, options, inRows).survey(Optional.of(file.toAbsolutePath().normalize()));
    } catch (BadInputException e) {
      throw e.reworded(
          e.key().orElse(null),
          inRows(e.explanation())
              + (uncalculated
                  ? " Some of its formulas have no saved value: open it in a spreadsheet, and save it again."
                  : ""));
    }
  }

  private RecordingReader reader(Format format, Settings options, Feedback feedback) {
    try (Workbook book = Workbook.open(file, format)) {
      TableChoice choice =
          new TableChoice(
              file, "Name the sheet that you want \"Gyroscope\", and no other, or save it as CSV.");
      List<String> names = book.names();
      for (int i = 0; i < names.size(); i++) {
        int index = i;
        String name = names.get(i);
        if (!METADATA.matcher(name).matches()) {
          choice.offer(
              name, file + ", sheet " + Spelling.quoted(name), () -> textOf(book.sheet(index)));
        }
      }
      return choice
          .reader(options, feedback)
          .orElseThrow(
              () ->
                  new BadInputException(
                      file + " has no sheet of readings. Export the recording again."));
    }
  }

  private String textOf(Workbook.Sheet sheet) {
    uncalculated |= sheet.uncalculated();
    return sheet.text();
  }

  /** The file's own name is left as it is. */
  private String inRows(String message) {
    int start = message.startsWith(file.toString()) ? file.toString().length() : 0;
    return message.substring(0, start) + LINE.matcher(message.substring(start)).replaceAll("row");
  }
}
