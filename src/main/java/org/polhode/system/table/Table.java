package org.polhode.system.table;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.math.Vectors;

/**
 * How a level table acts on a toy that touches it at one point. Vectors are in body axes: γ is
 * upward, r runs from the centre of mass to the contact, and F is the table's force there.
 *
 * @param viscous friction for each unit of load and of slip, in s/m
 * @param dry the coefficient of dry friction, which fades below a slip of {@code creep}, in m/s
 * @param drag σ in the couple −σω, in N·m·s
 * @param contour the coefficient of the couple that resists the contact's travel round a thin disk
 */
record Table(
    Contact contact,
    double gravity,
    double viscous,
    double dry,
    double creep,
    double drag,
    double contour) {
  /** N has no value once its denominator, times m, is 0; it is not followed below this. */
  static final double JAMMED = 0.01;

  /** Contour friction turns round smoothly, within this share of √(g/R). */
  private static final double SMOOTHING = 0.05;

  enum Contact {
    SLIDING,
    ROLLING
  }

  /**
   * What the table does at an instant.
   *
   * @param velocity of the centre of mass, of which only the level part counts
   * @param loss in W
   * @param freedom m times N's denominator, which friction can bring to 0
   */
  record Response(
      Vector3D force, Vector3D omegaRate, Vector3D velocity, double loss, double freedom) {}

  boolean rolls() {
    return contact == Contact.ROLLING;
  }

  /** Whether it slides with friction. */
  boolean rubs() {
    return !rolls() && viscous + dry > 0;
  }

  /** The fastest rate at which friction and drag act, in 1/s. */
  double stiffness(Toy toy) {
    Vector3D moments = toy.inertia().moments();
    double leverage = 1 + toy.mass() * toy.reach() * toy.reach() / moments.getNormInf();
    return (rolls() ? 0 : (viscous + dry / creep) * gravity * leverage)
        + drag / toy.inertia().moment(toy.inertia().ascending().get(0));
  }

  /** {@code velocity} is the centre's level velocity, which rolling takes no heed of. */
  Response respond(Toy toy, Vector3D up, Vector3D omega, Vector3D velocity) {
    return rolls() ? rolling(toy, up, omega) : sliding(toy, up, omega, velocity);
  }

  /** T = −σω − μmgR sgn(ω·p) p, with p = (z − γ₃γ)/sin²θ (Leine 2009). */
  private Vector3D couple(Toy toy, Vector3D up, Vector3D omega) {
    Vector3D couple = omega.scalarMultiply(-drag);
    if (!toy.isThin()) {
      return couple;
    }
    Vector3D p = Vectors.divide(Vector3D.PLUS_K.subtract(up.getZ(), up), sineSquared(up));
    double sense =
        Math.tanh(Vectors.dot(omega, p) / (SMOOTHING * Math.sqrt(gravity / toy.reach())));
    return couple.subtract(contour * toy.mass() * gravity * toy.reach() * sense, p);
  }

  /** Of the tilt, kept above 0. */
  static double sineSquared(Vector3D up) {
    return Math.max(up.getX() * up.getX() + up.getY() * up.getY(), Toy.FLAT * Toy.FLAT / 1e4);
  }

  /** A = ṙ × ω + ω × (r × ω) + gγ, [I + m(r² − rrᵀ)]ω̇ = M + m r × A, F = m(A + r × ω̇). */
  private Response rolling(Toy toy, Vector3D up, Vector3D omega) {
    Vector3D arm = toy.arm(up);
    Vector3D velocity = Vectors.cross(arm, omega);
    Vector3D couple = couple(toy, up, omega);
    Vector3D known =
        Vectors.cross(toy.armRate(up, Vectors.cross(up, omega)), omega)
            .add(Vectors.cross(omega, velocity))
            .add(gravity, up);
    Vector3D moment =
        Vectors.cross(toy.inertia().momentum(omega), omega)
            .add(couple)
            .add(toy.mass(), Vectors.cross(arm, known));
    Vector3D x = aboutContact(toy, arm, Vector3D.PLUS_I);
    Vector3D y = aboutContact(toy, arm, Vector3D.PLUS_J);
    Vector3D z = aboutContact(toy, arm, Vector3D.PLUS_K);
    Vector3D yz = Vectors.cross(y, z);
    Vector3D omegaRate =
        Vectors.divide(
            Vectors.combine(
                moment.getX(),
                yz,
                moment.getY(),
                Vectors.cross(z, x),
                moment.getZ(),
                Vectors.cross(x, y)),
            Vectors.dot(x, yz));
    Vector3D force = known.add(Vectors.cross(arm, omegaRate)).scalarMultiply(toy.mass());
    return new Response(force, omegaRate, velocity, -Vectors.dot(couple, omega), 1);
  }

  /** A column of the inertia tensor about the contact. */
  private static Vector3D aboutContact(Toy toy, Vector3D arm, Vector3D axis) {
    return toy.inertia()
        .momentum(axis)
        .add(toy.mass(), Vectors.cross(arm, Vectors.cross(axis, arm)));
  }

  /** F = Nf with f = γ − μu, where N is what keeps the contact on the table. */
  private Response sliding(Toy toy, Vector3D up, Vector3D omega, Vector3D velocity) {
    Inertia inertia = toy.inertia();
    Vector3D arm = toy.arm(up);
    Vector3D upRate = Vectors.cross(up, omega);
    Vector3D swing = Vectors.cross(omega, arm);
    Vector3D slip = velocity.add(swing).subtract(Vectors.dot(swing, up), up);
    double friction = viscous + dry / Math.sqrt(slip.getNormSq() + creep * creep);
    Vector3D push = up.subtract(friction, slip);
    Vector3D lever = Vectors.cross(arm, push);
    Vector3D couple = couple(toy, up, omega);
    Vector3D moment = Vectors.cross(inertia.momentum(omega), omega).add(couple);
    Vector3D k = inertia.angularVelocity(Vectors.cross(arm, up));
    double pressing =
        gravity
            - Vectors.dot(upRate, swing)
            - Vectors.dot(up, Vectors.cross(omega, toy.armRate(up, upRate)))
            - Vectors.dot(k, moment);
    double freedom = 1 + toy.mass() * Vectors.dot(k, lever);
    double normal = toy.mass() * pressing / Math.max(freedom, JAMMED / 2);
    return new Response(
        push.scalarMultiply(normal),
        inertia.angularVelocity(moment.add(normal, lever)),
        velocity,
        friction * normal * slip.getNormSq() - Vectors.dot(couple, omega),
        freedom);
  }
}
