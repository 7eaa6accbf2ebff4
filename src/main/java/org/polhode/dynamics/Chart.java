package org.polhode.dynamics;

import java.util.List;
import java.util.Optional;

/**
 * Quantities that belong on one plot. They have at most two units between them.
 *
 * @param key its name in a scenario
 * @param across what they are plotted against
 * @param study what finds its points, unless they are the states of the playing run
 */
public record Chart(
    String key,
    String title,
    List<Quantity> quantities,
    Quantity across,
    Style style,
    Optional<Study> study) {
  /** Not a plot, but the panel of the system's equations, which takes the place of one. */
  public static final Chart EQUATIONS = of("equations", "Equations", Quantity.OMEGA, Style.PLAIN);

  /** Of the playing run. */
  public Chart(String key, String title, List<Quantity> quantities, Quantity across, Style style) {
    this(key, title, quantities, across, style, Optional.empty());
  }

  public Chart titled(String words) {
    return new Chart(key, words, quantities, across, style, study);
  }

  /** How the vertical scale is chosen. */
  public enum Style {
    PLAIN,
    /** They should not change, so any change is the solver's drift. */
    CONSERVED,
    LOGARITHMIC,
    /** The first should not change; the rest are what it is made of. */
    BALANCE,
    /** The graph of a function, from {@link Motion#swept} if that has one. */
    FUNCTION,
    /** Logarithmic, and of other runs than this one, from {@link Motion#swept}. */
    SURVEY,
    /**
     * The first half are measured, and drawn as dots; the second half are what was fitted to them.
     */
    MEASURED,
    /** Dots that are never joined, on scales that fit them. */
    SECTION,
    /** How whole runs end, from {@link Motion#swept}. This run is the one at its landmark. */
    OUTCOME;

    /** Whether its states come from {@link Motion#swept}. */
    public boolean isSwept() {
      return this == FUNCTION || this == SURVEY || this == OUTCOME;
    }
  }

  /** How many of its quantities have a name in the legend. */
  public int named() {
    return style == Style.MEASURED ? quantities.size() / 2 : quantities.size();
  }

  /** Against time. */
  public static Chart of(String key, String title, List<Quantity> quantities, Style style) {
    return new Chart(key, title, quantities, Quantity.TIME, style);
  }

  public boolean isEquations() {
    return key.equals(EQUATIONS.key);
  }

  /** Whether it can be drawn against any quantity. The equations and a study cannot. */
  public boolean takesAnyAxis() {
    return !isEquations() && study.isEmpty();
  }

  /** The height of some charts one above the other, in plots. The equations take that of two. */
  public static int rows(List<Chart> charts) {
    return charts.stream().mapToInt(chart -> chart.isEquations() ? 2 : 1).sum();
  }

  public boolean isAgainstTime() {
    return across.equals(Quantity.TIME);
  }
}
