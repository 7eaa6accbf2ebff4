package org.polhode.dynamics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.polhode.dynamics.DormandPrince.Arc;
import org.polhode.dynamics.DormandPrince.Progress;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;

/**
 * Dormand–Prince 8(5,3) with dense output, in bounded memory.
 *
 * <p>Time is cut into chunks of fixed length, each integrated from the end of the one before. A
 * chunk therefore comes out the same, bit for bit, whenever it is computed, and can be forgotten:
 * only a few recent chunks and a thinning set of checkpoints are kept.
 */
public final class AdaptiveTrajectory implements Trajectory {
  /** The length of a chunk, in radians of the fastest motion. */
  private static final double CHUNK = 16;

  /** The furthest reach, in the same measure: about a minute of work. */
  private static final double REACH = 2e7;

  private static final int RECENT_CHUNKS = 64;
  private static final int CHECKPOINTS = 512;
  private static final int UNCANCELLED_CHUNKS = 16;

  private final Equations equations;
  private final DormandPrince integrator;
  private final BooleanSupplier cancelled;
  private final Direction forward;
  private final Direction backward;

  public AdaptiveTrajectory(Equations equations, double tolerance, BooleanSupplier cancelled) {
    this.equations = equations;
    integrator = new DormandPrince(equations, tolerance);
    this.cancelled = cancelled;
    forward = new Direction(1);
    backward = new Direction(-1);
  }

  /** Refuses a time that would take too long to integrate to. */
  public void checkReach(double time) {
    if (!(Math.abs(time) * equations.pace() <= REACH)) {
      throw new BadInputException(
          "The adaptive solver reaches %s for this motion, but %s was asked for."
              .formatted(
                  Unit.SECOND.format(REACH / equations.pace(), 3), Unit.SECOND.format(time, 3)));
    }
  }

  @Override
  public State at(double time) {
    checkReach(time);
    double scaled = time * equations.pace();
    return equations.state(
        time, scaled == 0 ? equations.start() : chunkAt(scaled).arcAt(scaled).at(scaled % CHUNK));
  }

  private Chunk chunkAt(double scaled) {
    return (scaled >= 0 ? forward : backward).chunk((long) (Math.abs(scaled) / CHUNK));
  }

  /** The evaluations made to reach a time, taken as evenly spread within each chunk. */
  public double evaluations(double time) {
    checkReach(time);
    double scaled = time * equations.pace();
    if (scaled == 0) {
      return 0;
    }
    Chunk chunk = chunkAt(scaled);
    return Math.rint(
        chunk.spentBefore + Math.abs(scaled) / CHUNK % 1 * (chunk.spentAfter - chunk.spentBefore));
  }

  /** The step about a time, in seconds, and never more than a radian of the pace. */
  double stepAt(double time) {
    checkReach(time);
    double scaled = time * equations.pace();
    return Math.min(1, Math.abs(chunkAt(scaled).arcAt(scaled).step)) / equations.pace();
  }

  /** With the evaluations made up to its start and its end. */
  private record Chunk(List<Arc> arcs, long spentBefore, long spentAfter) {
    Arc arcAt(double scaled) {
      double within = Math.abs(scaled) % CHUNK;
      int first = 0;
      int last = arcs.size() - 1;
      while (first < last) {
        int middle = (first + last + 1) / 2;
        if (Math.abs(arcs.get(middle).from) <= within) {
          first = middle;
        } else {
          last = middle - 1;
        }
      }
      return arcs.get(first);
    }
  }

  /** How many chunks and checkpoints are held. */
  int retained() {
    return forward.retained() + backward.retained();
  }

  /** The chunks on one side of t = 0. */
  private final class Direction {
    private final int sign;
    private final Map<Long, Chunk> recent = new LinkedHashMap<>(16, 0.75f, true);
    private final Checkpoints<Progress> checkpoints =
        new Checkpoints<>(Progress.start(equations), 1, CHECKPOINTS);

    Direction(int sign) {
      this.sign = sign;
    }

    int retained() {
      return recent.size() + checkpoints.size();
    }

    Chunk chunk(long index) {
      Chunk chunk = recent.get(index);
      if (chunk != null) {
        return chunk;
      }
      checkpoints.reach(
          index, UNCANCELLED_CHUNKS, cancelled, from -> false, from -> integrate(from, null));
      long before = checkpoints.value().evaluations;
      List<Arc> arcs = new ArrayList<>();
      checkpoints.advance(1, integrate(checkpoints.value(), arcs));
      chunk = new Chunk(arcs, before, checkpoints.value().evaluations);
      recent.put(index, chunk);
      if (recent.size() > RECENT_CHUNKS) {
        recent.remove(recent.keySet().iterator().next());
      }
      return chunk;
    }

    private Progress integrate(Progress from, @Nullable List<Arc> arcs) {
      double span = sign * CHUNK;
      return integrator.integrate(from, checkpoints.step() * span, span, arcs);
    }
  }
}
