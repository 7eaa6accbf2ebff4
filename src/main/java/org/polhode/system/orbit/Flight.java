package org.polhode.system.orbit;

import java.util.ArrayList;
import java.util.List;

/**
 * A path as conics joined by burns, which is exact if the planet is {@link Planet#isKeplerian}.
 *
 * @param legs the one before any burn, and then one for each burn that is made before an impact
 * @param impact when it reaches the ground; infinite if it never does
 */
public record Flight(List<Leg> legs, double impact) {
  /**
   * One coast. Its conic starts at {@code from}.
   *
   * @param to the next burn, the impact, or infinity
   * @param work what the burns have done on each kilogram since t = 0
   */
  public record Leg(double from, double to, Conic conic, double work) {
    public StateVector at(double time) {
      return conic.after(time - from);
    }
  }

  /** The burns are in order of time. One at t = 0 is part of the start, and counts as no work. */
  static Flight of(Planet planet, StateVector start, List<Burn> burns) {
    List<Leg> legs = new ArrayList<>();
    Conic conic = new Conic(planet.mu(), start);
    double from = 0;
    double work = 0;
    for (Burn burn : burns) {
      if (burn.time() > from && burn.time() >= from + conic.timeToFall(planet.ground())) {
        break;
      }
      legs.add(new Leg(from, burn.time(), conic, work));
      StateVector before = conic.after(burn.time() - from);
      conic = new Conic(planet.mu(), burn.applyTo(before));
      from = burn.time();
      work += from > 0 ? planet.energy(conic.start()) - planet.energy(before) : 0;
    }
    double impact = from + conic.timeToFall(planet.ground());
    legs.add(new Leg(from, impact, conic, work));
    return new Flight(List.copyOf(legs), impact);
  }

  /** How many burns have been made by a time, which is the index of its leg. */
  public int burnsBy(double time) {
    int made = 0;
    while (made + 1 < legs.size() && legs.get(made + 1).from <= Math.max(0, time)) {
      made++;
    }
    return made;
  }

  public Leg legAt(double time) {
    return legs.get(burnsBy(time));
  }

  public Leg last() {
    return legs.get(legs.size() - 1);
  }

  /** At the instant of a burn, that burn has been made. After an impact, the state is held. */
  public StateVector at(double time) {
    return legAt(time).at(Math.min(time, impact));
  }
}
