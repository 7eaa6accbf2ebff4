package org.polhode.stage.top;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Makeup;
import org.polhode.body.Solid;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.BodyModel;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.SpaceAxes;
import org.polhode.stage.kit.Trail;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.ThrownBody;

/**
 * The body on its arc. The whole flight is in view, except that the body frame stays with the body.
 */
final class ThrownBodyRig implements Rig {
  private final BodyModel model;
  private final Trail arc;
  private final Vector3D middle;

  /** The length of a metre. */
  private final double metre;

  private final double radius;

  ThrownBodyRig(MechanismMotion motion) {
    ThrownBody thrown = (ThrownBody) motion.mechanism();
    model = new BodyModel(thrown.body(), Solid.BOX);
    Vector3D apex = thrown.apex();
    double size =
        thrown.body().makeup() instanceof Makeup.Unknown
            ? 0.2 * apex.getZ()
            : model.radiusInMetres();
    metre = 1.65 / (Math.max(apex.getY(), apex.getZ() / 2) + size);
    radius = Math.max(0.2, size * metre);
    middle = new Vector3D(0, apex.getY(), apex.getZ() / 2);
    arc = new Trail(t -> position(motion.at(t)), 6 / thrown.flightTime(), 6 * thrown.flightTime());
  }

  private static Vector3D position(State state) {
    return MechanismState.pose(state, ThrownBody.Pose.class).position();
  }

  @Override
  public boolean hasGround() {
    return true;
  }

  @Override
  public Vector3D draw(Shot shot) {
    Vector3D origin = (shot.inBody() ? position(shot.state()) : middle).scalarMultiply(-metre);
    Vector3D centre = origin.add(metre, position(shot.state()));
    Sketch world = shot.space().in(Placement.IDENTITY.scaled(metre).at(origin));
    model.draw(shot.space().in(Placement.of(shot.state().attitude()).at(centre)), radius);
    if (shot.shows(ApparatusLayers.PATH)) {
      arc.drawBehind(world, shot.time(), shot.colour(Meaning.HERPOLHODE), 2);
      world.key("Path of the centre of mass", shot.colour(Meaning.HERPOLHODE));
    }
    if (shot.shows(ApparatusLayers.SPACE)) {
      SpaceAxes.grid(
          shot.space()
              .in(
                  Placement.IDENTITY.at(
                      origin.add(new Vector3D(0, metre * middle.getY(), -radius)))),
          Vector3D.ZERO);
    }
    new Hardware(shot.space())
        .load(shot, "weight", centre, new Vector3D(0, 0, -0.6), Meaning.FORCE);
    return centre;
  }
}
