package org.polhode.stage.free;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.State;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.BodyModel;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.Trail;
import org.polhode.system.FreeBodyLayers;
import org.polhode.system.FreeRotation;

/**
 * The centrifugal forces on a body's {@link Lumps}, and their couple. Seen from the body, the
 * couple is the velocity of the tip of L, so there it is drawn from that tip.
 */
final class Forces {
  private static final double LONGEST_FORCE = 0.75;
  private static final double LONGEST_COUPLE = 0.6;

  /** A couple whose peak is below this share of |L||ω| is drawn shorter, in proportion. */
  private static final double SLIGHT = 0.02;

  private final Lumps lumps;
  private final double peakRate;
  private final double furthest;

  /** The length in the model of a unit of the lumps' places, and of their couple. */
  private final double placeScale;

  private final double coupleScale;
  private final Trail path;

  Forces(FreeRotation rotation, BodyModel model) {
    double unit = rotation.inertia().moments().getNormInf();
    lumps = Lumps.of(rotation.inertia(), unit);
    peakRate = rotation.peakRate();
    Vector3D outer = Collections.max(lumps.places(), Comparator.comparingDouble(Vector3D::getNorm));
    furthest = outer.getNorm();
    Vector3D along = outer.normalize();
    placeScale = Math.max(0.7, model.greatest(along::dotProduct)) / furthest;
    // |L × ω|² = L²ω² − (L·ω)², in which only ω² varies.
    Vector3D omega = scaled(rotation.at(0));
    Vector3D momentum = Vectors.divide(rotation.inertia().momentum(omega), unit);
    double aligned = Vectors.dot(Vectors.direction(momentum), omega);
    double peak = Math.max(SLIGHT, Math.sqrt(Math.max(0, 1 - aligned * aligned)));
    coupleScale = LONGEST_COUPLE / (peak * Vectors.length(momentum));
    path =
        new Trail(
            time -> Vectors.direction(rotation.inertia().momentum(scaled(rotation.at(time)))),
            peakRate,
            Math.min(100 / peakRate, 0.6 * rotation.analysis().period().orElse(100 / peakRate)));
  }

  private Vector3D scaled(State state) {
    return Vectors.divide(state.omega(), peakRate);
  }

  /** {@code momentumLength} is that of the arrow of L. */
  void draw(Shot shot, double bodyRadius, double momentumLength) {
    Sketch body = shot.body();
    Vector3D omega = scaled(shot.state());
    Vector3D axis = Vectors.direction(omega);
    Colour force = shot.colour(Meaning.FORCE);
    body.curve(
        Points.of(41, i -> axis.scalarMultiply(-1.3 * i / 40)),
        shot.colour(Meaning.OMEGA).faded(0.7),
        1.3,
        Sketch.DASHED);
    List<Vector3D> places = lumps.places();
    for (int i = 0; i < places.size(); i++) {
      Vector3D at = places.get(i).scalarMultiply(bodyRadius * placeScale);
      body.line(Vector3D.ZERO, at, body.theme().muted(), 2.5);
      body.bead(at, 0.075, body.theme().ink().mixed(body.theme().muted(), 0.5));
      body.in(Placement.IDENTITY.at(at))
          .arrow(
              Lumps.force(places.get(i), omega).scalarMultiply(LONGEST_FORCE / furthest),
              0.017,
              force);
    }
    for (int i = 0; i < 3 && shot.shows(FreeBodyLayers.AXES); i++) {
      // The rods stand for the axes, whose arrows would be taken for forces.
      Vector3D lump = places.get(2 * i).scalarMultiply(bodyRadius * placeScale);
      body.tag(Integer.toString(i + 1), lump, shot.colour(Meaning.axis(i)), -14, -20, 16);
    }
    body.key("Centrifugal force on each of six lumps", force);
    Colour torque = shot.colour(Meaning.TORQUE);
    boolean fromTip = shot.inBody() && shot.shows(FreeBodyLayers.MOMENTUM);
    Vector3D from = Vector3D.ZERO;
    if (fromTip) {
      State state = shot.state();
      from =
          Vectors.direction(state.attitude().toBody(state.momentumInSpace()))
              .scalarMultiply(momentumLength);
      path.drawBehind(
          shot.scaled(momentumLength).body(),
          shot.time(),
          shot.colour(Meaning.MOMENTUM).faded(0.8),
          2);
    }
    Vector3D couple = lumps.couple(omega).scalarMultiply(coupleScale);
    if (couple.getNorm() > 0.03) {
      body.in(Placement.IDENTITY.at(from)).labelledArrow("couple", couple, 0.02, torque);
    }
    body.key("Their couple, Iω × ω, which moves L through the body", torque);
  }
}
