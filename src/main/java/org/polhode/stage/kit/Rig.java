package org.polhode.stage.kit;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.State;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Pane;
import org.polhode.scene.Theme;

/** How one mechanism's apparatus looks. */
public interface Rig {
  /** Draws the apparatus, and returns the point that its ω and L are drawn from. */
  Vector3D draw(Shot shot);

  /**
   * Draws a twin. A rig that fits its scale to its run takes the scale of the {@code leader}
   * instead, which is of its own class and is showing {@code followed}.
   */
  default void drawBeside(Shot shot, Rig leader, Shot followed) {
    draw(shot);
  }

  /** One for each pane that it is drawn in. */
  default List<Shot> shots(Scenario scenario, State state, Theme theme) {
    return Shot.all(scenario, state, theme);
  }

  /** A shot that has been drawn, under its heading. */
  default Pane pane(Shot shot, String note) {
    return shot.space().pane(shot.frameName(), note, Optional.empty());
  }

  /** How far the camera has moved to follow it, in space axes and the lengths that are drawn. */
  default Vector3D followed(State state) {
    return Vector3D.ZERO;
  }

  /** Diagrams to set beside it. */
  default List<Pane> diagrams(Scenario scenario, Theme theme) {
    return List.of();
  }

  /** The length of the arrow of L. */
  default double reach(Shot shot) {
    return hasGround() ? 0.8 : 1.68;
  }

  /** The same for L alone, where its size matters: an L of nearly nothing has no direction. */
  default double momentumReach(Shot shot) {
    return reach(shot);
  }

  /** Whether the floor shows X and Y; a rig may name those directions itself. */
  default boolean showsFloorAxes() {
    return true;
  }

  /** Whether it brings its own ground, in place of the usual floor. */
  default boolean hasGround() {
    return false;
  }
}
