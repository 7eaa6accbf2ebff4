package org.polhode.stage.craft;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Placement;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.SlowedSpin;
import org.polhode.stage.kit.Trail;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.PrecessingEarth;

/**
 * The Earth in the plane of the ecliptic, with the circle that its pole follows among the stars.
 */
final class PrecessingEarthRig implements Rig {
  private static final double GLOBE = 0.75;
  private static final double POLE = 1.45;
  private static final double AXIS = 1.1;

  private final SlowedSpin slowed;
  private final Trail path;

  PrecessingEarthRig(MechanismMotion motion) {
    slowed = new SlowedSpin(motion.mechanism().turningRate(), false);
    double rate = motion.mechanism().scales().slowRate();
    path = new Trail(t -> motion.at(t).momentumInSpace().normalize(), rate, 2 * Math.PI / rate);
  }

  private static PrecessingEarth.Pose pose(State state) {
    return MechanismState.pose(state, PrecessingEarth.Pose.class);
  }

  @Override
  public List<Shot> shots(Scenario scenario, State state, Theme theme) {
    return slowed.shots(scenario, state, theme, pose(state).euler());
  }

  @Override
  public boolean hasGround() {
    return true;
  }

  @Override
  public double reach(Shot shot) {
    return 1.7;
  }

  @Override
  public Vector3D draw(Shot shot) {
    Sketch space = shot.space();
    Theme theme = space.theme();
    Sketch globe =
        shot.body().in(Placement.IDENTITY.stretched(new Vector3D(GLOBE, GLOBE, 0.92 * GLOBE)));
    Globe.draw(globe);
    new Hardware(shot.body()).drum(-AXIS, AXIS, 0.022, Finish.PAPER);
    shot.body().tag("N", new Vector3D(0, 0, AXIS), theme.ink(), -14, 0, 14);
    shot.body().tag("S", new Vector3D(0, 0, -AXIS), theme.ink(), -14, 0, 14);
    if (shot.shows(ApparatusLayers.SPACE)) {
      space.guide(Sketch.CIRCLE, Placement.IDENTITY.scaled(1.2), theme.muted(), 1.6);
      space.guide(Sketch.CIRCLE, Placement.IDENTITY.scaled(1.65), theme.of(Meaning.OMEGA), 2);
      space.key("The Sun and the Moon, spread round their orbits", theme.of(Meaning.OMEGA));
      space.line(Vector3D.ZERO, new Vector3D(0, 0, 1.3), theme.muted(), 1);
    }
    new Hardware(space)
        .load(
            shot,
            "torque",
            Vector3D.ZERO,
            Vectors.direction(pose(shot.state()).torque()).scalarMultiply(1.3),
            Meaning.TORQUE);
    if (shot.shows(ApparatusLayers.PATH)) {
      path.drawBehind(shot.scaled(POLE).space(), shot.time(), shot.colour(Meaning.POLHODE), 2.2);
      space.key("Path of the pole", shot.colour(Meaning.POLHODE));
    }
    return Vector3D.ZERO;
  }
}
