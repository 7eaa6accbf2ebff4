package org.polhode.stage.kit;

import java.util.List;
import java.util.stream.Stream;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.parameter.Meaning;
import org.polhode.parameter.Parameter;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.Viewpoint;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.scene.Theme;

/**
 * What one pane is to show of a rotation.
 *
 * @param space draws in space axes
 * @param body draws in the body's own axes
 * @param inBody whether the camera rides on the body
 */
public record Shot(Scenario scenario, State state, Sketch space, Sketch body, boolean inBody) {

  public static Shot of(Scenario scenario, State state, Theme theme, boolean inBody) {
    Sketch pane = new Sketch(theme, Stage.camera(scenario));
    return inBody
        ? new Shot(scenario, state, pane.in(Placement.of(state.attitude().inverse())), pane, true)
        : new Shot(scenario, state, pane, pane.in(Placement.of(state.attitude())), false);
  }

  /** One for each pane that the scenario's frame of reference asks for. */
  public static List<Shot> all(Scenario scenario, State state, Theme theme) {
    Viewpoint viewpoint = scenario.get(Keys.FRAME);
    return (viewpoint == Viewpoint.BOTH
            ? Stream.of(false, true)
            : Stream.of(viewpoint == Viewpoint.BODY))
        .map(inBody -> of(scenario, state, theme, inBody))
        .toList();
  }

  public String frameName() {
    return inBody ? "Body frame" : "Space frame";
  }

  public String frameNote() {
    return inBody ? "As seen riding on the body" : "As seen from outside";
  }

  /** How fast the body seems to turn, in radians for each second of play. */
  public double spinOnScreen() {
    return inBody ? 0 : state.omega().getNorm() * scenario.speed();
  }

  public boolean shows(Parameter<Boolean> layer) {
    return scenario.get(layer);
  }

  /** Whether a layer that gives away what is to come is shown. A lesson's question hides those. */
  public boolean foretells(Parameter<Boolean> layer) {
    return shows(layer) && !scenario.get(Keys.CONCEALED);
  }

  /** Whether a layer that tells of the present is shown. A question hides those until play. */
  public boolean unfolds(Parameter<Boolean> layer) {
    return foretells(layer) || (shows(layer) && time() > scenario.get(Keys.TIME));
  }

  public double time() {
    return state.time();
  }

  public Colour colour(Meaning meaning) {
    return space.theme().of(meaning);
  }

  /** The same shot, with the camera fixed in a frame that has this attitude in space. */
  public Shot seenFrom(Attitude frame) {
    Sketch turned = space.in(Placement.of(frame.inverse()));
    return new Shot(scenario, state, turned, turned.in(Placement.of(state.attitude())), inBody);
  }

  /** The same shot with every length multiplied. */
  public Shot scaled(double by) {
    Placement scale = Placement.IDENTITY.scaled(by);
    return new Shot(scenario, state, space.in(scale), body.in(scale), inBody);
  }

  /** Whether a term with this meaning is being pointed at. */
  public boolean lights(Meaning meaning) {
    return scenario.settings().find(Keys.LIT).filter(meaning::equals).isPresent();
  }
}
