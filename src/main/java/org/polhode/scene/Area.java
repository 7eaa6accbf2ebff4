package org.polhode.scene;

/** A rectangle of pixels, from the top left. */
public record Area(int x, int y, int width, int height) {
  public boolean contains(double px, double py) {
    return px >= x && px < x + width && py >= y && py < y + height;
  }
}
