package org.polhode.system.orbit;

import java.util.List;

/**
 * What the planner found.
 *
 * @param burns in order of time; none if it failed
 * @param arrival when the craft reaches the new circle, or the target
 * @param laps the whole ones made on the way
 * @param closing the speed, relative to that circle or target, at which it arrives
 * @param problem why there is no plan, as a clause; empty if there is one
 */
record Plan(List<Burn> burns, double arrival, int laps, double closing, String problem) {
  static Plan failed(String problem) {
    return new Plan(List.of(), 0, 0, 0, problem);
  }

  boolean isFound() {
    return problem.isEmpty();
  }

  double flightTime() {
    return arrival - burns.get(0).time();
  }
}
