package org.polhode.app.view.manual;

import javafx.scene.layout.Region;
import javafx.scene.text.Text;

/** A letter under the dots of a rate. JavaFX sets combining dots beside it, or loses them. */
final class Dotted extends Region {
  private static final String TALL = "θβδλζξbdfhklt";

  private final Text letter;
  private final Text dots;
  private final boolean tall;

  /** From a letter and its combining dot or diaeresis. */
  Dotted(String pair) {
    char base = pair.charAt(0);
    letter = Prose.text(String.valueOf(base));
    dots = Prose.text(pair.charAt(1) == '\u0307' ? "˙" : "¨");
    dots.setManaged(false);
    tall = Character.isUpperCase(base) || TALL.indexOf(base) >= 0;
    setAccessibleText(pair);
    getChildren().addAll(letter, dots);
  }

  @Override
  protected void layoutChildren() {
    letter.relocate(0, 0);
    dots.relocate(
        (letter.getLayoutBounds().getWidth() - dots.getLayoutBounds().getWidth()) / 2,
        tall ? -0.2 * letter.getFont().getSize() : 0);
  }

  @Override
  protected double computePrefWidth(double height) {
    return letter.getLayoutBounds().getWidth();
  }

  @Override
  protected double computePrefHeight(double width) {
    return letter.getLayoutBounds().getHeight();
  }

  @Override
  public double getBaselineOffset() {
    return letter.getBaselineOffset();
  }
}
