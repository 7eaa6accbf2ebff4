package org.polhode.system.flexible;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.polhode.math.Vectors;

/**
 * How a hub shares a motion with its sliders, at one instant. Across its line a slider must go with
 * the hub, so the hub's turning w and the travel v of its centre give slider j the momentum
 *
 * <pre>Pⱼ = gⱼ + mⱼ(v + w × rⱼ)⊥,   where   Mv + ΣPⱼ = 0   and   I(w − w₀) + Σrⱼ × Pⱼ = 0.</pre>
 *
 * <p>That is six equations however many sliders there are. The same six hold for accelerations and
 * forces.
 */
final class Recoil {
  /** The hub's w and v, and each slider's P. */
  record Share(Vector3D turning, Vector3D travel, List<Vector3D> parts) {}

  private final List<Vector3D> tensor;
  private final List<Slider> sliders;
  private final List<Vector3D> places;
  private final DecompositionSolver solver;

  /** {@code tensor} is I by rows, and {@code places} holds each r. */
  Recoil(double hubMass, List<Vector3D> tensor, List<Slider> sliders, List<Vector3D> places) {
    this.tensor = tensor;
    this.sliders = sliders;
    this.places = places;
    double[][] matrix = new double[6][];
    for (int i = 0; i < 3; i++) {
      Vector3D unit = Vectors.axis(i);
      matrix[i] = totals(tensor.get(i), Vector3D.ZERO, j -> dragged(j, unit, Vector3D.ZERO));
      matrix[3 + i] =
          totals(Vector3D.ZERO, unit.scalarMultiply(hubMass), j -> dragged(j, Vector3D.ZERO, unit));
    }
    // With no threshold, a wild trial step gives numbers that the solver rejects, not an exception.
    solver = new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 0).getSolver();
  }

  private Vector3D dragged(int j, Vector3D turning, Vector3D travel) {
    Slider slider = sliders.get(j);
    return slider
        .across(travel.add(Vectors.cross(turning, places.get(j))))
        .scalarMultiply(slider.mass());
  }

  /** The hub's angular and linear momentum, with those of the sliders added. */
  private double[] totals(Vector3D angular, Vector3D linear, IntFunction<Vector3D> part) {
    Vector3D about = angular;
    Vector3D along = linear;
    for (int j = 0; j < sliders.size(); j++) {
      Vector3D own = part.apply(j);
      about = about.add(Vectors.cross(places.get(j), own));
      along = along.add(own);
    }
    return new double[] {
      about.getX(), about.getY(), about.getZ(), along.getX(), along.getY(), along.getZ()
    };
  }

  /**
   * {@code alone} is w₀, the hub's turning if it had no sliders, and {@code given} holds each g.
   */
  Share share(Vector3D alone, List<Vector3D> given) {
    double[] known =
        totals(
            Vectors.of(i -> Vectors.dot(tensor.get(i), alone)),
            Vector3D.ZERO,
            j -> given.get(j).negate());
    RealVector found = solver.solve(new ArrayRealVector(known, false));
    Vector3D turning = Vectors.of(found::getEntry);
    Vector3D travel = Vectors.of(i -> found.getEntry(3 + i));
    List<Vector3D> parts = new ArrayList<>();
    for (int j = 0; j < sliders.size(); j++) {
      parts.add(given.get(j).add(dragged(j, turning, travel)));
    }
    return new Share(turning, travel, parts);
  }

  /** Σr × P. */
  Vector3D moment(List<Vector3D> parts) {
    return Vectors.read(totals(Vector3D.ZERO, Vector3D.ZERO, parts::get), 0);
  }
}
