package org.polhode.scene;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The lamps, which are fixed to the camera, and how glass looks. All in the eye's axes. */
public final class Lighting {
  /** Light that comes from a unit direction. */
  public record Lamp(Vector3D from, double strength) {}

  public static final double AMBIENT = 0.34;

  /** Key, fill and rim. Only the first gives a highlight. */
  public static final List<Lamp> LAMPS =
      List.of(
          new Lamp(new Vector3D(-0.45, -0.7, -0.6).normalize(), 0.66),
          new Lamp(new Vector3D(0.7, 0.2, -0.65).normalize(), 0.24),
          new Lamp(new Vector3D(0.5, -0.55, 0.65).normalize(), 0.22));

  public static final double HIGHLIGHT = 0.36;
  public static final double SHININESS = 16;

  /** A triangle whose corners' opacities add up to no more than this changes no pixel. */
  public static final float UNSEEN = 0.5f / 255;

  private static final Vector3D KEY = LAMPS.get(0).from();
  private static final Vector3D HALFWAY = KEY.add(Vector3D.MINUS_K).normalize();

  private Lighting() {}

  /** The colour {@code 0xRRGGBB} of a solid where its unit normal is (x, y, z). */
  public static int solid(int rgb, double glow, double x, double y, double z) {
    return solid(rgb, glow, false, x, y, z);
  }

  /** The same for a solid that may be matte, and so have no highlight. */
  public static int solid(int rgb, double glow, boolean matte, double x, double y, double z) {
    double light = AMBIENT;
    for (int i = 0; i < LAMPS.size(); i++) {
      Lamp lamp = LAMPS.get(i);
      light += lamp.strength() * positive(dot(lamp.from(), x, y, z));
    }
    double shine = matte ? 0 : 255 * HIGHLIGHT * LAMPS.get(0).strength() * shine(x, y, z);
    light = glow + (1 - glow) * light;
    int lit = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      lit |= Math.min(255, (int) ((rgb >> shift & 0xFF) * light + shine)) << shift;
    }
    return lit;
  }

  /**
   * The opacity of glass at each vertex: clearest face on, dense at its rim, with a highlight.
   *
   * @param positions and {@code normals} as x, y, z in turn; the normals may have any length
   */
  public static float[] glass(double alpha, float[] positions, float[] normals) {
    float[] opacity = new float[positions.length / 3];
    for (int i = 0; i < positions.length; i += 3) {
      double length = length(normals, i);
      double x = normals[i] / length;
      double y = normals[i + 1] / length;
      double z = normals[i + 2] / length;
      double facing =
          (x * positions[i] + y * positions[i + 1] + z * positions[i + 2]) / length(positions, i);
      opacity[i / 3] = (float) glass(alpha, facing, x, y, z);
    }
    return opacity;
  }

  /** The same where the unit normal is (x, y, z), at a cosine of {@code facing} to the ray. */
  public static double glass(double alpha, double facing, double x, double y, double z) {
    double grazing = 1 - Math.abs(facing);
    double density =
        0.5 + 1.9 * grazing * grazing + 0.5 * positive(dot(KEY, x, y, z)) + shine(x, y, z);
    return alpha * density < 0.9 ? alpha * density : 0.9;
  }

  private static double positive(double value) {
    return (value + Math.abs(value)) / 2;
  }

  /** The length of the vector that starts at an index, kept above zero. */
  public static double length(float[] xyz, int at) {
    double x = xyz[at];
    double y = xyz[at + 1];
    double z = xyz[at + 2];
    return Math.sqrt(x * x + y * y + z * z) + 1e-60;
  }

  /** Blinn's highlight, to the 64th power: about as wide as Phong's to {@link #SHININESS}. */
  private static double shine(double x, double y, double z) {
    double shine = positive(dot(HALFWAY, x, y, z));
    for (int i = 0; i < 6; i++) {
      shine *= shine;
    }
    return shine;
  }

  private static double dot(Vector3D v, double x, double y, double z) {
    return v.getX() * x + v.getY() * y + v.getZ() * z;
  }
}
