package org.polhode.stage.ascent;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.math.Attitude;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Flame;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.ascent.Booster;
import org.polhode.system.ascent.Launcher;

/**
 * A rocket along z, from the foot of its first stage at 0 to its nose at 1. Each part's size goes
 * as the cube root of its mass, but none is too small to see.
 */
final class RocketModel {
  private static final double SLENDERNESS = 8.5;
  private static final Mesh NOSE =
      Mesh.turned(
          IntStream.rangeClosed(0, 8)
              .mapToDouble(i -> Math.sin(Math.PI * i / 16))
              .mapToObj(z -> new Vector3D(noseRadius(z), 0, z))
              .toList());

  private final Launcher rocket;

  /** Of each stage, and then of the payload. */
  private final List<Double> lengths;

  RocketModel(Launcher rocket) {
    this.rocket = rocket;
    List<Double> sizes =
        Stream.concat(rocket.stages().stream().map(Booster::mass), Stream.of(rocket.payload()))
            .map(mass -> Math.max(0.3, Math.cbrt(mass / rocket.full(0))))
            .toList();
    double whole = sizes.stream().mapToDouble(size -> size).sum();
    lengths = sizes.stream().map(size -> size / whole).toList();
  }

  private static double noseRadius(double z) {
    return z < 0.35 ? 1 : Math.pow(Math.max(0, 1 - Math.pow((z - 0.35) / 0.65, 2)), 0.8);
  }

  /** Where a stage, or the payload, begins. */
  double foot(int part) {
    return lengths.stream().limit(part).mapToDouble(length -> length).sum();
  }

  private double radius(int part) {
    return (0.65 * lengths.get(part) + 0.35 * lengths.get(0)) / SLENDERNESS;
  }

  /** The lowest part that is still aboard while a stage burns, or after the last. */
  int lowest(int stage) {
    return stage > 0 && !rocket.drops(stage - 1) ? stage - 1 : stage;
  }

  /** Everything from one part up. */
  void stack(Sketch axes, int lowest) {
    int top = rocket.stages().size();
    for (int stage = lowest; stage < top; stage++) {
      stage(axes, stage);
    }
    double radius = radius(top);
    axes.surface(
        NOSE,
        Placement.IDENTITY
            .stretched(new Vector3D(radius, radius, lengths.get(top)))
            .at(along(foot(top))),
        axes.theme().of(Finish.PAINT));
    new Hardware(axes).drum(foot(top), foot(top) + 0.012, 1.03 * radius, Finish.BRASS);
  }

  void stage(Sketch axes, int stage) {
    double radius = radius(stage);
    double foot = foot(stage);
    double head = foot(stage + 1);
    double length = head - foot;
    tube(axes, foot + 0.07 * length, head - 0.1 * length, radius, Finish.PAPER);
    tube(axes, foot + 0.55 * length, foot + 0.62 * length, 1.02 * radius, Finish.SCREEN);
    tube(axes, head - 0.1 * length, head, radius(stage + 1), Finish.RUBBER);
    Hardware parts = new Hardware(axes);
    parts.cone(head - 0.1 * length, head, radius, Finish.RUBBER);
    parts.cone(foot, foot + 0.2 * length, 0.75 * radius, Finish.STEEL);
    for (int fin = 0; stage == 0 && fin < 2; fin++) {
      axes.surface(
          Mesh.CONE,
          Placement.of(Attitude.about(Vector3D.PLUS_K, fin * Math.PI / 2))
              .stretched(new Vector3D(4.4 * radius, 0.35 * radius, 0.42 * length))
              .at(along(0.27 * length)),
          axes.theme().of(Finish.PAINT));
    }
  }

  private static void tube(Sketch axes, double from, double to, double radius, Finish finish) {
    axes.surface(
        Mesh.CYLINDER,
        Placement.IDENTITY
            .stretched(new Vector3D(2 * radius, 2 * radius, to - from))
            .at(along((from + to) / 2)),
        axes.theme().of(finish));
  }

  /** The jet, which is cut short where there is little {@code room} above the ground. */
  void flame(Sketch axes, int stage, double room) {
    double radius = radius(stage);
    Flame.draw(axes, along(foot(stage)), radius, Math.min(5.5 * radius, radius + room));
  }

  static Vector3D along(double z) {
    return new Vector3D(0, 0, z);
  }

  /** Axes in a plane of flight whose z lies along a heading, with one height at a point. */
  static Placement placed(Vector3D heading, double scale, double height, Vector3D point) {
    return new Placement(
            Vector3D.PLUS_K.crossProduct(heading), Vector3D.PLUS_K, heading, Vector3D.ZERO)
        .scaled(scale)
        .at(point.subtract(scale * height, heading));
  }
}
