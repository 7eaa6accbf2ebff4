package org.polhode.math;

import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A rotation from body axes to space axes, as a unit Hamilton quaternion.
 *
 * <p>A quarter turn about z is (cos 45°, 0, 0, sin 45°), and puts the body's x along space's y.
 */
public record Attitude(double w, double x, double y, double z) {
  public static final Attitude IDENTITY = new Attitude(1, 0, 0, 0);

  /** The attitude of any non-zero quaternion. */
  public static Attitude normalised(double w, double x, double y, double z) {
    double largest = Math.max(Math.abs(w), new Vector3D(x, y, z).getNormInf());
    double a = w / largest;
    double b = x / largest;
    double c = y / largest;
    double d = z / largest;
    double norm = Math.sqrt(a * a + b * b + c * c + d * d);
    return new Attitude(a / norm, b / norm, c / norm, d / norm);
  }

  /** A right-handed turn about a unit axis. */
  public static Attitude about(Vector3D axis, double angle) {
    double sine = Math.sin(angle / 2);
    return new Attitude(
        Math.cos(angle / 2), sine * axis.getX(), sine * axis.getY(), sine * axis.getZ());
  }

  /** The shortest turn that takes one non-zero direction to another. */
  public static Attitude between(Vector3D from, Vector3D to) {
    Vector3D normal = Vectors.direction(from).crossProduct(Vectors.direction(to));
    double angle =
        Math.atan2(
            Vectors.length(normal), Vectors.direction(from).dotProduct(Vectors.direction(to)));
    boolean opposite = angle > 1 && normal.getNorm() < 1e-12;
    return about(
        opposite ? Vectors.direction(from).orthogonal() : Vectors.direction(normal), angle);
  }

  /** The attitude whose x and y lie along two orthogonal unit vectors. */
  public static Attitude ofAxes(Vector3D xAxis, Vector3D yAxis) {
    // Commons Math keeps the conjugate of Hamilton's quaternion.
    Rotation turn = new Rotation(Vector3D.PLUS_I, Vector3D.PLUS_J, xAxis, yAxis);
    return normalised(turn.getQ0(), -turn.getQ1(), -turn.getQ2(), -turn.getQ3());
  }

  /** From 3-1-3 angles: precession about Z, nutation about the new x, spin about the new z. */
  public static Attitude ofEuler(Vector3D angles) {
    return about(Vector3D.PLUS_K, angles.getX())
        .times(about(Vector3D.PLUS_I, angles.getY()))
        .times(about(Vector3D.PLUS_K, angles.getZ()));
  }

  /** From turns about the fixed x, then y, then z. */
  public static Attitude ofTurns(Vector3D angles) {
    return about(Vector3D.PLUS_K, angles.getZ())
        .times(about(Vector3D.PLUS_J, angles.getY()))
        .times(about(Vector3D.PLUS_I, angles.getX()));
  }

  /** The 3-1-3 angles, nutation in [0, π]. At gimbal lock the whole turn counts as precession. */
  public Vector3D euler() {
    double upright = Math.hypot(w, z);
    double tilted = Math.hypot(x, y);
    double halfSum = upright < 1e-15 ? Math.atan2(y, x) : Math.atan2(z, w);
    double halfDifference = tilted < 1e-15 ? halfSum : Math.atan2(y, x);
    return new Vector3D(
        Math.IEEEremainder(halfSum + halfDifference, 2 * Math.PI),
        2 * Math.atan2(tilted, upright),
        Math.IEEEremainder(halfSum - halfDifference, 2 * Math.PI));
  }

  /** This turn followed by {@code next} about the turned axes. */
  public Attitude times(Attitude next) {
    return new Attitude(
        w * next.w - x * next.x - y * next.y - z * next.z,
        w * next.x + x * next.w + y * next.z - z * next.y,
        w * next.y - x * next.z + y * next.w + z * next.x,
        w * next.z + x * next.y - y * next.x + z * next.w);
  }

  /** The quaternion's vector part. */
  public Vector3D vector() {
    return new Vector3D(x, y, z);
  }

  public Attitude inverse() {
    return new Attitude(w, -x, -y, -z);
  }

  /** The rates of its four numbers for ω in body axes: ė = ½ e ⊗ ω. They are no attitude. */
  public Attitude rate(Vector3D omega) {
    return times(new Attitude(0, omega.getX() / 2, omega.getY() / 2, omega.getZ() / 2));
  }

  public Vector3D toSpace(Vector3D inBody) {
    double tx = 2 * (y * inBody.getZ() - z * inBody.getY());
    double ty = 2 * (z * inBody.getX() - x * inBody.getZ());
    double tz = 2 * (x * inBody.getY() - y * inBody.getX());
    return new Vector3D(
        inBody.getX() + w * tx + (y * tz - z * ty),
        inBody.getY() + w * ty + (z * tx - x * tz),
        inBody.getZ() + w * tz + (x * ty - y * tx));
  }

  public Vector3D toBody(Vector3D inSpace) {
    return inverse().toSpace(inSpace);
  }

  /** The angle, in [0, π], of the turn from this attitude to the other. */
  public double angleTo(Attitude other) {
    Attitude turn = inverse().times(other);
    return 2 * Math.atan2(Vectors.length(new Vector3D(turn.x, turn.y, turn.z)), Math.abs(turn.w));
  }
}
