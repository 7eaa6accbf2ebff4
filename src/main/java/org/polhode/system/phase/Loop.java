package org.polhode.system.phase;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Vectors;

/**
 * The path of l, the direction of L, through a free body. At the amplitude φ of Jacobi's functions,
 *
 * <pre>l = (A cos φ, B sin φ, C dn),   dn² = cos²φ + k′² sin²φ,</pre>
 *
 * in right-handed axes whose third is the pole p that l circles. The arc from p to l then sweeps
 * out solid angle as dΩ = p·(l × dl)/(1 + p·l) = AB dφ/(1 + C dn).
 *
 * @param first the first of those axes, in the body's own
 * @param sizes A, B and C; B is negative if l runs clockwise
 * @param complement k′, which is 0 on the separatrix
 */
public record Loop(Vector3D first, Vector3D pole, Vector3D sizes, double complement) {
  /** Made only if a solid angle is asked for. */
  private static final class Rule {
    static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(10, 0, 1);
  }

  /** That of a steady spin, whose l stays along a unit vector. */
  public static Loop point(Vector3D pole) {
    return new Loop(pole.orthogonal(), pole, Vector3D.PLUS_K, 1);
  }

  /** l in body axes. */
  public Vector3D at(double amplitude) {
    double sn = Math.sin(amplitude);
    double cn = Math.cos(amplitude);
    return Vectors.combine(
        sizes.getX() * cn, first,
        sizes.getY() * sn, pole.crossProduct(first),
        sizes.getZ() * Math.hypot(cn, complement * sn), pole);
  }

  /** The solid angle swept since the amplitude was 0, positive anticlockwise from outside. */
  double sweptBy(double amplitude) {
    double halves = Math.rint(amplitude / Math.PI);
    double rest = amplitude - halves * Math.PI;
    double whole = halves == 0 ? 0 : 2 * halves * within(Math.PI / 2);
    return sizes.getX() * sizes.getY() * (whole + Math.copySign(within(Math.abs(rest)), rest));
  }

  /**
   * Near the separatrix the path has a corner at a quarter turn, so the panels halve towards it.
   */
  private double within(double amplitude) {
    double sum = 0;
    double from = 0;
    while (from < amplitude) {
      double left = Math.PI / 2 - from;
      double start = from;
      from = left < Math.max(complement, 1e-6) ? amplitude : Math.min(amplitude, from + left / 2);
      double width = from - start;
      sum += width * Rule.GAUSS.integrate(share -> density(start + share * width));
    }
    return sum;
  }

  private double density(double amplitude) {
    double cn = Math.cos(amplitude);
    double dn = Math.sqrt(cn * cn + complement * complement * (1 - cn * cn));
    return 1 / (1 + sizes.getZ() * dn);
  }
}
