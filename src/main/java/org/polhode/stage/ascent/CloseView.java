package org.polhode.stage.ascent;

import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismState;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.ascent.Ascent;
import org.polhode.system.ascent.Flight;
import org.polhode.system.ascent.World;
import org.polhode.system.kit.Earth;

/**
 * The rocket from alongside, with the local vertical up. Distances from it are compressed, so that
 * the pad and each spent stage stay in sight for a while.
 */
record CloseView(Ascent ascent, RocketModel model, Itinerary itinerary) {
  private static final double LENGTH = 2.2;
  private static final double OUT_OF_SIGHT = 3;

  /** Heights above about this, in m, are compressed. The tower is then cleared by 250 m. */
  private static final double TOWER = 22;

  private static final Vector3D CENTRE = new Vector3D(0, 0.15, 0);

  void draw(Shot shot) {
    Flight flight = Flight.of(shot.state());
    Vector3D up = ascent.world().up(flight.place());
    Sketch plane =
        shot.space()
            .in(
                Placement.of(Attitude.about(Vector3D.PLUS_K, Math.PI / 2 - up.getAlpha()))
                    .at(CENTRE));
    boolean stopped = ((MechanismState) shot.state()).stopped();
    int lowest = model.lowest(flight.stage());
    double foot = framedFoot(lowest, shot.time());
    double scale = LENGTH / Math.pow(1 - foot, 0.6);
    double middle = (1 + foot) / 2;
    Sketch rocket = plane.in(RocketModel.placed(flight.heading(), scale, middle, Vector3D.ZERO));
    double below = compressed(flight.height(), TOWER);
    model.stack(rocket, lowest);
    if (flight.thrust() > 0 && !stopped) {
      model.flame(rocket, lowest, below / scale);
    }
    for (Itinerary.Debris spent : itinerary.debris().stream().limit(lowest).toList()) {
      Vector3D apart = spent.placeAt(shot.time()).subtract(flight.place());
      double gap = compressed(apart.getNorm(), 150);
      // The last stage shares the payload's path, and is only drawn apart from it.
      Vector3D offset =
          spent.stage() == ascent.rocket().stages().size() - 1
              ? flight.heading().scalarMultiply(-0.3 * settled(shot.time() - spent.droppedAt()))
              : Vectors.direction(apart).scalarMultiply(gap);
      if (offset.getNorm() < OUT_OF_SIGHT) {
        model.stage(
            plane.in(RocketModel.placed(spent.dropped().heading(), scale, middle, offset)),
            spent.stage());
      }
    }
    if (below < OUT_OF_SIGHT) {
      double upright = Math.abs(flight.heading().dotProduct(up));
      drawGround(shot, flight, below + Math.max(0.2, upright * scale * (middle - foot)));
    }
    if (!stopped) {
      drawArrows(shot, plane, flight);
    }
  }

  /** From 0 to 1, over the while after a stage is dropped in which the view closes in. */
  private double settled(double since) {
    return PathView.eased(since / (0.08 * ascent.rocket().burnout()));
  }

  private double framedFoot(int lowest, double time) {
    return IntStream.range(0, Math.min(lowest, ascent.rocket().stages().size() - 1))
        .mapToDouble(
            i -> (model.foot(i + 1) - model.foot(i)) * settled(time - ascent.rocket().burnout(i)))
        .sum();
  }

  private static double compressed(double metres, double near) {
    return 0.7 * Math.log1p(metres / near);
  }

  private void drawGround(Shot shot, Flight flight, double below) {
    Vector3D top = CENTRE.add(new Vector3D(0, -below, 0));
    Hardware ground = new Hardware(shot.space().in(RocketModel.placed(Vector3D.PLUS_J, 1, 0, top)));
    ground
        .sketch()
        .matte(
            Mesh.DRUM,
            Placement.IDENTITY
                .stretched(new Vector3D(3.2, 3.2, 0.05))
                .at(RocketModel.along(-0.125)),
            PathView.GRASS);
    double aside = compressed(Math.abs(flight.place().getX()), 4 * TOWER);
    if (aside < 1 && flight.place().getY() > -Earth.RADIUS) {
      Hardware pad = ground.in(Placement.IDENTITY.at(new Vector3D(aside, 0, 0)));
      pad.block(new Vector3D(1.1, 0.8, 0.1), new Vector3D(0, 0, -0.05), Finish.RUBBER);
      for (int level = 0; level < 8; level++) {
        Vector3D low = new Vector3D(0.36 + 0.12 * (level % 2), -0.25, 0.22 * level);
        pad.rod(
            low, new Vector3D(0.84 - low.getX(), -0.25, low.getZ() + 0.22), 0.008, Finish.STEEL);
      }
      for (double leg : new double[] {0.36, 0.48}) {
        pad.rod(new Vector3D(leg, -0.25, 0), new Vector3D(leg, -0.25, 1.76), 0.013, Finish.STEEL);
      }
    }
  }

  /** The forces share one scale, and stand beside the rocket so that they do not hide it. */
  private void drawArrows(Shot shot, Sketch plane, Flight flight) {
    Vector3D push = flight.heading().scalarMultiply(flight.thrust() / flight.mass());
    Vector3D gravity = ascent.world().gravity(flight.place());
    Vector3D right = flight.heading().crossProduct(Vector3D.PLUS_K);
    Vector3D side = right.scalarMultiply(right.dotProduct(gravity) < -1e-3 ? -0.62 : 0.62);
    double scale = 1 / Math.max(2 * World.G, push.getNorm());
    Hardware arrows = new Hardware(plane);
    arrows.loadOnPoint(shot, "thrust", side, push.scalarMultiply(scale), Meaning.FORCE);
    arrows.loadOnPoint(shot, "weight", side, gravity.scalarMultiply(scale), Meaning.FORCE);
    double share = Math.sqrt(flight.speed() / ascent.rocket().ideal());
    Vector3D velocity = Vectors.direction(flight.velocity()).scalarMultiply(share);
    // Where it points at the rocket it starts further off, so that its point comes no nearer.
    double inward = Math.max(0, velocity.dotProduct(side) / side.getNormSq());
    arrows.load(shot, "v", side.scalarMultiply(-1.1 - inward), velocity, Meaning.HERPOLHODE);
  }
}
