package org.polhode.system.top;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.claim.Claim;
import org.polhode.claim.Signal;
import org.polhode.claim.Statement;
import org.polhode.claim.Watch;
import org.polhode.dynamics.Quantity;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;

/**
 * How a heavy top stands to Kovalevskaya's, which has I₁ = I₂ = 2I₃ about the pivot and its centre
 * of mass in the plane of axes 1 and 2.
 *
 * @param lever its weight times the step from the pivot to the centre of mass, in body axes
 */
public record Kovalevskaya(Inertia inertia, Vector3D lever) {
  /** K, which her top keeps. {@code up} is the vertical in body axes. */
  public double integral(Vector3D omega, Vector3D up) {
    Complex spin = new Complex(omega.getX(), omega.getY());
    Complex weight =
        new Complex(lever.getX(), lever.getY())
            .multiply(new Complex(up.getX(), up.getY()))
            .divide(moment(2));
    double size = spin.multiply(spin).subtract(weight).abs();
    return size * size;
  }

  private double moment(int axis) {
    return Vectors.get(inertia.tensor().get(axis), axis);
  }

  /** Whether only the ratio of its moments can set it apart from hers. */
  public boolean isKin() {
    return inertia.isDiagonal()
        && moment(0) == moment(1)
        && lever.getZ() == 0
        && lever.getNorm() > 0;
  }

  public boolean isHers() {
    return isKin() && moment(0) == 2 * moment(2);
  }

  /** What K does in a run of her top or its kin. */
  public Statement tell(Watch run, Quantity integral) {

    Signal signal = Signal.of(integral).shownIn(Unit.NONE);
    Claim least = run.least(signal);
    Claim most = run.most(signal);
    Statement course =
        least.text().equals(most.text())
            ? Statement.of("K stays at %s", most).because(least)
            : Statement.of("K ranges from %s to %s", least, most);
    return Statement.of(
        isHers()
            ? "It is Kovalevskaya's top, with I₁ = I₂ = 2I₃: %s."
            : "It is not Kovalevskaya's top, which needs I₁ = I₂ = 2I₃: %s.",
        course);
  }
}
