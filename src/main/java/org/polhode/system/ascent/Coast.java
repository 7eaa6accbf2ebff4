package org.polhode.system.ascent;

/**
 * The conic that a craft follows with its engine off.
 *
 * @param perigee its least height, and {@code apogee} its greatest; infinite if it has none
 * @param span a time within which the craft has landed or gone once round
 */
public record Coast(Fate fate, double perigee, double apogee, double span) {
  /** How it ends. */
  public enum Fate {
    FALLS,
    ORBITS,
    ESCAPES
  }
}
