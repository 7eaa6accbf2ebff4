package org.polhode.bench;

import java.lang.management.ManagementFactory;
import java.util.StringJoiner;

/** Watches the heap through a long job. */
final class Heap {
  private final StringJoiner live = new StringJoiner(", ", "live after each quarter: ", " MB");
  private long peak;
  private int quarters;

  /** To be called often, with the share of the job that is done. */
  void watch(double share) {
    peak = Math.max(peak, usedMegabytes());
    if (4 * share >= quarters + 1) {
      quarters++;
      System.gc();
      live.add(Long.toString(usedMegabytes()));
    }
  }

  String report() {
    return live + "; peak with garbage " + peak + " MB";
  }

  private static long usedMegabytes() {
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
  }
}
