package org.polhode.system.kit;

/** A joint's angle at one instant, with its first two rates of change. */
public record Move(double angle, double rate, double acceleration) {
  public static final Move NONE = new Move(0, 0, 0);

  /** A cycloidal stroke through an angle, which starts and ends with no speed or acceleration. */
  public static Move stroke(double size, double start, double length, double time) {
    double share = (time - start) / length;
    if (share <= 0 || share >= 1) {
      return share <= 0 ? NONE : new Move(size, 0, 0);
    }
    double phase = 2 * Math.PI * share;
    return new Move(
        size * (phase - Math.sin(phase)) / (2 * Math.PI),
        size * (1 - Math.cos(phase)) / length,
        size * 2 * Math.PI * Math.sin(phase) / (length * length));
  }

  /** The same by a quintic, whose greatest speed is a little less. */
  public static Move quintic(double size, double start, double length, double time) {
    double s = Math.max(0, Math.min(1, (time - start) / length));
    return new Move(
        size * s * s * s * (10 - 15 * s + 6 * s * s),
        size * 30 * Math.pow(s * (1 - s), 2) / length,
        size * 60 * s * (1 - s) * (1 - 2 * s) / (length * length));
  }

  public Move minus(Move other) {
    return new Move(angle - other.angle, rate - other.rate, acceleration - other.acceleration);
  }
}
