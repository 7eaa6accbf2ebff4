package org.polhode.memory;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Keeps the heap near what is alive in it. Left to itself, Java sizes the heap by the machine's
 * memory, fills it with garbage, and shrinks it only at a full collection, which may never come.
 */
public final class Footprint {
  /**
   * For a JVM that shows the window. {@code pom.xml} repeats them, as {@code memory.options}.
   *
   * <p>The serial collector grows the heap only when what is alive needs it, where G1 grows it to
   * save time. The largest heap stays Java's own, so that big meshes open. The first heap and
   * metaspace are large enough for a launch to need no full collection. The survivor spaces hold
   * the run that a dragged slider is about to replace, which would otherwise fill the old
   * generation. JavaFX pools its spare images behind soft references, which Java would otherwise
   * keep for an hour or more.
   */
  public static final List<String> OPTIONS =
      List.of(
          "-XX:+UseSerialGC",
          "-Xms116m",
          "-Xmn36m",
          "-XX:SurvivorRatio=2",
          "-XX:TargetSurvivorRatio=90",
          "-XX:MinHeapFreeRatio=20",
          "-XX:MaxHeapFreeRatio=25",
          "-XX:MarkSweepDeadRatio=2",
          "-XX:-ShrinkHeapInSteps",
          "-XX:MetaspaceSize=96m",
          "-XX:SoftRefLRUPolicyMSPerMB=1");

  /** A job that leaves the heap larger by less than this is not worth a collection's pause. */
  private static final long NOTABLE_GROWTH = 16L << 20;

  /** Time for a job's result to be taken, and what it replaces to be dropped. */
  private static final long SETTLING_SECONDS = 2;

  private static final long LEAST_CEILING = 64L << 20;
  private static final long LOOK_NANOS = 10_000_000;

  private Footprint() {}

  /** Runs a job, and soon afterwards returns to the system any heap that it needed for a while. */
  public static <T> T givingBack(Supplier<T> job) {
    Runtime java = Runtime.getRuntime();
    long before = java.totalMemory();
    try {
      return job.get();
    } finally {
      if (java.totalMemory() > before + NOTABLE_GROWTH) {
        CompletableFuture.delayedExecutor(SETTLING_SECONDS, TimeUnit.SECONDS, Runnable::run)
            .execute(System::gc);
      }
    }
  }

  /**
   * For a moment when a pause will not be seen, as when the scene changes. The serial collector
   * stops the window for a tenth of a second when its old generation is full, so that is done now
   * if half of the room there is gone.
   */
  public static void collectIfDue() {
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getName().equals("Tenured Gen")
          && isDue(pool.getCollectionUsage(), pool.getUsage())) {
        System.gc();
      }
    }
  }

  /** Before any collection, what is alive is not known, and is taken as half of the whole. */
  private static boolean isDue(MemoryUsage collected, MemoryUsage now) {
    long alive = collected.getUsed() > 0 ? collected.getUsed() : now.getCommitted() / 2;
    return now.getUsed() - alive > now.getCommitted() - now.getUsed();
  }

  /**
   * Runs a job that makes much garbage and keeps little, in a JVM whose options were not ours to
   * choose. The heap is collected whenever it holds 64 MB, or twice what was last alive if that is
   * more. That stops every thread for a moment, so it is not for the window.
   */
  public static void keepingSmall(Runnable job) {
    Thread watch = new Thread(Footprint::collectUntilInterrupted, "polhode-footprint");
    watch.setDaemon(true);
    watch.start();
    try {
      job.run();
    } finally {
      watch.interrupt();
    }
  }

  private static void collectUntilInterrupted() {
    long ceiling = LEAST_CEILING;
    while (!Thread.currentThread().isInterrupted()) {
      if (used() > ceiling) {
        System.gc();
        ceiling = Math.max(LEAST_CEILING, 2 * used());
      }
      LockSupport.parkNanos(LOOK_NANOS);
    }
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
