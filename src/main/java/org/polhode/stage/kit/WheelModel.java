package org.polhode.stage.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.system.kit.Gyrostat;
import org.polhode.system.kit.UsualLayers;

/** A body's wheels. Each is drawn on a shaft outside the body, where it can be seen. */
public final class WheelModel {
  private static final double RADIUS = 0.27;
  private static final double THICKNESS = 0.07;

  private static final double ARROW = 0.4;

  private final List<Vector3D> hubs = new ArrayList<>();

  /** {@code surface} gives how far the body reaches along a direction, as it is drawn. */
  public WheelModel(List<Gyrostat.Rotor> rotors, ToDoubleFunction<Vector3D> surface) {
    for (Gyrostat.Rotor rotor : rotors) {
      double stacked = (double) hubs.stream().filter(hub -> isAlong(hub, rotor.axis())).count();
      hubs.add(
          rotor
              .axis()
              .scalarMultiply(
                  surface.applyAsDouble(rotor.axis()) + 0.12 + 2 * THICKNESS * stacked));
    }
  }

  private static boolean isAlong(Vector3D hub, Vector3D direction) {
    return hub.dotProduct(direction) > 0.8 * hub.getNorm();
  }

  /** How far the wheels and their arrows can reach in a direction. */
  public double reach(Vector3D direction) {
    return hubs.stream()
        .filter(hub -> isAlong(hub, direction))
        .mapToDouble(hub -> hub.getNorm() + THICKNESS + ARROW)
        .max()
        .orElse(0);
  }

  /** A wheel with the {@code usual} momentum has an arrow of nearly the greatest length. */
  public void draw(Shot shot, List<Gyrostat.Rotor> rotors, double usual) {
    for (int i = 0; i < rotors.size(); i++) {
      Gyrostat.Rotor rotor = rotors.get(i);
      Vector3D hub = hubs.get(i);
      Hardware hardware = new Hardware(shot.body());
      hardware.rod(Vector3D.ZERO, hub, 0.025, Finish.STEEL);
      hardware
          .in(Placement.facing(rotor.axis()).at(hub))
          .turned(Vector3D.PLUS_K, rotor.angle())
          .wheel(RADIUS, THICKNESS, rotor.speed() * shot.scenario().speed());
      double length = ARROW * Math.tanh(2 * rotor.momentum() / usual);
      if (shot.unfolds(UsualLayers.FORCES) && Math.abs(length) > 0.04) {
        // An arrow that points inward ends at the wheel, so that the body does not hide it.
        Vector3D foot = hub.add(THICKNESS + Math.max(0, -length), rotor.axis());
        Colour colour = shot.colour(Meaning.POLHODE);
        shot.body()
            .in(Placement.IDENTITY.at(foot))
            .arrow(rotor.axis().scalarMultiply(length), 0.02, colour);
        if (rotors.size() == 1) {
          shot.body().letterBeside("h", hub.add(THICKNESS + 0.7 * ARROW, rotor.axis()), colour, 1);
        }
      }
    }
    if (shot.unfolds(UsualLayers.FORCES) && !rotors.isEmpty()) {
      shot.body().key("A wheel’s momentum h", shot.colour(Meaning.POLHODE));
    }
  }
}
