package org.polhode.scene;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A round surface under a broad lamp, with the shadows of the solids above it: dark and sharp where
 * they touch it, and soft where they do not. Arrows and beads are not matter, and cast none.
 */
public enum Ground {
  /** A pool of light, or on a pale background a faint mat, that fades towards its rim. */
  FLOOR,
  /** Only the shadows, for the top of a solid that is drawn anyway. */
  TABLE;

  private static final int SIDE = 40;
  private static final Mesh GRID = Meshes.grid(SIDE - 1);

  /** Up to this height, a solid's shadow is partly sharp. */
  private static final float CONTACT = 0.45f;

  /** Draws it in the plane z = 0 of unstretched axes, under a pane's items. */
  public Item.Wash under(List<Item> items, Placement plane, double radius, Theme theme) {
    Cover cover = cover(items, plane, radius);
    float[] soft = blurred(cover.plain, 2);
    float[] sharp = blurred(cover.weighted, 1);
    DoubleBinaryOperator paint = paint(theme);
    float[] opacity = new float[SIDE * SIDE];
    for (int i = 0; i < opacity.length; i++) {
      double x = 2.0 * (i % SIDE) / (SIDE - 1) - 1;
      double y = 2.0 * Math.floorDiv(i, SIDE) / (SIDE - 1) - 1;
      double shadow = 1 - (1 - 0.7 * deepened(soft[i])) * (1 - 0.9 * deepened(sharp[i]));
      opacity[i] = (float) paint.applyAsDouble(Math.max(0, 1 - x * x - y * y), shadow);
    }
    Colour colour = this == TABLE ? Colour.of(0) : theme.isDark() ? theme.muted() : theme.ink();
    return new Item.Wash(GRID, plane.scaled(2 * radius), colour, i -> opacity[i]);
  }

  /** The opacity, from how far within the rim a point is and how deep in shadow. */
  private DoubleBinaryOperator paint(Theme theme) {
    if (this == TABLE) {
      return (within, shadow) -> 0.6 * shadow * Math.min(1, 10 * within);
    }
    return theme.isDark()
        ? (within, shadow) -> 0.2 * eased(within) * (1 - shadow)
        : (within, shadow) -> eased(within) * (0.04 + 0.3 * shadow);
  }

  /** So that a coin on its edge has a shadow that can be seen. */
  private static double deepened(double cover) {
    return cover * (2 - cover);
  }

  private static double eased(double within) {
    double share = Math.min(1, 1.6 * within);
    return share * share * (3 - 2 * share);
  }

  private static Cover cover(List<Item> items, Placement plane, double radius) {
    Vector3D origin = plane.own(Vector3D.ZERO);
    Placement toPlane =
        new Placement(
            plane.own(Vector3D.PLUS_I).subtract(origin),
            plane.own(Vector3D.PLUS_J).subtract(origin),
            plane.own(Vector3D.PLUS_K).subtract(origin),
            origin);
    float cells = (float) ((SIDE - 1) / (2 * radius));
    Cover cover = new Cover(SIDE, SIDE);
    for (Item item : items) {
      if (item instanceof Item.Surface solid
          && solid.isMatter()
          && toPlane.point(solid.placement().origin()).getZ() > 0) {
        float[] p = solid.mesh().positions().placed(toPlane.times(solid.placement()));
        for (int i = 0; i < p.length; i += 3) {
          p[i] = SIDE / 2f + cells * p[i];
          p[i + 1] = SIDE / 2f + cells * p[i + 1];
          p[i + 2] = Math.max(0, 1 - p[i + 2] / CONTACT);
        }
        cover.add(solid.mesh(), p);
      }
    }
    return cover;
  }

  /** Held to 1, then spread by so many passes of the filter ¼, ½, ¼ each way. */
  private static float[] blurred(float[] cover, int passes) {
    float[] now = new float[cover.length];
    for (int i = 0; i < now.length; i++) {
      now[i] = Math.min(1, cover[i]);
    }
    for (int pass = 0; pass < 2 * passes; pass++) {
      int step = pass % 2 == 0 ? 1 : SIDE;
      float[] next = new float[now.length];
      for (int i = step; i < now.length - step; i++) {
        next[i] = (now[i - step] + 2 * now[i] + now[i + step]) / 4;
      }
      now = next;
    }
    return now;
  }
}
