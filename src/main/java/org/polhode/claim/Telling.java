package org.polhode.claim;

import java.util.function.BooleanSupplier;
import org.polhode.dynamics.DynamicalSystem;
import org.polhode.math.Unit;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;

/** A system that is solved, and whose sentence is made from claims. */
public interface Telling extends DynamicalSystem {
  /** When the run ends. Nothing later is told as if it happened. */
  Parameter<Double> DURATION =
      Parameter.of(
              "duration",
              "Duration",
              Kind.number(Unit.SECOND)
                  .where(t -> t > 1e-100 && t < 1e100, "It must be above zero, and below 1e100.")
                  .ranging("above 0, below 1e100"))
          .means("The span of the timeline, the plots and simulate. A recording has its own")
          .byDefault("60 s of play at the default speed");

  /** May give up with a {@link java.util.concurrent.CancellationException}. */
  Statement statement(Settings settings, BooleanSupplier cancelled);

  @Override
  default String summary(Settings settings, BooleanSupplier cancelled) {
    return statement(settings, cancelled).text();
  }
}
