package org.polhode.export;

import java.util.List;
import java.util.stream.Stream;
import org.polhode.scenario.Scenario;

/**
 * A stretch of a film with one scenario and one set of words.
 *
 * @param first the number of its first frame in the film
 * @param schedule its own frames, counted from 0
 */
record Beat(int first, Schedule schedule, Scenario scenario, Words words) {
  /** What is written under the picture. Any of it may be empty, and none has a line break. */
  record Words(String title, String text, String question, List<String> choices, String answer) {
    static final Words NONE = new Words("", "", "", List.of(), "");

    /** 160 words a minute, a usual pace for subtitles. */
    private static final double LETTERS_A_SECOND = 15;

    List<String> lines() {
      return Stream.of(List.of(title, text, question), choices, List.of(answer))
          .flatMap(List::stream)
          .filter(line -> !line.isEmpty())
          .toList();
    }

    /** In seconds. A Chinese or Japanese character counts as three letters. */
    double readingTime() {
      return String.join(" ", lines())
              .codePoints()
              .map(letter -> Character.isIdeographic(letter) ? 3 : 1)
              .sum()
          / LETTERS_A_SECOND;
    }
  }

  /** The number of the frame after its last. */
  int end() {
    return first + schedule.frames();
  }
}
