package org.polhode.dynamics;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.ContinuousOutputModel;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.polhode.io.BadInputException;
import org.polhode.math.Unit;

/**
 * Dormand–Prince 8(5,3) with dense output, in bounded memory.
 *
 * <p>Time is cut into chunks of fixed length, each integrated afresh from the end of the one
 * before. A chunk therefore comes out the same, bit for bit, whenever it is computed, and can be
 * forgotten: only a few recent chunks and a thinning set of checkpoints are kept.
 */
public final class AdaptiveTrajectory implements Trajectory {
  /** The length of a chunk, in radians of the fastest motion. */
  private static final double CHUNK = 16;

  /** The furthest reach, in the same measure: about a minute of work. */
  private static final double REACH = 2e7;

  /** A chunk that needs more than this is far stiffer than its equations claimed. */
  private static final int MOST_EVALUATIONS = 500_000;

  private static final int EVALUATIONS_A_STEP = 15;
  private static final int RECENT_CHUNKS = 64;
  private static final int CHECKPOINTS = 512;

  /** So many chunks are always finished, so that a stream of new requests still gets answers. */
  private static final int UNCANCELLED_CHUNKS = 16;

  private final Equations equations;
  private final double tolerance;
  private final BooleanSupplier cancelled;
  private final Direction forward;
  private final Direction backward;

  public AdaptiveTrajectory(Equations equations, double tolerance, BooleanSupplier cancelled) {
    this.equations = equations;
    this.tolerance = tolerance;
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
    if (scaled == 0) {
      return equations.state(time, equations.start());
    }
    ContinuousOutputModel chunk = chunkAt(scaled).output;
    chunk.setInterpolatedTime(scaled);
    return equations.state(time, chunk.getInterpolatedState());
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

  /** The mean step about a time, in seconds, and never more than a radian of the pace. */
  double stepAt(double time) {
    checkReach(time);
    Chunk chunk = chunkAt(time * equations.pace());
    double steps = (chunk.spentAfter - chunk.spentBefore) / (double) EVALUATIONS_A_STEP;
    return Math.min(1, CHUNK / steps) / equations.pace();
  }

  /** With the evaluations made up to its start and its end. */
  private record Chunk(ContinuousOutputModel output, long spentBefore, long spentAfter) {}

  /** The variables at the start of a chunk, and the evaluations made up to it. */
  private static final class Checkpoint {
    private final double[] variables;
    private final long spent;

    Checkpoint(double[] variables, long spent) {
      this.variables = variables;
      this.spent = spent;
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
    private final Checkpoints<Checkpoint> checkpoints =
        new Checkpoints<>(new Checkpoint(equations.start(), 0), 1, CHECKPOINTS);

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
      checkpoints.approach(index);
      for (int done = 0; checkpoints.step() < index; done++) {
        if (done >= UNCANCELLED_CHUNKS && cancelled.getAsBoolean()) {
          throw new CancellationException();
        }
        advance();
      }
      return advance();
    }

    private Chunk advance() {
      long index = checkpoints.step();
      double[] variables = checkpoints.value().variables.clone();
      Chunk chunk =
          integrate(sign * index * CHUNK, sign * CHUNK, variables, checkpoints.value().spent);
      checkpoints.advance(1, new Checkpoint(variables, chunk.spentAfter));
      recent.put(index, chunk);
      if (recent.size() > RECENT_CHUNKS) {
        recent.remove(recent.keySet().iterator().next());
      }

      return chunk;
    }
  }

  /** Halts the equations where their margin runs out. */
  private final class Halt implements EventHandler {
    @Override
    public void init(double start, double[] variables, double end) {}

    @Override
    public double g(double time, double[] variables) {
      return equations.margin(variables);
    }

    @Override
    public Action eventOccurred(double time, double[] variables, boolean increasing) {
      return Action.RESET_STATE;
    }

    @Override
    public void resetState(double time, double[] variables) {
      equations.halt(variables);
    }
  }

  /** Makes each sudden change at its instant. */
  private final class Change implements EventHandler {
    /** The integrator expects a function to keep the sign that it crossed to. */
    private int sign = 1;

    @Override
    public void init(double start, double[] variables, double end) {}

    @Override
    public double g(double time, double[] variables) {
      return sign * equations.untilChange(time, variables);
    }

    @Override
    public Action eventOccurred(double time, double[] variables, boolean increasing) {
      return Action.RESET_STATE;
    }

    @Override
    public void resetState(double time, double[] variables) {
      equations.change(time, variables);
      sign = -sign;
    }
  }

  /** Advances {@code variables} in place. */
  private Chunk integrate(double from, double span, double[] variables, long spent) {
    DormandPrince853Integrator integrator =
        new DormandPrince853Integrator(1e-9, CHUNK, tolerance, tolerance);
    ContinuousOutputModel output = new ContinuousOutputModel();
    integrator.addStepHandler(output);
    integrator.addEventHandler(new Halt(), 1, 1e-12 * (1 + Math.abs(from)), 200);
    integrator.addEventHandler(new Change(), 1, 1e-12 * (1 + Math.abs(from)), 200);
    if (equations.untilChange(from, variables) <= 0) {
      // A change that falls just where two chunks meet is a crossing in neither.
      equations.change(from, variables);
    }
    integrator.setMaxEvaluations(MOST_EVALUATIONS);
    try {
      integrator.integrate(equations.forIntegrator(), from, variables, from + span, variables);
    } catch (MathIllegalArgumentException | MathIllegalStateException e) {
      throw new BadInputException(
          "The adaptive solver cannot follow this motion past %s: it changes too abruptly."
              .formatted(Unit.SECOND.format(from / equations.pace(), 4)));
    }
    return new Chunk(output, spent, spent + integrator.getEvaluations());
  }
}
