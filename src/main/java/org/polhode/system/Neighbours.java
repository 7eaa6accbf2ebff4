package org.polhode.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.dynamics.BodyKeys;
import org.polhode.math.Attitude;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Control;
import org.polhode.parameter.Kind;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.system.kit.SpinKeys;

/** The {@code [neighbours]} table: starts near a free body's own, which show how stable it is. */
final class Neighbours {
  static final Parameter<Double> OFFSET =
      Parameter.of("neighbours.twin", "Twin", Kind.number(Unit.RADIAN, 1e-12, 1), 1e-3)
          .means("Extra tilt of the ghost twin");
  static final Parameter<Double> SPREAD =
      Parameter.of("neighbours.cloud", "Cloud", Kind.number(Unit.RADIAN, 1e-6, 1), 0.08)
          .means("Radius of the cloud of starts on the momentum sphere");
  static final List<Parameter<?>> ALL = List.of(OFFSET, SPREAD);

  private static final int CLOUD = 1000;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private Neighbours() {}

  static Vector3D twinOmega(Settings settings) {
    Settings polar = SpinKeys.polar(settings);
    return SpinKeys.omega(
        polar.with(SpinKeys.TILT, polar.get(SpinKeys.TILT) + settings.get(OFFSET)));
  }

  /** Starts with the same |L|, spread evenly over a cap like a sunflower's seeds. Always exact. */
  static List<DoubleFunction<Vector3D>> cloud(Settings settings) {
    Inertia inertia = BodyKeys.inertia(settings);
    Vector3D momentum = inertia.momentum(SpinKeys.omega(settings));
    double size = Vectors.length(momentum);
    if (size == 0) {
      return List.of();
    }
    Attitude cap = Attitude.between(Vector3D.PLUS_K, momentum);
    List<DoubleFunction<Vector3D>> cloud = new ArrayList<>();
    for (int i = 0; i < CLOUD; i++) {
      double off = settings.get(SPREAD) * Math.sqrt((i + 0.5) / CLOUD);
      Vector3D direction = cap.toSpace(new Vector3D(i * GOLDEN_ANGLE, Math.PI / 2 - off));
      Optional<Polhode> path =
          Polhode.through(inertia, inertia.angularVelocity(direction.scalarMultiply(size)));
      cloud.add(
          time ->
              path.isEmpty()
                  ? direction
                  : Vectors.divide(inertia.momentum(path.get().omegaAt(time)), size));
    }
    return cloud;
  }

  static Control.Group controls() {
    return new Control.Group(
        "Neighbouring starts",
        List.of(
            slider(OFFSET, 1e-12, FreeBodyLayers.TWIN),
            slider(SPREAD, 1e-6, FreeBodyLayers.CLOUD)));
  }

  /** Moving it shows its layer, without which nothing would seem to happen. */
  private static Control slider(Parameter<Double> key, double least, Parameter<Boolean> layer) {
    Control.Range range = new Control.Range(least, 1);
    return new Control.Slider(
            key.label(),
            key.meaning(),
            Meaning.TWIN,
            new Control.Scale(
                Unit.RADIAN, true, settings -> range, settings -> new Control.Limit(range, "")),
            settings -> settings.get(key),
            (settings, value) -> settings.with(key, value).with(layer, true))
        .setting(key, 0);
  }
}
