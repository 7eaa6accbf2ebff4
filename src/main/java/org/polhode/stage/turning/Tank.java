package org.polhode.stage.turning;

import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.turning.Pose;
import org.polhode.system.turning.Start;

/** Liquid in a round tank, whose surface stays square to the rod and whose centre is the bob. */
record Tank(Start start) implements Setting {
  private static final double RADIUS = 1.3;
  private static final double FLOOR = -1.5;
  private static final Colour FUEL = Colour.of(0x2E8BE6);

  /** How far the surface lies below the middle, and the centroid of that cap, in radii. */
  private static final double LEVEL = 0.25;

  private static final double CENTROID = 0.75 * Math.pow(1 + LEVEL, 2) / (2 + LEVEL);
  private static final int ROWS = 10;
  private static final Mesh CAP =
      Mesh.turned(
          IntStream.rangeClosed(0, ROWS)
              .mapToDouble(row -> Math.acos(LEVEL) * row / ROWS)
              .mapToObj(angle -> new Vector3D(Math.sin(angle), 0, -Math.cos(angle)))
              .toList());

  @Override
  public Vector3D place(Pose pose) {
    return Vectors.direction(pose.position()).scalarMultiply(CENTROID * RADIUS);
  }

  @Override
  public void draw(Shot shot, Pose pose) {
    Sketch tank = shot.body();
    Theme theme = tank.theme();
    Hardware parts = new Hardware(tank);
    Placement shell = Placement.IDENTITY.scaled(RADIUS);
    tank.outline(shell, theme.ink());
    for (int seam = 0; seam < 3; seam++) {
      Placement plane = Placement.facing(Vectors.axis(seam)).scaled(RADIUS);
      tank.guide(Sketch.CIRCLE, plane, theme.of(Finish.STEEL).faded(seam == 2 ? 1 : 0.35), 1.5);
    }
    parts.drum(RADIUS - 0.02, RADIUS + 0.1, 0.13, Finish.STEEL);
    parts.drum(FLOOR, -RADIUS, 0.07, Finish.STEEL);
    parts.drum(FLOOR - 0.05, FLOOR, 0.95, Finish.RUBBER);
    for (int leg = 0; leg < 4; leg++) {
      double round = leg * Math.PI / 2;
      Vector3D top = new Vector3D(round, -0.9).scalarMultiply(RADIUS + 0.02);
      parts.rod(top, Vectors.with(top, 2, FLOOR), 0.035, Finish.STEEL);
    }
    Vector3D bob = place(pose);
    Sketch liquid = tank.in(Placement.facing(bob.negate()).scaled(0.99 * RADIUS));
    liquid.surface(CAP, Placement.IDENTITY, FUEL.faded(0.4));
    Placement surface =
        Placement.IDENTITY.scaled(Math.sqrt(1 - LEVEL * LEVEL)).at(new Vector3D(0, 0, -LEVEL));
    liquid.glassDisc(surface, FUEL.mixed(theme.ink(), 0.3), 0.35);
    liquid.guide(Sketch.CIRCLE, surface, FUEL.mixed(theme.ink(), 0.4), 2);
    parts.ball(Vector3D.ZERO, 0.04, Finish.STEEL);
    parts.rod(Vector3D.ZERO, bob, 0.014, Finish.STEEL);
    parts.ball(bob, 0.1, Finish.BRASS);
    parts.load(shot, "weight", bob, new Vector3D(0, 0, -0.5), Meaning.FORCE);
  }

  @Override
  public Vector3D aside() {
    return new Vector3D(1, -1.35, 0);
  }

  @Override
  public double floor() {
    return FLOOR;
  }

  @Override
  public double speed() {
    return start.topSpeed();
  }

  @Override
  public double reach() {
    return start.length();
  }

  @Override
  public double memory() {
    return 5 * Math.PI / start.frequency();
  }
}
