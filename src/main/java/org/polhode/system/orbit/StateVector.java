package org.polhode.system.orbit;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/** Where a craft is and how it moves, from the planet's centre, in space axes and SI units. */
public record StateVector(Vector3D position, Vector3D velocity) {
  /** A climb within so many radians of the vertical, or a speed below so many m/s, has no plane. */
  private static final double NONE = 1e-9;

  static StateVector read(double[] variables, int from) {
    return new StateVector(Vectors.read(variables, from), Vectors.read(variables, from + 3));
  }

  void write(double[] variables, int from) {
    Vectors.write(position, variables, from);
    Vectors.write(velocity, variables, from + 3);
  }

  public double radius() {
    return position.getNorm();
  }

  public double speed() {
    return velocity.getNorm();
  }

  /** r × v. */
  public Vector3D momentum() {
    return Vectors.cross(position, velocity);
  }

  public Vector3D up() {
    return Vectors.direction(position);
  }

  /** Whether it moves straight up or down, or not at all. */
  public boolean isVertical() {
    return momentum().getNorm() <= NONE * radius() * (1 + speed());
  }

  /** Along r × v. A vertical path has no plane, and takes that of a craft heading east. */
  public Vector3D normal() {
    return isVertical() ? Vectors.cross(up(), east()) : Vectors.direction(momentum());
  }

  /** Along Z × r, or Y over a pole. */
  Vector3D east() {
    Vector3D east = Vectors.cross(Vector3D.PLUS_K, up());
    return east.getNorm() < NONE ? Vector3D.PLUS_J : Vectors.direction(east);
  }

  /** The horizontal direction in which it is heading. */
  public Vector3D ahead() {
    return Vectors.cross(normal(), up());
  }

  /** Along v, or ahead if it is at rest. */
  public Vector3D along() {
    return speed() < NONE ? ahead() : Vectors.direction(velocity);
  }

  /** Along × normal, which on a circle is up. */
  public Vector3D out() {
    return Vectors.cross(along(), normal());
  }

  /** β, the angle of v above the horizontal. */
  public double climb() {
    return Math.atan2(Vectors.dot(position, velocity), momentum().getNorm());
  }

  /** Its local axes: x up, y ahead and z along the normal. */
  public Attitude attitude() {
    return Attitude.ofAxes(up(), ahead());
  }

  StateVector moving(Vector3D newVelocity) {
    return new StateVector(position, newVelocity);
  }
}
