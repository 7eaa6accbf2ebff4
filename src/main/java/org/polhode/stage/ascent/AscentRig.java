package org.polhode.stage.ascent;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Unit;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.ascent.Ascent;
import org.polhode.system.ascent.Flight;

/** The whole path in the space frame, and a close view in the body's. */
final class AscentRig implements Rig {
  /** The azimuth of the usual camera, which the plane of flight is set to face. */
  static final double FACING = Settings.EMPTY.get(Keys.AZIMUTH);

  /** The flight's axes in the scene: x to the right and y up. */
  static final Placement UPRIGHT =
      new Placement(
          new Vector3D(FACING + Math.PI / 2, 0),
          Vector3D.PLUS_K,
          new Vector3D(FACING, 0),
          Vector3D.ZERO);

  private final Ascent ascent;
  private final PathView path;
  private final CloseView close;

  AscentRig(MechanismMotion motion) {
    ascent = (Ascent) motion.mechanism();
    RocketModel model = new RocketModel(ascent.rocket());
    Itinerary itinerary = Itinerary.of(ascent, motion);
    path = new PathView(ascent, model, itinerary);
    close = new CloseView(ascent, model, itinerary);
  }

  @Override
  public List<Shot> shots(Scenario scenario, State state, Theme theme) {
    return Shot.all(scenario, state, theme).stream()
        .map(
            shot -> {
              Sketch plane = (shot.inBody() ? shot.body() : shot.space()).in(UPRIGHT);
              return new Shot(
                  scenario, state, plane, plane.in(Placement.of(state.attitude())), shot.inBody());
            })
        .toList();
  }

  @Override
  public Vector3D draw(Shot shot) {
    if (shot.inBody()) {
      close.draw(shot);
    } else {
      path.draw(shot);
    }
    return Vector3D.ZERO;
  }

  @Override
  public void drawBeside(Shot shot, Rig leader, Shot followed) {
    if (shot.inBody()) {
      close.draw(shot);
    } else {
      path.drawBeside(shot, ((AscentRig) leader).path, followed);
    }
  }

  @Override
  public Pane pane(Shot shot, String note) {
    Flight flight = Flight.of(shot.state());
    boolean stopped = ((MechanismState) shot.state()).stopped();
    if (!shot.inBody()) {
      return shot.space()
          .pane("Path", stopped ? note : "To scale, but for the rocket", Optional.empty());
    }
    String reading =
        PathView.length(flight.height()) + " up, at " + Unit.of("m/s").format(flight.speed(), 4);
    return shot.space()
        .pane(
            flight.thrust() > 0 ? "Stage " + (flight.stage() + 1) : "After burnout",
            stopped ? note : reading,
            Optional.empty());
  }

  @Override
  public List<Pane> diagrams(Scenario scenario, Theme theme) {
    return scenario.get(Ascent.BEST_STAGING)
        ? List.of(StagingChart.of(ascent.staging(), theme))
        : List.of();
  }

  @Override
  public boolean hasGround() {
    return true;
  }
}
