package org.polhode.stage.toss;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.Polhode;
import org.polhode.system.TossLayers;
import org.polhode.toss.FittedFlight;
import org.polhode.toss.Flight;
import org.polhode.toss.Recording;
import org.polhode.toss.Window;

/**
 * The paths of ω through the body in one flight: measured, fitted, and as it would be with no air.
 */
final class TossPaths {
  private static final int MOST_DOTS = 1500;

  /** The turn between the points of the fitted path, in rad. */
  private static final double STEP = 0.06;

  private final Flight flight;
  private final Points measured;
  private final Optional<Points> fitted;
  private final Optional<Points> ideal;
  private final Optional<Placement> ellipsoid;
  private final double peak;
  private final double longest;

  TossPaths(Recording recording, Flight flight, Optional<FittedFlight> fit, Inertia inertia) {
    this.flight = flight;
    Window window = flight.window();
    int from = recording.after(window.start());
    int stride = 1 + flight.samples() / MOST_DOTS;
    measured =
        Points.of((flight.samples() - 1) / stride + 1, i -> recording.omega(from + i * stride));
    peak =
        IntStream.range(0, measured.count())
            .mapToDouble(i -> measured.get(i).getNorm())
            .max()
            .orElseThrow();
    double length = window.end() - window.start();
    int steps = (int) Math.min(2 * MOST_DOTS, 2 + peak * length / STEP);
    fitted =
        fit.map(
            path ->
                Points.of(
                    steps + 1,
                    i ->
                        path.omegaAt(
                            window.start()
                                + Math.min(length, 2 * MOST_DOTS * 4 * STEP / peak) * i / steps)));
    Optional<Vector3D> release = fit.map(FittedFlight::release);
    ideal =
        release
            .flatMap(omega -> Polhode.through(inertia, omega))
            .map(path -> Points.of(321, i -> path.along(i / 320.0)));
    Optional<Vector3D> semiAxes =
        release.map(
            omega ->
                Vectors.of(
                    i -> Math.sqrt(omega.dotProduct(inertia.momentum(omega)) / inertia.moment(i))));
    ellipsoid = semiAxes.map(Placement.of(inertia.principalFrame())::stretched);
    longest = semiAxes.map(Vector3D::getNormInf).orElse(0.0);
  }

  boolean isOf(Flight other) {
    return flight.equals(other);
  }

  /** The rate, in rad/s, that must fit in the picture. */
  double reach(boolean withEllipsoid) {
    return withEllipsoid ? Math.max(peak, longest / 1.15) : peak;
  }

  /** Into a shot whose unit of length is 1 rad/s. */
  void draw(Shot shot) {
    Sketch body = shot.body();
    if (shot.shows(TossLayers.ELLIPSOID)) {
      ellipsoid.ifPresent(ball -> body.glassBall(ball, shot.colour(Meaning.ENERGY), 0.07));
    }
    if (shot.shows(TossLayers.POLHODE)) {
      body.dots(measured, shot.colour(Meaning.OMEGA), 4.5);
      body.key("Measured ω", shot.colour(Meaning.OMEGA));
    }
    if (shot.shows(TossLayers.FITTED) && fitted.isPresent()) {
      body.curve(fitted.get(), shot.colour(Meaning.POLHODE), 2, i -> 1);
      body.key("Fitted, with drag", shot.colour(Meaning.POLHODE));
    }
    if (shot.shows(TossLayers.IDEAL) && ideal.isPresent()) {
      body.curve(ideal.get(), shot.colour(Meaning.HERPOLHODE), 1.4, Sketch.DASHED);
      body.key("With no air", shot.colour(Meaning.HERPOLHODE));
    }
  }
}
