package org.polhode.system.kit;

/** The Earth's figures, in SI units. */
public final class Earth {
  /** At the equator. */
  public static final double RADIUS = 6_378_137;

  /** Its mass times G: Thomson's K. */
  public static final double MU = 3.986012e14;

  private Earth() {}
}
