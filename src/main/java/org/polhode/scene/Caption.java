package org.polhode.scene;

/**
 * A line of text, placed in a picture.
 *
 * @param at the middle of its height, at its left end, centre or right end
 * @param size the type size in pixels
 * @param backed whether it stands on a strip of the background, which hides what is behind it
 */
public record Caption(
    String text, Spot at, Align align, double size, boolean bold, Colour colour, boolean backed) {
  /** With no backing. */
  public Caption(String text, Spot at, Align align, double size, boolean bold, Colour colour) {
    this(text, at, align, size, bold, colour, false);
  }

  /** Where a backing lies, given the text's measured width. The lines of a legend just meet. */
  public Area backing(double width) {
    int top = (int) Math.round(at.y() - 0.77 * size);
    return new Area(
        (int) Math.round(left(width) - 0.4 * size),
        top,
        (int) Math.round(width + 0.8 * size),
        (int) Math.round(at.y() + 0.77 * size) - top);
  }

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
