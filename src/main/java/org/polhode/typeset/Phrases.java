package org.polhode.typeset;

import java.util.regex.Pattern;

/** How prose with figures in it is set, alike in the window, the equations and exports. */
public final class Phrases {
  private static final String SIGN = "[=≈<>≤≥×+−]";
  private static final Pattern TIGHT =
      Pattern.compile(
          "(?<=\\d) (?=[^\\d\\s])|(?<="
              + SIGN
              + "|sin|cos|tan) | (?="
              + SIGN
              + " )| (?=\\S{1,10}$)");

  private static final Pattern HYPHEN = Pattern.compile("(?<=^|[\\s(]|\\de)-(?=\\d)");

  private Phrases() {}

  /** One of Polhode's own sentences with true minus signs, as its plots have. */
  public static String signed(String sentence) {
    return HYPHEN.matcher(sentence).replaceAll("−");
  }

  /**
   * The same text, of the same length, with no-break spaces between a number and its unit, on both
   * sides of a sign such as =, after sin, cos or tan, and before a short last word.
   */
  public static String unbroken(String text) {
    return TIGHT.matcher(text).replaceAll("\u00A0");
  }
}
