package org.polhode.io;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the word that a user probably meant. */
public final class Spelling {
  private static final int LONGEST = 60;

  private Spelling() {}

  /** The known word that is fewest edits away. */
  public static String nearest(String typed, Collection<String> known) {
    String word = shortened(typed).toLowerCase(Locale.ROOT);
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    return Collections.min(
        known, Comparator.comparing(k -> distance.apply(word, k.toLowerCase(Locale.ROOT))));
  }

  /** The user's text in quotes, cut to a length that fits a message and free of control codes. */
  public static String quoted(String typed) {
    return '"' + shortened(typed).replaceAll("\\p{Cc}", " ") + '"';
  }

  private static String shortened(String text) {
    return text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
  }
}
