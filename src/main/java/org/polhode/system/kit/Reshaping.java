package org.polhode.system.kit;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.body.Makeup;
import org.polhode.body.SecondMoments;
import org.polhode.dynamics.BodyKeys;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;

/**
 * Gives a scenario's body other moments. A real body is stretched to them; one that is known only
 * by its figures gets new figures. Its principal axes stay, and so does the one that it spins
 * about.
 */
final class Reshaping {
  /** How far below the greatest moment a slider can take another. */
  private static final double SLENDEREST = 1e-9;

  private final Settings settings;
  private final Inertia inertia;
  private final boolean real;
  private final SecondMoments unstretched;

  Reshaping(Settings settings) {
    this.settings = settings;
    Body body = BodyKeys.body(settings);
    inertia = body.inertia();
    real = !(body.makeup() instanceof Makeup.Unknown);
    unstretched = SecondMoments.of(body.unstretched().inertia());
  }

  SecondMoments present() {
    return SecondMoments.of(inertia);
  }

  /** Whether the body can be given any thickness along an axis. */
  boolean canSpread(int axis) {
    return !real || unstretched.along(axis) > 0;
  }

  private boolean staysFlat() {
    return real && unstretched.isFlat();
  }

  Control.Limit limit(int axis) {
    if (!canSpread((axis + 1) % 3) && !canSpread((axis + 2) % 3)) {
      return new Control.Limit(
          new Control.Range(0, 0),
          "This body lies on a line, and no stretch gives it a moment about that line.");
    }
    Control.Range possible =
        MomentDials.beside(inertia.moment((axis + 1) % 3), inertia.moment((axis + 2) % 3));
    if (staysFlat()) {
      double least = Math.min(1e-4 * unstretched.sum(), inertia.moment(axis));
      return new Control.Limit(
          new Control.Range(least, Double.MAX_VALUE),
          "A flat body stays flat when it is stretched, and must keep some width.");
    }
    double least = Math.max(possible.least(), SLENDEREST * possible.most());
    return new Control.Limit(
        new Control.Range(Math.min(least, inertia.moment(axis)), possible.most()),
        MomentDials.REASON);
  }

  /**
   * With the other two moments as they are. A flat body cannot do that, since its greatest is
   * always the sum of the others: it grows evenly across the axis instead.
   */
  Settings withMoment(int axis, double value) {
    if (!staysFlat()) {
      return with(new Inertia(Vectors.with(inertia.moments(), axis, value), inertia.axes()));
    }
    SecondMoments now = present();
    double across = now.along((axis + 1) % 3) + now.along((axis + 2) % 3);
    Vector3D from = (across > 0 ? now : unstretched).along();
    double moment = Vectors.with(from, axis, 0).getNorm1();
    return moment == 0
        ? settings
        : with(
            new SecondMoments(
                Vectors.with(from.scalarMultiply(value / moment), axis, now.along(axis))));
  }

  Settings with(SecondMoments wanted) {
    return real ? stretchedTo(wanted) : with(wanted.inertia(inertia));
  }

  private Settings with(Inertia wanted) {
    return real ? stretchedTo(SecondMoments.of(wanted)) : BodyKeys.with(axisNamed(), wanted);
  }

  /** Goes through the key's own checks, so that the result can be saved and opened. */
  private Settings stretchedTo(SecondMoments wanted) {
    return axisNamed().withData(BodyKeys.STRETCH, Vectors.toList(unstretched.factorsTo(wanted)));
  }

  Settings unstretched() {
    return axisNamed().without(List.of(BodyKeys.STRETCH));
  }

  /** A rate with no axis is about the middle one, which may be about to become another. */
  private Settings axisNamed() {
    return settings.has(SpinKeys.RATE) && !settings.has(SpinKeys.AXIS)
        ? settings.with(SpinKeys.AXIS, inertia.ascending().get(1) + 1)
        : settings;
  }
}
