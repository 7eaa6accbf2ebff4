package org.polhode.system.acrobat;

/** A joint's angle at one instant, with its first two rates of change. */
record Move(double angle, double rate, double acceleration) {
  static final Move NONE = new Move(0, 0, 0);

  /** A cycloidal stroke through an angle, which starts and ends with no speed or acceleration. */
  static Move stroke(double size, double start, double length, double time) {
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

  Move minus(Move other) {
    return new Move(angle - other.angle, rate - other.rate, acceleration - other.acceleration);
  }
}
