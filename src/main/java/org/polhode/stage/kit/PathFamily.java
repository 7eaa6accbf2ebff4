package org.polhode.stage.kit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Inertia;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scenario.Keys;
import org.polhode.scene.Colour;
import org.polhode.scene.Points;
import org.polhode.system.Polhode;

/**
 * Every way that L can move through a body, as paths on the unit sphere: loops about the two stable
 * axes, parted by the separatrices, which cross at the middle axis.
 */
public final class PathFamily {
  private static final int LOOPS = 9;
  private static final int POINTS = 160;
  private static final int DASH_POINTS = 384;

  private final Inertia inertia;
  private final List<Integer> order;

  /** The angle from the least axis to the separatrices, in the plane of the two stable axes. */
  private final double divide;

  private final Map<Meaning, Placed> placed = new EnumMap<>(Meaning.class);

  private record Placed(List<Points> loops, List<Points> separatrices) {}

  public PathFamily(Inertia inertia) {
    this.inertia = inertia;
    order = inertia.ascending();
    divide =
        Math.atan2(
            Math.sqrt((moment(1) - moment(0)) / moment(0)),
            Math.sqrt((moment(2) - moment(1)) / moment(2)));
  }

  private double moment(int rank) {
    return inertia.moment(order.get(rank));
  }

  private Vector3D axis(int rank) {
    return inertia.axis(order.get(rank));
  }

  private boolean isSymmetric() {
    return moment(0) == moment(1) || moment(1) == moment(2);
  }

  /**
   * Draws the family in the body.
   *
   * @param onto carries a point of the unit sphere to the surface; always the same for one meaning
   */
  public void draw(Shot shot, UnaryOperator<Vector3D> onto, Meaning meaning) {
    Placed curves =
        placed.computeIfAbsent(meaning, key -> new Placed(loops(onto), separatrices(onto)));
    Sketch body = shot.body();
    curves.loops.forEach(loop -> body.guideOnSurface(loop, shot.colour(meaning).faded(0.5), 1.1));
    for (Points separatrix : curves.separatrices) {
      body.curve(separatrix, shot.colour(Meaning.SEPARATRIX), 2, Sketch.DASHED);
      body.key("Separatrix (dashed)", shot.colour(Meaning.SEPARATRIX));
    }
    for (int rank = 0; rank < 3; rank++) {
      boolean alone = rank == 1 ? !isSymmetric() : moment(rank) != moment(1);
      // A line has no L along itself.
      boolean reached = rank > 0 || !inertia.isLine();
      for (int side = -1; alone && reached && side <= 1; side += 2) {
        drawPole(shot, onto.apply(axis(rank).scalarMultiply(side)), rank);
      }
    }
  }

  private void drawPole(Shot shot, Vector3D pole, int rank) {
    Colour colour = shot.colour(Meaning.axis(order.get(rank)));
    // Lifted, or the surface would cut it in half where it is seen aslant.
    shot.body().dots(Points.of(List.of(pole.scalarMultiply(1.025))), colour, 9);
    if (shot.body().facesEye(pole) && !shot.scenario().get(Keys.CONCEALED)) {
      shot.body().tag(rank == 1 ? "unstable" : "stable", pole, colour, 0, rank == 2 ? 16 : -16, 12);
    }
  }

  private Vector3D meridian(double angle) {
    return new Vector3D(Math.cos(angle), axis(0), Math.sin(angle), axis(2));
  }

  private List<Points> loops(UnaryOperator<Vector3D> onto) {
    List<Points> loops = new ArrayList<>();
    for (double pole : new double[] {0, Math.PI / 2}) {
      double width = divide - pole;
      long count =
          width == 0 ? 0 : Math.max(2, Math.round(LOOPS * Math.abs(width) / (Math.PI / 2)));
      for (int n = 1; n <= count; n++) {
        Vector3D start =
            inertia.angularVelocity(
                meridian(pole + width * n / (count + 0.6)).scalarMultiply(moment(0)));
        for (Polhode path : Polhode.through(inertia, start).stream().toList()) {
          IntFunction<Vector3D> point =
              i -> Vectors.direction(inertia.momentum(path.along((double) i / POINTS)));
          loops.add(Points.of(POINTS + 1, i -> onto.apply(point.apply(i))));
          loops.add(Points.of(POINTS + 1, i -> onto.apply(point.apply(i).negate())));
        }
      }
    }
    return loops;
  }

  /** Two great circles through the middle axis. */
  private List<Points> separatrices(UnaryOperator<Vector3D> onto) {
    return DoubleStream.of(divide, -divide)
        .filter(angle -> !isSymmetric())
        .mapToObj(
            angle ->
                Points.of(
                    DASH_POINTS + 1,
                    i -> {
                      double turn = 2 * Math.PI * i / DASH_POINTS;
                      return onto.apply(
                          new Vector3D(Math.cos(turn), axis(1), Math.sin(turn), meridian(angle)));
                    }))
        .toList();
  }
}
