package org.polhode.system.linkage;

/**
 * One body of a linkage. Its coordinates are (x, y, angle), from {@code 3 * index} on.
 *
 * @param length its diameter, if it is round
 * @param moment about the normal to the plane through its centre
 */
public record Link(int index, Shape shape, double mass, double length, double moment) {
  /** A disk stands on its rim, square to the plane, and rolls along its own axis of length. */
  public enum Shape {
    BAR(1 / 12.0),
    DUMBBELL(1 / 4.0),
    BALL(1 / 10.0),
    DISK(1 / 16.0);

    /** Its moment over mass × length². */
    final double gyration;

    Shape(double gyration) {
      this.gyration = gyration;
    }
  }

  public boolean isRound() {
    return shape == Shape.BALL || shape == Shape.DISK;
  }

  /** The mass that resists its travel: a rolling disk must be spun up too. */
  double movingMass() {
    return shape == Shape.DISK ? 1.5 * mass : mass;
  }

  /** The point at a share of the way from its centre to its head. */
  Anchor at(double share) {
    return new Anchor(index, share * length / 2);
  }
}
