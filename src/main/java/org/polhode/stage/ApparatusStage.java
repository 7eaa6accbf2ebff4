package org.polhode.stage;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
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
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.stage.kit.SpaceAxes;
import org.polhode.stage.kit.Stage;
import org.polhode.system.ApparatusLayers;

/** Shows a mechanism through its {@link Rig}, with the panes and arrows that all have in common. */
final class ApparatusStage implements Stage {
  private final MechanismMotion motion;
  private final Rig rig;

  ApparatusStage(MechanismMotion motion, Rig rig) {
    this.motion = motion;
    this.rig = rig;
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
            Vectors.direction(shot.state().momentumInSpace())
                .scalarMultiply(rig.momentumReach(shot)),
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

  @Override
  public List<Pane> beside(
      Scenario scenario, Stage leader, State followed, State own, Theme theme) {
    Rig leading = leader instanceof ApparatusStage other ? other.rig : rig;
    List<Pane> panes = new ArrayList<>();
    for (Shot shot : leading.shots(scenario, followed, theme)) {
      Vector3D apart = rig.followed(own).subtract(rig.followed(followed));
      Sketch space = shot.space().in(Placement.IDENTITY.at(apart));
      Placement turned = Placement.of(followed.attitude().inverse().times(own.attitude()));
      Sketch body =
          shot.body().in(turned.at(shot.body().placement().own(space.placement().origin())));
      rig.drawBeside(new Shot(scenario, own, space, body, shot.inBody()), leading, shot);
      panes.add(rig.pane(shot, ""));
    }
    return panes;
  }
}
