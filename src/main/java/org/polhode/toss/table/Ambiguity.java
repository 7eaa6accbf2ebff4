package org.polhode.toss.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Parameter;

/** What a table leaves open, put as a question to the user. */
public final class Ambiguity {
  private Ambiguity() {}

  /** A refusal that one of some values of a key would settle. */
  public static BadInputException of(
      String cause, Parameter<?> key, List<Map.Entry<String, String>> valuesByAction) {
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
    return new BadInputException(cause + " Settle it with " + options + ".").asking(cause, answers);
  }
}
