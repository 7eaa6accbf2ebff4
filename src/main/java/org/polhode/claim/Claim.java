package org.polhode.claim;

import org.polhode.math.Unit;

/**
 * One thing that a sentence asserts of a motion between two times. It is plain data, so a test can
 * hold it against the motion whether it was measured or came from exact theory.
 *
 * @param value in SI units
 * @param when the instant at which an extreme is reached, or of which a value or a time is told
 */
public record Claim(Kind kind, Signal signal, double from, double to, double value, double when) {
  /** What the value is. */
  public enum Kind {
    /** The signal at an instant. */
    VALUE,
    LEAST,
    MOST,
    /** A size that the signal never exceeds, and need not reach. */
    BOUND,
    /** The signal's change, over the time that it took. */
    RATE,
    /** The time of the signal's first change of sign. */
    ZERO,
    /** The mean time between the signal's passages through zero in one direction. */
    PERIOD,
    /** The time from which the signal is never again positive. */
    SETTLED,
    /** The time at which the motion stops for good. */
    STOP
  }

  public static Claim bound(Signal signal, double from, double to, double size) {
    return new Claim(Kind.BOUND, signal, from, to, size, from);
  }

  public static Claim value(Signal signal, double when, double value) {
    return new Claim(Kind.VALUE, signal, when, when, value, when);
  }

  /** A first change of sign after {@code from}. */
  public static Claim zero(Signal signal, double from, double when) {
    return new Claim(Kind.ZERO, signal, from, when, when, when);
  }

  public static Claim period(Signal signal, double from, double to, double period) {
    return new Claim(Kind.PERIOD, signal, from, to, period, from);
  }

  public static Claim rate(Signal signal, double from, double to, double rate) {
    return new Claim(Kind.RATE, signal, from, to, rate, from);
  }

  private boolean isTime() {
    return switch (kind) {
      case ZERO, PERIOD, SETTLED, STOP -> true;
      case VALUE, LEAST, MOST, BOUND, RATE -> false;
    };
  }

  /** The size below which the value is only the solver's error. */
  public double floor() {
    return isTime() ? 0 : kind == Kind.RATE ? signal.floor() / (to - from) : signal.floor();
  }

  /** Whether the value is nothing, as far as the solver can tell. */
  public boolean isNil() {
    return Math.abs(value) <= floor();
  }

  /** A value of this claim's kind, in its words. */
  public String text(double amount) {
    if (isTime()) {
      return Unit.time(amount);
    }
    String figure = signal.unit().format(Math.abs(amount) <= floor() ? 0 : amount, 3);
    return kind == Kind.RATE ? figure + "/s" : figure;
  }

  public String text() {
    return text(value);
  }
}
