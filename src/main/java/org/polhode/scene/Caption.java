package org.polhode.scene;

/**
 * A line of text, placed in a picture.
 *
 * @param at the middle of its height, at its left end, centre or right end
 * @param size the type size in pixels
 */
public record Caption(String text, Spot at, Align align, double size, boolean bold, Colour colour) {
  /** Which part of the text stands at the given point. */
  public enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  /** The left end of the text, given its measured width. */
  public double left(double width) {
    return at.x() - (align == Align.LEFT ? 0 : align == Align.CENTRE ? width / 2 : width);
  }

  /** Inter's capitals are 0.727 of the type size high. */
  public double baseline() {
    return at.y() + 0.363 * size;
  }
}
