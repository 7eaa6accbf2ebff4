package org.polhode.export;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.polhode.io.BadInputException;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;

/** The instants at which a run is sampled. */
public record Times(int count, IntToDoubleFunction instant) {
  private static final int MOST_ROWS = 10_000_000;

  public static Times of(List<Double> instants) {
    return new Times(instants.size(), instants::get);
  }

  /** 0, step, 2·step and so on, as far as the duration. The third of 0.1 is 0.3, as written. */
  public static Times every(double step, double duration) {
    if (!(step > 0)) {
      throw new BadInputException("The step must be above zero.");
    }
    double rows = Math.floor(duration / step * (1 + 1e-14)) + 1;
    if (rows > MOST_ROWS) {
      throw new BadInputException(
          "A step of %s over %s makes %s rows, and the limit is 10 million. Take a longer step or a shorter duration."
              .formatted(
                  Unit.SECOND.format(step, 6),
                  Unit.SECOND.format(duration, 6),
                  Numerals.brief(rows, 9)));
    }
    BigDecimal written = BigDecimal.valueOf(step);
    return new Times(
        (int) rows, i -> Math.min(duration, written.multiply(BigDecimal.valueOf(i)).doubleValue()));
  }

  /** The same instants, counted from a start. */
  public Times from(double start) {
    return new Times(count, i -> start + instant.applyAsDouble(i));
  }

  public DoubleStream stream() {
    return IntStream.range(0, count).mapToDouble(instant);
  }
}
