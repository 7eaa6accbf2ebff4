package org.polhode.stage.acrobat;

import static org.polhode.stage.kit.Clay.at;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.scene.Colour;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Clay;
import org.polhode.stage.kit.Sketch;

/** The halves of a ginger cat, each drawn from the waist with x forwards and z out of its back. */
final class Tabby {
  private static final Colour GINGER = Colour.of(0xEE9A45);
  private static final Colour STRIPE = Colour.of(0xBC5F22);
  private static final Colour CREAM = Colour.of(0xFFF3E0);
  private static final Colour PINK = Colour.of(0xF0909C);
  private static final Colour IRIS = Colour.of(0x9BD45A);
  private static final Colour PUPIL = Colour.of(0x16181D);
  private static final double GIRTH = 0.24;
  private static final int TAIL_JOINTS = 9;

  private Tabby() {}

  static void front(Sketch sketch) {
    Clay fur = new Clay(sketch, GINGER);
    Clay cream = fur.painted(CREAM);
    fur.ball(Vector3D.ZERO, GIRTH);
    trunk(fur, 1);
    cream.lump(at(0.6, 0, -0.05), 0.19, 0.18, 0.2);
    fur.limb(at(0.55, 0, 0.04), at(0.76, 0, 0.2), 0.165);
    for (int side = -1; side <= 1; side += 2) {
      Vector3D elbow = at(0.5, 0.15 * side, -0.34);
      Vector3D wrist = at(0.57, 0.15 * side, -0.54);
      fur.muscle(at(0.53, 0.16 * side, 0.12), at(0.49, 0.15 * side, -0.45), 0.115);
      fur.limb(elbow, wrist, 0.066);
      paw(cream, wrist.add(at(0.035, 0, -0.05)));
    }
    head(fur.in(Placement.IDENTITY.scaled(1.12).at(at(0.86, 0, 0.29))));
  }

  static void rear(Sketch sketch) {
    Clay fur = new Clay(sketch, GINGER);
    trunk(fur, -1);
    for (int side = -1; side <= 1; side += 2) {
      Vector3D hock = at(-0.64, 0.16 * side, -0.38);
      Vector3D ankle = at(-0.6, 0.16 * side, -0.54);
      fur.lump(at(-0.52, 0.15 * side, -0.07), 0.21, 0.13, 0.26);
      fur.limb(at(-0.5, 0.16 * side, -0.2), hock, 0.072);
      fur.limb(hock, ankle, 0.064);
      paw(fur.painted(CREAM), ankle.add(at(0.04, 0, -0.05)));
    }
    Vector3D joint = at(-0.68, 0, 0.1);
    for (int i = 1; i <= TAIL_JOINTS; i++) {
      double rise = 0.15 + 1.35 * Math.sin(Math.PI * Math.pow((i - 1.0) / TAIL_JOINTS, 1.3));
      Vector3D next = joint.add(0.09, at(-Math.cos(rise), 0, Math.sin(rise)));
      fur.painted(i == TAIL_JOINTS ? CREAM : i % 2 == 0 ? STRIPE : GINGER)
          .limb(joint, next, 0.055 + 0.0006 * i);
      joint = next;
    }
  }

  /** Forwards (1) or backwards (−1) from the waist. */
  private static void trunk(Clay fur, int way) {
    fur.limb(Vector3D.ZERO, at(0.53 * way, 0, 0), GIRTH);
    fur.painted(CREAM).lump(at(0.26 * way, 0, -0.11), 0.36, 0.18, 0.16);
    for (int i = 0; i < 3; i++) {
      fur.painted(STRIPE).lump(at((0.1 + 0.17 * i) * way, 0, 0.03), 0.09, 0.246, 0.226);
    }
  }

  private static void paw(Clay cream, Vector3D centre) {
    cream.lump(centre, 0.105, 0.08, 0.066);
    cream.painted(PINK).lump(centre.add(at(0, 0, -0.05)), 0.05, 0.042, 0.022);
  }

  private static void head(Clay fur) {
    Clay cream = fur.painted(CREAM);
    fur.lump(Vector3D.ZERO, 0.22, 0.25, 0.21);
    fur.painted(PINK).lump(at(0.235, 0, -0.025), 0.02, 0.03, 0.02);
    cream.lump(at(0.15, 0, -0.125), 0.06, 0.06, 0.04);
    for (int stripe = -1; stripe <= 1; stripe++) {
      fur.painted(STRIPE).lump(at(0.02, 0.06 * stripe, 0.045), 0.172, 0.03, 0.17);
    }
    for (int side = -1; side <= 1; side += 2) {
      cream.lump(at(0.18, 0.048 * side, -0.072), 0.06, 0.068, 0.052);
      fur.spike(at(-0.01, 0.13 * side, 0.11), at(0.01, 0.22 * side, 0.36), 0.065, 0.11);
      fur.painted(PINK)
          .spike(at(0.03, 0.135 * side, 0.13), at(0.022, 0.208 * side, 0.325), 0.04, 0.07);
      fur.painted(IRIS).ball(at(0.152, 0.1 * side, 0.04), 0.06);
      fur.painted(PUPIL).lump(at(0.177, 0.111 * side, 0.042), 0.04, 0.036, 0.044);
      cream.ball(at(0.208, 0.12 * side, 0.06), 0.01);
      for (int whisker = -1; whisker <= 1; whisker++) {
        Sketch sketch = fur.sketch();
        sketch.line(
            at(0.21, 0.09 * side, -0.07),
            at(0.22, 0.36 * side, -0.07 + 0.06 * whisker),
            sketch.theme().ink().faded(0.7),
            1);
      }
    }
  }
}
