package org.polhode.stage.acrobat;

import static org.polhode.stage.kit.Clay.at;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Attitude;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Clay;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.acrobat.Physique;

/** A diver in a swimsuit and cap, in metres, with x forwards, y to the left and z to the head. */
final class Athlete {

  private static final Colour FRONT = Colour.of(0xD8384F);
  private static final Colour BACK = Colour.of(0x2F5DBE);
  private static final Colour CAP = Colour.of(0xF3F0E8);
  private static final Colour GOGGLES = Colour.of(0x1B2A40);

  /** The shoulders are drawn apart, though the model has them on the axis. */
  private static final double BREADTH = 0.185;

  private Athlete() {}

  /** With the left arm at an angle from overhead. */
  static void draw(Sketch sketch, double arm) {
    Clay skin = new Clay(sketch, Clay.SKIN);
    // The suit's two colours show the twist.
    for (int face = -1; face <= 1; face += 2) {
      Clay suit = skin.painted(face > 0 ? FRONT : BACK);
      suit.lump(at(0.008 * face, 0, 0.29), 0.11, 0.17, 0.21);
      suit.lump(at(0.008 * face, 0, 0.12), 0.09, 0.135, 0.24);
      suit.lump(at(0.008 * face, 0, -0.04), 0.108, 0.165, 0.15);
    }
    skin.lump(at(0, 0, 0.43), 0.085, 0.205, 0.08);
    skin.limb(at(0, 0, 0.45), at(0.005, 0, 0.6), 0.047);
    head(skin.in(Placement.IDENTITY.at(at(0.012, 0, 0.65))));
    for (int side = -1; side <= 1; side += 2) {
      leg(skin, side);
      Placement raised = Placement.of(Attitude.about(Vector3D.MINUS_I, side > 0 ? arm : 0));
      arm(skin.in(raised.at(at(0, BREADTH * side, Physique.SHOULDER))));
    }
  }

  private static void head(Clay skin) {
    skin.lump(Vector3D.ZERO, 0.098, 0.086, 0.118);
    skin.lump(at(0.096, 0, -0.015), 0.02, 0.014, 0.026);
    skin.painted(CAP).lump(at(-0.014, 0, 0.028), 0.102, 0.092, 0.102);
    skin.painted(FRONT).lump(at(0.079, 0, -0.06), 0.01, 0.025, 0.008);
    for (int side = -1; side <= 1; side += 2) {
      skin.painted(GOGGLES).lump(at(0.083, 0.035 * side, 0.016), 0.018, 0.028, 0.018);
    }
  }

  private static void leg(Clay skin, int side) {
    Vector3D knee = at(0.008, 0.06 * side, -0.5);
    Vector3D ankle = at(0, 0.042 * side, -0.9);
    skin.muscle(at(0, 0.088 * side, 0.04), at(0.008, 0.06 * side, -0.6), 0.08);
    skin.limb(at(0, 0.075 * side, -0.2), knee, 0.05);
    skin.muscle(at(0, 0.06 * side, -0.44), at(-0.012, 0.044 * side, -0.89), 0.057);
    skin.limb(knee, ankle, 0.033);
    skin.muscle(at(-0.025, 0.042 * side, -0.86), at(0.06, 0.036 * side, -1.1), 0.036);
  }

  /** Along z from the shoulder. */
  private static void arm(Clay skin) {
    skin.ball(Vector3D.ZERO, 0.06);
    skin.muscle(at(0, 0, -0.05), at(0, 0, 0.36), 0.051);
    skin.muscle(at(0, 0, 0.24), at(0, 0, 0.56), 0.042);
    skin.limb(Vector3D.ZERO, at(0, 0, 0.56), 0.028);
    skin.lump(at(0, 0, Physique.ARM - 0.08), 0.02, 0.042, 0.085);
    skin.muscle(at(0, 0, 0.55), at(0.02, -0.06, 0.64), 0.015);
  }
}
