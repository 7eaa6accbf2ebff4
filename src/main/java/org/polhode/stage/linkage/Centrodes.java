package org.polhode.stage.linkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.dynamics.MechanismState;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Points;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.linkage.Pose;

/** The paths of a body's instantaneous centre: in the plane, and in the body, which rolls on it. */
final class Centrodes {
  private static final int SAMPLES = 500;

  private final Points inPlane;
  private final Points inBody;

  /** False where the centre is far off or leaps, and after an impact, which scatters it. */
  private final boolean[] near = new boolean[SAMPLES];

  private final double reach;

  Centrodes(MechanismMotion motion, double until, double reach) {
    this.reach = reach;
    List<Vector3D> plane = new ArrayList<>();
    List<Vector3D> body = new ArrayList<>();
    Arrays.fill(near, true);
    for (int i = 0; i < SAMPLES; i++) {
      Pose pose = MechanismState.pose(motion.at(until * i / (SAMPLES - 1)), Pose.class);
      Vector3D pivot = Parts.flat(pivot(pose).orElse(pose.chosen().centre()));
      if (pivot(pose).isEmpty()
          || pose.history().firstImpact() > 0
          || (i > 0 && pivot.distance(plane.get(i - 1)) > reach / 4)) {
        Arrays.fill(near, Math.max(0, i - 1), Math.min(SAMPLES, i + 2), false);
      }
      plane.add(pivot);
      body.add(Parts.axes(pose.chosen()).own(pivot));
    }
    inPlane = Points.of(plane);
    inBody = Points.of(body);
  }

  private Optional<Vector2D> pivot(Pose pose) {
    return pose.pivot().filter(pivot -> pivot.distance(pose.chosen().centre()) < reach);
  }

  /** {@code plane} draws in metres, and {@code bead} is the radius of the centre's mark. */
  void draw(Shot shot, Sketch plane, Pose pose, double bead) {
    Colour fixed = shot.colour(Meaning.HERPOLHODE);
    Colour moving = shot.colour(Meaning.POLHODE);
    plane.curve(inPlane, fixed, 2.2, i -> near[i] ? 1 : 0);
    plane.in(Parts.axes(pose.chosen())).curve(inBody, moving, 2.6, i -> near[i] ? 1 : 0);
    plane.key("Polhode, fixed in the body", moving);
    plane.key("Herpolhode, fixed in the plane", fixed);
    pivot(pose)
        .map(Parts::flat)
        .ifPresent(
            at -> {
              plane.bead(at, bead, shot.colour(Meaning.OMEGA));
              plane.tagBeyond(
                  "at rest",
                  at,
                  at.subtract(Parts.flat(pose.chosen().centre())),
                  shot.colour(Meaning.OMEGA));
            });
  }
}
