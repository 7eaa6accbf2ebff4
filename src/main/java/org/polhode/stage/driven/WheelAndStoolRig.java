package org.polhode.stage.driven;

import static org.polhode.stage.kit.Clay.at;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.math.Attitude;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Clay;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.driven.WheelAndStool;
import org.polhode.system.kit.UsualLayers;

/** A seated figure who faces along x and holds a bicycle wheel by both ends of its axle. */
final class WheelAndStoolRig implements Rig {
  private static final double SEAT = -0.35;
  private static final double SHOULDERS = 0.62;
  private static final Vector3D HUB = new Vector3D(0.84, 0, 0.5);
  private static final double WHEEL = 0.52;
  private static final double GRIP = 0.27;
  private static final int SPOKES = 16;
  private static final Mesh TYRE = Mesh.tube(0.88);
  private static final Mesh RIM = Mesh.tube(0.93);

  /** A wheel that turns faster than this on screen, in rad/s, has its spokes drawn faint. */
  private static final double BLUR = 12;

  private final WheelAndStool system;

  WheelAndStoolRig(MechanismMotion motion) {
    system = (WheelAndStool) motion.mechanism();
  }

  @Override
  public Vector3D draw(Shot shot) {
    WheelAndStool.Pose pose = MechanismState.pose(shot.state(), WheelAndStool.Pose.class);
    new Hardware(shot.space()).stand(SEAT - 0.05);
    Hardware turning = new Hardware(shot.body());
    turning.drum(SEAT - 0.09, SEAT, 0.4, Finish.PAINT);
    turning.rod(new Vector3D(0, 0, -1.04), new Vector3D(0.5, 0, -1.04), 0.025, Finish.STEEL);
    turning.rod(new Vector3D(0.5, -0.3, -1.04), new Vector3D(0.5, 0.3, -1.04), 0.025, Finish.STEEL);
    Placement tipped = Placement.of(Attitude.about(Vector3D.PLUS_I, pose.tip())).at(HUB);
    figure(shot.body(), tipped.z());
    wheel(turning.in(tipped), pose, Math.abs(pose.wheelRate()) * shot.scenario().speed());
    if (shot.unfolds(UsualLayers.FORCES) && system.mostMomentum() > 0) {
      arrows(shot, pose, tipped.z());
    }
    return new Vector3D(0, 0, SHOULDERS + 0.3);
  }

  @Override
  public double reach(Shot shot) {
    return 0.8;
  }

  private static void figure(Sketch sketch, Vector3D axle) {
    Clay skin = new Clay(sketch, Clay.SKIN);
    Clay dark = skin.painted(sketch.theme().of(Finish.RUBBER));
    Clay shirt = skin.painted(sketch.theme().of(Finish.SCREEN));
    dark.lump(at(-0.03, 0, SEAT + 0.15), 0.23, 0.28, 0.18);
    new Hardware(sketch)
        .in(Placement.IDENTITY.stretched(at(0.68, 1, 1)).at(at(-0.05, 0, 0)))
        .drum(SEAT + 0.22, SHOULDERS - 0.03, 0.255, Finish.SCREEN);
    shirt.lump(at(-0.05, 0, SHOULDERS - 0.03), 0.175, 0.31, 0.14);
    Vector3D head = at(-0.02, 0, SHOULDERS + 0.34);
    skin.limb(at(-0.04, 0, SHOULDERS), head, 0.065);
    skin.lump(head, 0.17, 0.155, 0.201);
    dark.lump(head.add(at(-0.035, 0, 0.045)), 0.175, 0.168, 0.18);
    skin.ball(head.add(at(0.168, 0, -0.025)), 0.028);
    for (int side : List.of(-1, 1)) {
      dark.ball(head.add(at(0.147, 0.06 * side, 0.025)), 0.018);
      Vector3D knee = at(0.52, 0.18 * side, SEAT + 0.08);
      Vector3D ankle = at(0.45, 0.18 * side, -0.92);
      dark.limb(at(0, 0.14 * side, SEAT + 0.12), knee, 0.115);
      dark.limb(knee, ankle, 0.09);
      skin.painted(sketch.theme().of(Finish.PAPER))
          .lump(ankle.add(at(0.08, 0, -0.04)), 0.17, 0.075, 0.065);
      Vector3D shoulder = at(-0.03, 0.29 * side, SHOULDERS - 0.03);
      Vector3D hand = HUB.add(-side * GRIP, axle);
      // The elbow keeps to its own hand's side of the wheel.
      Vector3D elbow =
          new Vector3D(0.55, shoulder, 0.45, hand)
              .add(at(0, 0.13 * side, 0))
              .add(-0.1 * side, axle);
      shirt.ball(shoulder, 0.075);
      shirt.limb(shoulder, elbow, 0.075);
      skin.limb(elbow, hand, 0.055);
      skin.ball(hand, 0.072);
    }
  }

  private static void wheel(Hardware axle, WheelAndStool.Pose pose, double rateOnScreen) {
    axle.drum(-GRIP - 0.1, GRIP + 0.1, 0.02, Finish.STEEL);
    axle.drum(-0.07, 0.07, 0.052, Finish.STEEL);
    Hardware wheel = axle.turned(Vector3D.PLUS_K, pose.wheelAngle());
    Sketch sketch = wheel.sketch();
    Colour steel = sketch.theme().of(Finish.STEEL);
    sketch.surface(
        TYRE,
        Placement.IDENTITY.stretched(new Vector3D(2 * WHEEL, 2 * WHEEL, 0.065)),
        sketch.theme().of(Finish.RUBBER));
    sketch.surface(
        RIM, Placement.IDENTITY.stretched(new Vector3D(1.78 * WHEEL, 1.78 * WHEEL, 0.05)), steel);
    for (int i = 0; i < SPOKES; i++) {
      double angle = 2 * Math.PI * i / SPOKES;
      sketch.line(
          new Vector3D(angle + 1, 0)
              .scalarMultiply(0.05)
              .add(new Vector3D(0, 0, i % 2 == 0 ? 0.06 : -0.06)),
          new Vector3D(angle, 0).scalarMultiply(0.85 * WHEEL),
          steel.faded(rateOnScreen > BLUR ? 0.6 : 1),
          1.1);
    }
    if (rateOnScreen < 4 * BLUR) {
      wheel.block(new Vector3D(0.07, 0.16, 0.03), new Vector3D(0.7 * WHEEL, 0, 0), Finish.PAINT);
    }
  }

  /** Beside the figure, the two shares of the vertical momentum, laid end to end, and their sum. */
  private void arrows(Shot shot, WheelAndStool.Pose pose, Vector3D axle) {
    double scale = 1.5 / system.mostMomentum();
    Colour wheel = shot.colour(Meaning.POLHODE);
    shot.body()
        .in(Placement.IDENTITY.at(HUB.add(Math.signum(system.spin()) * (GRIP + 0.1), axle)))
        .labelledArrow("H", axle.scalarMultiply(0.7 * scale * system.spin()), 0.018, wheel);
    Sketch space = shot.space();
    Vector3D left = space.leftOfCircle();
    double foot = -0.5 * Math.signum(pose.wheelPart() + pose.stoolPart()) + 0.1;
    double middle = foot + scale * pose.stoolPart();
    double top = middle + scale * pose.wheelPart();
    Colour stool = shot.colour(Meaning.HERPOLHODE);
    Colour both = shot.colour(Meaning.MOMENTUM);
    // They stand close, to fit half a view, so the middle one is named above.
    space.tag(
        "stool",
        bar(space, left.scalarMultiply(-1.4), foot, middle, stool).get(0),
        stool,
        -7,
        14,
        13);
    space.tag(
        "wheel",
        bar(space, left.scalarMultiply(-1.53), middle, top, wheel).get(1),
        wheel,
        0,
        -14,
        13);
    space.tag(
        "both", bar(space, left.scalarMultiply(-1.66), foot, top, both).get(0), both, 5, 14, 13);
    space.key("At right: L about the vertical", both);
  }

  /** Returns its lower end and its upper. */
  private static List<Vector3D> bar(
      Sketch space, Vector3D place, double from, double to, Colour colour) {
    space
        .in(Placement.IDENTITY.at(place.add(from, Vector3D.PLUS_K)))
        .arrow(new Vector3D(0, 0, to - from), 0.018, colour);
    return List.of(
        place.add(Math.min(from, to), Vector3D.PLUS_K),
        place.add(Math.max(from, to), Vector3D.PLUS_K));
  }
}
