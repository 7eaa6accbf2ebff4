package org.polhode.body;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.io.BadInputException;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/**
 * A rigid body.
 *
 * @param mass in kg, absent when only the inertia is known
 * @param centre the centre of mass in the body's own axes, in m
 */
public record Body(Inertia inertia, OptionalDouble mass, Vector3D centre, Makeup makeup) {

  public static Body of(Inertia inertia) {
    return new Body(inertia, OptionalDouble.empty(), Vector3D.ZERO, new Makeup.Unknown());
  }

  public static Body of(List<Part> parts) {
    return Assembly.of(parts, Overlap.EACH);
  }

  /** This body, with the matter that its parts share counted once. */
  public Body withOverlapOnce() {
    return parts().size() < 2 ? this : Assembly.once(parts());
  }

  /** A warning, if its parts share more than a trace of its mass. */
  public Optional<String> overlapWarning() {
    double share = parts().isEmpty() ? 0 : Assembly.sharedShare(parts());
    return share > 1e-5 ? Optional.of(Overlap.warning("Parts", share, "mass")) : Optional.empty();
  }

  /** Empty unless it is built of parts. They are as they were before any stretch. */
  public List<Part> parts() {
    return unstretched().makeup instanceof Makeup.Parts built ? built.parts() : List.of();
  }

  /**
   * With every bit of its mass moved along the principal axes, so many times as far from the
   * centre.
   */
  public Body stretched(Vector3D factors) {
    return new Body(
        SecondMoments.of(inertia).stretched(factors).inertia(inertia),
        mass,
        centre,
        makeup instanceof Makeup.Unknown ? makeup : new Makeup.Stretched(this, factors));
  }

  /** The body that was stretched to make this one; or this. */
  public Body unstretched() {
    return makeup instanceof Makeup.Stretched stretched ? stretched.original() : this;
  }

  /** With this mass. If it had one, its density and so its inertia change in proportion. */
  public Body weighing(double newMass) {
    Inertia scaled =
        new Inertia(
            inertia.moments().scalarMultiply(newMass / mass.orElse(newMass)), inertia.axes());
    return new Body(scaled, OptionalDouble.of(newMass), centre, makeup);
  }

  /**
   * The rows of the tensor about another point (the parallel axis theorem) and in other axes.
   *
   * @param basis the turn from those axes to the body's own
   */
  public List<Vector3D> tensorAbout(Vector3D point, Attitude basis) {
    List<Vector3D> axes = Stream.of(0, 1, 2).map(i -> basis.toSpace(Vectors.axis(i))).toList();
    return axes.stream().map(row -> Vectors.of(j -> product(point, row, axes.get(j)))).toList();
  }

  /** The moment about the line through a point along a direction. */
  public double momentAbout(Vector3D point, Vector3D direction) {
    if (direction.getNormInf() == 0) {
      throw new BadInputException("An axis needs a direction that is not zero.");
    }
    return product(point, Vectors.direction(direction), Vectors.direction(direction));
  }

  private double product(Vector3D point, Vector3D a, Vector3D b) {
    Vector3D arm = centre.subtract(point);
    if (mass.isEmpty() && arm.getNormInf() > 0) {
      throw new BadInputException(
          "The inertia about another point needs the body's mass. Give body.mass.");
    }
    double product =
        a.dotProduct(inertia.momentum(b))
            + mass.orElse(0) * arm.crossProduct(a).dotProduct(arm.crossProduct(b));
    if (!Double.isFinite(product)) {
      throw new BadInputException("That point is too far away.");
    }
    return product;
  }
}
