package org.polhode.stage.acrobat;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.dynamics.State;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.acrobat.Cat;
import org.polhode.system.kit.UsualLayers;

/** A cat that is seen falling with the camera, the L of each half, and those two tip to tail. */
final class CatRig implements Rig {
  /** From the waist to the centre of each half. */
  private static final double HALF = 0.36;

  private static final double LONGEST_ARROW = 1.25;
  private static final Placement BACK_UP = Placement.of(Attitude.about(Vector3D.PLUS_I, Math.PI));

  /** Where the sum is drawn, and its size beside the arrows on the cat. */
  private static final Placement SUM = Placement.IDENTITY.at(new Vector3D(0.85, 0.9, 0.98));

  private static final double SUM_SIZE = 0.3;
  private static final int SAMPLES = 32;

  /** The length that a unit of L is drawn. */
  private final double scale;

  CatRig(MechanismMotion motion) {
    double finish = ((Cat) motion.mechanism()).finish();
    double most =
        IntStream.range(0, SAMPLES)
            .mapToDouble(i -> pose(motion.at(finish * i / SAMPLES)).front().momentum().getNorm())
            .max()
            .orElseThrow();
    // A straight cat's halves have only the solver's error, which must not be blown up.
    double least = 1e-3 * motion.mechanism().scales().energy() * finish;
    scale = LONGEST_ARROW / Math.max(most, least);
  }

  private static Cat.Pose pose(State state) {
    return MechanismState.pose(state, Cat.Pose.class);
  }

  @Override
  public Vector3D draw(Shot shot) {
    Cat.Pose pose = pose(shot.state());
    Vector3D centre = new Vector3D(HALF * Math.cos(pose.bend()), 0, 0);
    Vector3D waist = centre.subtract(HALF, pose.front().attitude().toSpace(Vector3D.PLUS_I));
    Sketch space = shot.space();
    Tabby.front(space.in(Placement.of(pose.front().attitude()).at(waist).times(BACK_UP)));
    Tabby.rear(space.in(Placement.of(pose.rear().attitude()).at(waist).times(BACK_UP)));
    if (shot.unfolds(UsualLayers.MOMENTUM)) {
      Vector3D front = pose.front().momentum().scalarMultiply(scale);
      Vector3D rear = pose.rear().momentum().scalarMultiply(scale);
      drawHalf(shot, "front", centre, front, Meaning.HERPOLHODE);
      drawHalf(shot, "rear", centre.negate(), rear, Meaning.POLHODE);
      drawSum(shot, front.scalarMultiply(SUM_SIZE), rear.scalarMultiply(SUM_SIZE));
    }
    return Vector3D.ZERO;
  }

  private static void drawHalf(
      Shot shot, String name, Vector3D centre, Vector3D arrow, Meaning meaning) {
    shot.space().key("L of the " + name + " half", shot.colour(meaning));
    if (arrow.getNorm() > HALF) {
      Sketch from = shot.space().in(Placement.IDENTITY.at(centre));
      from.labelledArrow("L " + name, arrow, 0.018, shot.colour(meaning));
      // The head or the haunches often hold the whole arrow, and this shows through them.
      from.curve(Points.of(List.of(Vector3D.ZERO, arrow)), shot.colour(meaning), 3, i -> 1);
    }
  }

  /** The two arrows are set a little apart, or one would hide the other. */
  private static void drawSum(Shot shot, Vector3D front, Vector3D rear) {
    Sketch sum = shot.space().in(SUM);
    Vector3D apart = Vectors.direction(Vectors.cross(Vector3D.PLUS_I, front)).scalarMultiply(0.045);
    Vector3D tail = front.scalarMultiply(-0.5);
    sum.in(Placement.IDENTITY.at(tail.add(apart)))
        .arrow(front, 0.009, shot.colour(Meaning.HERPOLHODE));
    sum.in(Placement.IDENTITY.at(tail.add(front).subtract(apart)))
        .arrow(rear, 0.009, shot.colour(Meaning.POLHODE));
    String size = front.add(rear).getNorm() < 1e-6 ? "L = 0" : "L ≠ 0: solver error";
    sum.tag("Sum: " + size, new Vector3D(0, 0, 0.26), shot.colour(Meaning.MOMENTUM), 0, 0, 14);
  }

  @Override
  public double reach(Shot shot) {
    return 1.6;
  }

  @Override
  public double momentumReach(Shot shot) {
    double length = scale * shot.state().momentumInSpace().getNorm();
    return length < 0.01 ? 0 : Math.min(reach(shot), length);
  }
}
