package org.polhode.app.viewmodel;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.StringProperty;
import org.polhode.io.BadInputException;
import org.polhode.parameter.Control;
import org.polhode.parameter.Settings;

/** How the controls of one section change the scenario, and explain a refusal. */
record Editor(
    ScenarioViewModel scenario,
    StringProperty explanation,
    Runnable rescale,
    Consumer<Control.Slider> sweep) {

  /** Returns whether the change was accepted. */
  boolean apply(UnaryOperator<Settings> change) {
    try {
      scenario.edit(change);
      explanation.set("");
      return true;
    } catch (BadInputException e) {
      explanation.set(e.explanation());
      return false;
    }
  }

  /** For a change that may move values far: afterwards, the sliders are scaled afresh. */
  boolean applyAndRescale(UnaryOperator<Settings> change) {
    boolean accepted = apply(change);
    rescale.run();
    return accepted;
  }
}
