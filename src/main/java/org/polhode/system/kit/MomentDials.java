package org.polhode.system.kit;

import org.polhode.parameter.Control;
import org.polhode.parameter.Dial;

/** Dials for moments of inertia, whose sliders keep to those that some body has. */
public final class MomentDials {
  static final String REASON =
      "No moment can exceed the sum of the other two: at that limit the body is flat.";

  private MomentDials() {}

  /** One of three principal moments. A symmetric body's axial one has the same dial twice. */
  public static Dial third(Dial moment, Dial one, Dial other) {
    return moment.within(s -> beside(one.in(s), other.in(s)), REASON);
  }

  /** The principal moments that a body can have beside two others. */
  static Control.Range beside(double one, double other) {
    return new Control.Range(Math.abs(one - other), one + other);
  }

  /** The two equal moments of a symmetric body. */
  public static Dial transverse(Dial moment, Dial axial) {
    return moment.within(s -> new Control.Range(axial.in(s) / 2, Double.MAX_VALUE), REASON);
  }
}
