package org.polhode.body.overlap;

/**
 * Fibonacci's lattice in the square within ±½. It integrates a continuous function that vanishes at
 * the sides far better than a grid does, since no two points share a row or column.
 */
public record Lattice(int count, int step) {
  /** The smallest that has at least so many points. */
  public static Lattice of(double least) {
    Lattice lattice = new Lattice(2, 1);
    while (lattice.count < least) {
      lattice = new Lattice(lattice.count + lattice.step, lattice.count);
    }
    return lattice;
  }

  public double x(int point) {
    return (point + 0.5) / count - 0.5;
  }

  public double y(int point) {
    return ((long) point * step % count + 0.5) / count - 0.5;
  }
}
