package org.polhode.stage;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Frame;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Theme;
import org.polhode.system.ApparatusLayers;
import org.polhode.system.DampedCraft;
import org.polhode.system.DespinArms;
import org.polhode.system.FlexibleTube;
import org.polhode.system.GimbalGyro;
import org.polhode.system.Gyrocompass;
import org.polhode.system.HeavyTop;
import org.polhode.system.Missile;
import org.polhode.system.Orbiter;
import org.polhode.system.PrecessingEarth;
import org.polhode.system.RingDamper;
import org.polhode.system.Rocket;
import org.polhode.system.RollingCoin;
import org.polhode.system.SlottedDisk;
import org.polhode.system.SpringDisk;
import org.polhode.system.TableGyro;
import org.polhode.system.ThrownBody;
import org.polhode.system.TwoKicks;
import org.polhode.system.UnbalancedRotor;
import org.polhode.system.YoYo;

/** Shows a mechanism through its {@link Rig}, with the panes and arrows that all have in common. */
final class ApparatusStage implements Stage {
  private final MechanismMotion motion;
  private final Rig rig;

  ApparatusStage(MechanismMotion motion) {
    this.motion = motion;
    rig = rigOf(motion);
  }

  /** One line for each mechanism. */
  private static Rig rigOf(MechanismMotion motion) {
    Map<Class<?>, Function<MechanismMotion, Rig>> rigs =
        Map.ofEntries(
            Map.entry(SpringDisk.class, run -> new SpringDiskRig()),
            Map.entry(ThrownBody.class, ThrownBodyRig::new),
            Map.entry(HeavyTop.class, HeavyTopRig::new),
            Map.entry(RollingCoin.class, RollingCoinRig::new),
            Map.entry(GimbalGyro.class, run -> new GimbalGyroRig()),
            Map.entry(Gyrocompass.class, run -> new GyrocompassRig()),
            Map.entry(TableGyro.class, TableGyroRig::new),
            Map.entry(UnbalancedRotor.class, run -> new UnbalancedRotorRig()),
            Map.entry(SlottedDisk.class, SlottedDiskRig::new),
            Map.entry(DampedCraft.class, DampedCraftRig::new),
            Map.entry(FlexibleTube.class, FlexibleTubeRig::new),
            Map.entry(RingDamper.class, RingDamperRig::new),
            Map.entry(Missile.class, MissileRig::new),
            Map.entry(TwoKicks.class, TwoKicksRig::new),
            Map.entry(YoYo.class, YoYoRig::new),
            Map.entry(DespinArms.class, DespinArmsRig::new),
            Map.entry(Rocket.class, RocketRig::new),
            Map.entry(Orbiter.class, OrbiterRig::new),
            Map.entry(PrecessingEarth.class, EarthRig::new));
    return Objects.requireNonNull(rigs.get(motion.mechanism().getClass())).apply(motion);
  }

  @Override
  public Frame frame(Scenario scenario, State state, Theme theme) {
    List<Pane> panes = new ArrayList<>();
    Set<Frame.Key> legend = new LinkedHashSet<>();
    for (Shot shot : rig.shots(scenario, state, theme)) {
      Sketch from = shot.space().in(Placement.IDENTITY.at(rig.draw(shot)));
      double reach = rig.reach(shot);
      if (shot.shows(ApparatusLayers.MOMENTUM)) {
        from.labelledArrow(
            "L",
            Vectors.direction(shot.state().momentumInSpace()).scalarMultiply(reach),
            0.013,
            shot.colour(Meaning.MOMENTUM));
      }
      if (shot.shows(ApparatusLayers.OMEGA)) {
        from.labelledArrow(
            "ω",
            Vectors.direction(shot.state().omegaInSpace()).scalarMultiply(0.85 * reach),
            0.018,
            shot.colour(Meaning.OMEGA));
      }
      if (shot.shows(ApparatusLayers.SPACE) && !rig.hasGround()) {
        SpaceAxes.draw(shot.space(), !shot.inBody(), rig.showsFloorAxes() ? 2 : 0);
      }
      boolean stopped = state instanceof MechanismState mechanism && mechanism.stopped();
      panes.add(rig.pane(shot, stopped ? motion.ending(state) : shot.frameNote()));
      legend.addAll(shot.space().keys());
    }
    panes.addAll(rig.diagrams(scenario, theme));
    return new Frame(theme, panes, List.copyOf(legend));
  }
}
