package org.polhode.io;

import java.util.List;
import java.util.Optional;

/**
 * What a window asks about a file that leaves something open.
 *
 * @param preview a table's headings and first rows, or empty
 * @param blank where the user may type an answer of their own
 */
public record Question(
    String text,
    List<BadInputException.Answer> answers,
    List<List<String>> preview,
    Optional<Blank> blank) {

  /** A key that takes a typed number, or a list of whole ones. */
  public record Blank(String label, String key, boolean list) {
    /** The {@code key=value}, or none while the text is no such value. */
    public Optional<String> override(String typed) {
      String text = typed.strip().replace('−', '-');
      if (list) {
        return Optional.of(text)
            .filter(numbers -> numbers.matches("[1-9]\\d{0,3}(?:[ ,;]+[1-9]\\d{0,3}){2,3}"))
            .map(numbers -> key + "=[" + numbers.replaceAll("\\D+", ",") + "]");
      }
      return Optional.of(text.replace(',', '.'))
          .filter(number -> number.matches("-?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?"))
          .map(Double::parseDouble)
          .filter(number -> number != 0)
          .map(number -> key + "=" + number);
    }
  }

  /** A bare choice. */
  public Question(String text, List<BadInputException.Answer> answers) {
    this(text, List.copyOf(answers), List.of(), Optional.empty());
  }
}
