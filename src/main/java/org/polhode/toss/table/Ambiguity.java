package org.polhode.toss.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.polhode.io.BadInputException;
import org.polhode.io.Question;
import org.polhode.parameter.Parameter;

/** What a table leaves open, put as a question to the user. */
public final class Ambiguity {
  private static final Map<String, String> BLANKS =
      Map.of(
          "recording.columns", "Columns of t (if any), x, y and z:",
          "recording.sample_rate", "Samples a second:",
          "recording.scale", "Multiply by:");

  private Ambiguity() {}

  /** A refusal that one of some values of a key would settle. */
  public static BadInputException of(
      Table table, String cause, Parameter<?> key, List<Map.Entry<String, String>> valuesByAction) {
    List<BadInputException.Answer> answers =
        valuesByAction.stream()
            .map(
                entry ->
                    new BadInputException.Answer(
                        entry.getKey(), key.key() + "=" + entry.getValue()))
            .toList();
    String options =
        answers.stream()
            .map(answer -> "--set " + answer.override())
            .collect(Collectors.joining(" or "));
    return new BadInputException(cause + " Settle it with " + options + ".")
        .asking(new Question(cause, answers, table.preview(), blankFor(key)));
  }

  /** Where the answers are only the likeliest values, the user may type another. */
  public static Optional<Question.Blank> blankFor(Parameter<?> key) {
    return Optional.ofNullable(BLANKS.get(key.key()))
        .map(label -> new Question.Blank(label, key.key(), key.equals(Columns.KEY)));
  }
}
