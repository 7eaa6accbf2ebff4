package org.polhode.stage.craft;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.body.Inertia;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.PathFamily;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.Trail;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.DampedCraft;

/** A satellite with whip aerials. The body frame shows the path of L on the momentum sphere. */
final class DampedCraftRig implements Rig {
  private static final double SPHERE = 1.3;
  private static final double POLHODE = 1.43;

  private final Hull hull;
  private final PathFamily family;
  private final Trail momentum;
  private final Trail polhode;

  DampedCraftRig(MechanismMotion motion) {
    Inertia inertia = motion.body().inertia();
    hull = Hull.of(inertia, 0.85);
    family = new PathFamily(inertia);
    double rate = motion.at(0).omega().getNorm() / 2.5;
    momentum = new Trail(t -> pose(motion.at(t)).momentum().normalize(), rate, Double.MAX_VALUE);
    polhode = new Trail(t -> Vectors.direction(motion.at(t).omega()), rate, Double.MAX_VALUE);
  }

  private static DampedCraft.Pose pose(State state) {
    return MechanismState.pose(state, DampedCraft.Pose.class);
  }

  @Override
  public Vector3D draw(Shot shot) {
    if (shot.inBody() && shot.shows(ApparatusLayers.PATH)) {
      drawSphere(shot.scaled(SPHERE));
      return Vector3D.ZERO;
    }
    Hardware body = new Hardware(shot.body());
    hull.rocket(body, hull.half() + 0.45);
    body.drum(-0.07, 0.07, hull.radius() + 0.03, Finish.BRASS);
    for (int axis = 0; axis < 2; axis++) {
      Vector3D tip = Vectors.axis(axis).scalarMultiply(hull.radius() + 0.55);
      body.rod(tip.negate(), tip, 0.011, Finish.STEEL);
    }
    body.load(
        shot,
        "damper",
        new Vector3D(0, 0, -hull.half() - 0.3),
        pose(shot.state()).drag(),
        Meaning.TORQUE);
    if (shot.shows(ApparatusLayers.PATH) && shot.shows(ApparatusLayers.OMEGA)) {
      polhode.drawBehind(
          shot.scaled(POLHODE).body(), shot.time(), shot.colour(Meaning.POLHODE).faded(0.8), 1.4);
      shot.body().key("Polhode: the path of ω's direction", shot.colour(Meaning.POLHODE));
    }
    return Vector3D.ZERO;
  }

  private void drawSphere(Shot unit) {
    Sketch body = unit.body();
    Colour colour = unit.colour(Meaning.MOMENTUM);
    body.marker(Mesh.SPHERE, Placement.IDENTITY.scaled(2), body.theme().globe());
    family.draw(unit, UnaryOperator.identity(), Meaning.NEUTRAL);
    momentum.drawBehind(body, unit.time(), colour, 1.8);
    body.bead(pose(unit.state()).momentum().normalize(), 0.03, colour);
    body.key("Path of L, on a rigid body's momentum sphere", colour);
  }
}
