package org.polhode.scene;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The primitives: all that a renderer knows. Widths and offsets are in logical pixels. */
public sealed interface Item {
  Colour colour();

  /**
   * A lit solid if its colour is opaque; otherwise glass, seen from both sides.
   *
   * @param glow the share of a solid's colour that does not depend on the lamps
   * @param matte whether a solid has no highlight
   */
  record Surface(Mesh mesh, Placement placement, Colour colour, double glow, boolean matte)
      implements Item {
    /** With a highlight. */
    public Surface(Mesh mesh, Placement placement, Colour colour, double glow) {
      this(mesh, placement, colour, glow, false);
    }

    /** Whether it is part of a body or an apparatus, and not glass or a marker such as an arrow. */
    public boolean isMatter() {
      return colour.isOpaque() && glow == 0;
    }
  }

  /**
   * A flat, unlit layer of thin paint, such as a shadow.
   *
   * @param opacity at each vertex, by index
   */
  record Wash(Mesh mesh, Placement placement, Colour colour, IntToDoubleFunction opacity)
      implements Item {
    public float[] opacities() {
      float[] all = new float[mesh.positions().count()];
      for (int i = 0; i < all.length; i++) {
        all[i] = (float) opacity.applyAsDouble(i);
      }
      return all;
    }
  }

  /**
   * A line of constant width on screen.
   *
   * @param fade the factor on its opacity at each point, by index
   * @param showsThrough whether it is dimmed, rather than hidden, behind a solid
   */
  record Curve(
      Points points,
      Placement placement,
      Colour colour,
      double width,
      IntToDoubleFunction fade,
      boolean showsThrough)
      implements Item {
    /** The opacity of a curve behind a solid, relative to its own. */
    public static final double DIMMED = 0.28;

    /** The share of its distance by which a curve is lifted off a surface that it lies on. */
    public static final float LIFT = 0.002f;

    /** Whether a point must be kept however close its neighbours are: an end, or a dash's edge. */
    public boolean needs(int point) {
      if (point == 0 || point == points.count() - 1) {
        return true;
      }
      double here = fade.applyAsDouble(point);
      return Math.abs(fade.applyAsDouble(point - 1) - here)
              + Math.abs(fade.applyAsDouble(point + 1) - here)
          > 0.5;
    }
  }

  /** Round marks of constant size on screen. Behind a solid they are dimmed. */
  record Dots(Points points, Placement placement, Colour colour, double diameter) implements Item {}

  /**
   * A label beside a point, towards the direction (right, down) on screen.
   *
   * @param onward for a label that may move to keep clear, the step from what it names to its
   *     anchor; zero for one that stays
   */
  record Tag(
      String text,
      Vector3D anchor,
      Colour colour,
      double right,
      double down,
      double size,
      Vector3D onward)
      implements Item {
    public Tag(
        String text, Vector3D anchor, Colour colour, double right, double down, double size) {
      this(text, anchor, colour, right, down, size, Vector3D.ZERO);
    }

    boolean mayMove() {
      return onward.getNormInf() > 0;
    }
  }
}
