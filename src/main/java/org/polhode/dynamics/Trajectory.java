package org.polhode.dynamics;

/**
 * The state at any time, before or after the start. The answer for a time never depends on what was
 * asked earlier. A trajectory may keep a cache, so each thread needs its own.
 */
@FunctionalInterface
public interface Trajectory {
  State at(double time);
}
