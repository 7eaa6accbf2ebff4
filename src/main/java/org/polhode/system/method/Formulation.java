package org.polhode.system.method;

import java.util.function.IntFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.MathArrays;
import org.polhode.dynamics.Solver;
import org.polhode.math.Attitude;
import org.polhode.math.ConjugateVectors;
import org.polhode.math.Vectors;

/** Numbers that stand for an attitude, and the equations that they obey. */
public interface Formulation {
  static Formulation of(Solver.Coordinates coordinates) {
    return switch (coordinates) {
      case QUATERNION -> new Quaternion();
      case EULER_ANGLES -> new Angles();
      case MATRIX -> new Cosines();
      case CONJUGATE_VECTORS -> new Conjugate();
    };
  }

  double[] numbers(Attitude attitude);

  /** The rotation nearest to them. Reading it never changes them. */
  Attitude attitude(double[] numbers);

  /** For ω in body axes. */
  double[] rates(double[] numbers, Vector3D omega);

  /** How far they are from standing for any rotation. */
  default double constraintError(double[] numbers) {
    return 0;
  }

  /** Positive while they are clear of a singularity. */
  default double margin(double[] numbers) {
    return 1;
  }

  /** Positive until they must be exchanged for {@link #switched} ones. */
  default double untilSwitch(double[] numbers) {
    return 1;
  }

  default double[] switched(double[] numbers) {
    return numbers;
  }

  /** Numbers on which a turn acts linearly, as splitting needs. */
  interface Turnable extends Formulation {
    double[] turned(double[] numbers, Attitude turn);
  }

  /** Euler parameters: ė = ½ e ⊗ ω. */
  final class Quaternion implements Turnable {
    @Override
    public double[] numbers(Attitude q) {
      return new double[] {q.w(), q.x(), q.y(), q.z()};
    }

    @Override
    public Attitude attitude(double[] e) {
      return Attitude.normalised(e[0], e[1], e[2], e[3]);
    }

    @Override
    public double[] rates(double[] e, Vector3D omega) {
      return numbers(new Attitude(e[0], e[1], e[2], e[3]).rate(omega));
    }

    @Override
    public double[] turned(double[] e, Attitude turn) {
      return numbers(new Attitude(e[0], e[1], e[2], e[3]).times(turn));
    }

    @Override
    public double constraintError(double[] e) {
      return Math.abs(MathArrays.safeNorm(e) - 1);
    }
  }

  /** The 3-1-3 angles ψ, θ and φ, whose rates have sin θ beneath them. */
  final class Angles implements Formulation {
    /** The sine of θ that counts as gimbal lock. */
    private static final double LOCKED = 1e-6;

    @Override
    public double[] numbers(Attitude attitude) {
      return attitude.euler().toArray();
    }

    @Override
    public Attitude attitude(double[] angles) {
      return Attitude.ofEuler(new Vector3D(angles));
    }

    @Override
    public double[] rates(double[] angles, Vector3D omega) {
      Vector3D nodal = Attitude.about(Vector3D.PLUS_K, angles[2]).toSpace(omega);
      double precession = nodal.getY() / Math.sin(angles[1]);
      return new double[] {
        precession, nodal.getX(), nodal.getZ() - precession * Math.cos(angles[1])
      };
    }

    @Override
    public double margin(double[] angles) {
      return Math.min(angles[1], Math.PI - angles[1]) - LOCKED;
    }
  }

  /** All nine cosines, by rows. Poisson's equations give each row r the rate r × ω. */
  final class Cosines implements Turnable {
    private static double[] byRows(IntFunction<Vector3D> row) {
      double[] cosines = new double[9];
      for (int i = 0; i < 3; i++) {
        Vectors.write(row.apply(i), cosines, 3 * i);
      }
      return cosines;
    }

    private static Vector3D row(double[] cosines, int index) {
      return Vectors.of(column -> cosines[3 * index + column]);
    }

    @Override
    public double[] numbers(Attitude attitude) {
      return byRows(i -> attitude.toBody(Vectors.axis(i)));
    }

    @Override
    public Attitude attitude(double[] cosines) {
      return Attitude.ofAxes(row(cosines, 0), row(cosines, 1)).inverse();
    }

    @Override
    public double[] rates(double[] cosines, Vector3D omega) {
      return byRows(i -> Vectors.cross(row(cosines, i), omega));
    }

    @Override
    public double[] turned(double[] cosines, Attitude turn) {
      return byRows(i -> turn.toBody(row(cosines, i)));
    }

    /** The greatest entry of RRᵀ − 1. */
    @Override
    public double constraintError(double[] cosines) {
      double worst = 0;
      for (int i = 0; i < 3; i++) {
        Vector3D row = row(cosines, i);
        worst =
            Math.max(
                worst,
                Math.max(
                    Math.abs(row.getNormSq() - 1),
                    Math.abs(Vectors.dot(row, row(cosines, (i + 1) % 3)))));
      }
      return worst;
    }
  }

  /** One of Panov's vectors, followed by 1 if it is the tangent one and −1 if the cotangent. */
  final class Conjugate implements Formulation {
    /** The square of the length at which it gives way to the other, which is then half as long. */
    private static final double LONGEST = 2;

    private static Vector3D vector(double[] numbers) {
      return Vectors.read(numbers, 0);
    }

    private static double[] with(Vector3D vector, double side) {
      return new double[] {vector.getX(), vector.getY(), vector.getZ(), side};
    }

    @Override
    public double[] numbers(Attitude attitude) {
      return with(ConjugateVectors.shorter(attitude), attitude.w() >= 0 ? 1 : -1);
    }

    @Override
    public Attitude attitude(double[] numbers) {
      return numbers[3] > 0
          ? ConjugateVectors.ofTangent(vector(numbers))
          : ConjugateVectors.ofCotangent(vector(numbers));
    }

    @Override
    public double[] rates(double[] numbers, Vector3D omega) {
      Vector3D v = vector(numbers);
      return with(
          Vectors.combine(
              numbers[3] * (1 - v.getNormSq()) / 4,
              omega,
              0.5,
              Vectors.cross(v, omega),
              numbers[3] * Vectors.dot(v, omega) / 2,
              v),
          0);
    }

    @Override
    public double untilSwitch(double[] numbers) {
      return LONGEST - vector(numbers).getNormSq();
    }

    @Override
    public double[] switched(double[] numbers) {
      return with(ConjugateVectors.conjugate(vector(numbers)), -numbers[3]);
    }
  }
}
