package org.polhode.stage.craft;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Placement;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.SlowedSpin;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.FlexibleTube;

/** Two disks on a tube, with the cone that their axis sweeps. */
final class FlexibleTubeRig implements Rig {
  private static final double REACH = 1.35;
  private static final int LINKS = 6;

  /** The most that an antenna's tip is drawn turned, in rad. */
  private static final double BEND = 0.6;

  private final SlowedSpin slowed;

  FlexibleTubeRig(MechanismMotion motion) {
    slowed = new SlowedSpin(motion.mechanism().turningRate(), true);
  }

  private static Vector3D euler(State state) {
    return MechanismState.pose(state, FlexibleTube.Pose.class).euler();
  }

  @Override
  public List<Shot> shots(Scenario scenario, State state, Theme theme) {
    return slowed.shots(scenario, state, theme, euler(state));
  }

  @Override
  public Vector3D draw(Shot shot) {
    Hardware body = new Hardware(shot.body());
    body.drum(-0.68, 0.68, 0.17, Finish.STEEL);
    body.drum(0, REACH, 0.012, Finish.STEEL);
    for (int side : new int[] {1, -1}) {
      body.in(Placement.IDENTITY.at(new Vector3D(0, 0, 0.68 * side))).wheel(0.68, 0.05, 0);
    }
    MechanismState.pose(shot.state(), FlexibleTube.Pose.class)
        .whip()
        .ifPresent(swing -> antennas(shot, swing));
    if (shot.foretells(ApparatusLayers.PATH)) {
      double tilt = euler(shot.state()).getY();
      Placement circle =
          Placement.IDENTITY
              .scaled(REACH * Math.sin(tilt) + 1e-6)
              .at(new Vector3D(0, 0, REACH * Math.cos(tilt)));
      shot.space().in(circle).curve(Sketch.CIRCLE, shot.colour(Meaning.POLHODE), 2, i -> 1);
      shot.space().key("Path of the axis", shot.colour(Meaning.POLHODE));
    }
    return Vector3D.ZERO;
  }

  /** Four whips, each bent along the axis as it passes the side towards which L leans. */
  private static void antennas(Shot shot, double swing) {
    Hardware body = new Hardware(shot.body());
    double lean =
        shot.body().placement().own(shot.space().placement().point(Vector3D.PLUS_K)).getAlpha();
    for (int whip = 0; whip < 4; whip++) {
      Hardware root = body.turned(Vector3D.PLUS_K, whip * Math.PI / 2);
      double bend = BEND * swing * Math.cos(whip * Math.PI / 2 - lean);
      Vector3D from = new Vector3D(0.15, 0, 0);
      for (int link = 1; link <= LINKS; link++) {
        Vector3D to =
            from.add(
                1.2 / LINKS, new Vector3D(0, bend * (1 - Math.pow(1 - (link - 0.5) / LINKS, 3))));
        root.rod(from, to, 0.012, Finish.STEEL);
        from = to;
      }
      root.ball(from, 0.035, Finish.PAINT);
    }
    shot.space().key("The antennas' bend is not to scale", shot.space().theme().muted());
  }
}
