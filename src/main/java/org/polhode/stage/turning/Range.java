package org.polhode.stage.turning;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.dynamics.MechanismMotion;
import org.polhode.math.Numerals;
import org.polhode.math.Unit;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Theme;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Shot;
import org.polhode.stage.kit.Sketch;
import org.polhode.system.turning.Field;
import org.polhode.system.turning.Pose;
import org.polhode.system.turning.Start;
import org.polhode.system.turning.TurningFrame;

/** A free particle's flight over the ground or a turntable, from a tower if it starts high. */
final class Range implements Setting {
  private static final int SAMPLES = 100;
  private static final int STOREYS = 7;

  /** The share of the whole flight's size that a magnified deflection may take. */
  private static final double PLAIN_DEFLECTION = 0.45;

  private final Start start;
  private final boolean turntable;
  private final double span;
  private final double magnification;
  private final double speed;
  private final double reach;
  private final double floor;

  /** The tower stands west (−1) or east (1) of the start, whichever the particle does not go. */
  private final int side;

  /** The point of the ground that is drawn in the middle, and the drawn length of a metre. */
  private final Vector3D middle;

  private final double scale;

  Range(TurningFrame frame, MechanismMotion motion, boolean magnified) {
    start = frame.release();
    Field field = frame.field();
    turntable = field.whirls();
    // Drag slows a fall to g/c.
    double longest = 1.5 * (start.flightTime() + field.damping() * start.height() / Field.G);
    double watched = Math.min(longest, 500 / frame.scales().fastRate());
    span = Math.max(1e-3, Pose.of(motion.at(watched)).time());
    List<Pose> flight =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToObj(i -> Pose.of(motion.at(span * i / SAMPLES)))
            .toList();
    double size = most(flight, pose -> pose.position().distance(start.position()));
    double aside = most(flight, pose -> pose.deflection().getNorm());
    magnification =
        magnified && !turntable && aside > 1e-7 * size
            ? Setting.magnification(PLAIN_DEFLECTION * size / aside)
            : 1;
    Vector3D ends = new Vector3D(0.5, start.position(), 0.5, stretched(flight.get(SAMPLES)));
    side = stretched(flight.get(SAMPLES)).getY() < start.position().getY() - 1e-3 * size ? 1 : -1;
    middle = turntable ? Vector3D.ZERO : Vectors.with(ends, 2, 0);
    speed = most(flight, pose -> Vectors.cross(field.pole(), pose.velocity()).getNorm());
    reach = most(flight, pose -> Vectors.with(stretched(pose).subtract(middle), 2, 0).getNorm());
    double top = most(flight, pose -> Math.abs(pose.position().getZ()));
    scale = Math.min(1.4 / reach, 2.5 / top);
    floor = -0.2 - 0.36 * scale * top;
  }

  private static double most(List<Pose> flight, ToDoubleFunction<Pose> measure) {
    return flight.stream().mapToDouble(measure).reduce(1e-12, Math::max);
  }

  private Vector3D stretched(Pose pose) {
    return pose.position().add(magnification - 1, pose.deflection());
  }

  private Vector3D drawn(Vector3D point) {
    return new Vector3D(0, 0, floor + 0.06).add(scale, point.subtract(middle));
  }

  @Override
  public Vector3D place(Pose pose) {
    return drawn(stretched(pose));
  }

  @Override
  public void draw(Shot shot, Pose pose) {
    Sketch ground = shot.body();
    Theme theme = ground.theme();
    Floor.draw(shot, floor, turntable);
    Vector3D from = drawn(start.position());
    if (from.getZ() > floor + 0.2) {
      tower(new Hardware(ground.in(Placement.IDENTITY.at(Vectors.with(from, 2, floor)))), from);
    }
    Vector3D ball = place(pose);
    ground.surface(Mesh.SPHERE, Placement.IDENTITY.scaled(0.13).at(ball), theme.of(Finish.PAINT));
    Floor.shadow(ground, ball, floor, 0.065);
    Vector3D under = Vectors.with(ball, 2, floor + 0.01);
    if (turntable) {
      ground.line(ball, under, theme.muted(), 1);
      return;
    }
    Vector3D plumb = drawn(pose.position().subtract(pose.deflection()));
    Vector3D foot = Vectors.with(plumb, 2, floor + 0.01);
    ground.line(plumb, foot, theme.ink().faded(0.6), 1.2);
    ground.bead(plumb, 0.025, theme.muted());
    if (under.distance(foot) > 0.02) {
      Colour colour = shot.colour(Meaning.OMEGA);
      ground.line(ball, under, theme.muted().faded(0.5), 1);
      ground.line(foot, under, colour, 2.5);
      String reading = Unit.METRE.format(pose.deflection().getNorm(), 3);
      ground.tag(reading, new Vector3D(0.5, foot, 0.5, under), colour, 0, 16, 14);
    }
  }

  /** It stands beside the start, and holds the particle out on a beam. */
  private void tower(Hardware foot, Vector3D from) {
    double height = from.getZ() - floor;
    double radius = 0.03 + 0.065 * height;
    Hardware tower = foot.in(Placement.IDENTITY.at(new Vector3D(0, side * (radius + 0.14), 0)));
    for (int storey = 0; storey < STOREYS; storey++) {
      double top = height * (storey + 1) / STOREYS;
      double width = radius * (1.15 - 0.05 * storey);
      tower.drum(height * storey / STOREYS, top, width, Finish.PAPER);
      tower.drum(top - 0.02, top + 0.005, 1.17 * width, Finish.BRASS);
    }
    tower.cone(height, height + 1.5 * radius, 0.8 * radius, Finish.SCREEN);
    tower.rod(
        new Vector3D(0, 0, height),
        new Vector3D(0, -side * (radius + 0.14), height),
        0.012,
        Finish.STEEL);
    Sketch sketch = tower.sketch();
    sketch.tagBeyond(
        Unit.METRE.format(start.height(), 4),
        new Vector3D(0, side * radius, height),
        new Vector3D(0, side, 0),
        sketch.theme().muted());
  }

  @Override
  public String caveat() {
    return magnification > 1
        ? "Deflection magnified " + Numerals.brief(magnification, 6) + " times"
        : "";
  }

  @Override
  public Vector3D aside() {
    return new Vector3D(0.75, -1.3, 0);
  }

  @Override
  public double floor() {
    return floor;
  }

  @Override
  public double speed() {
    return speed;
  }

  @Override
  public double reach() {
    return reach;
  }

  @Override
  public double memory() {
    return 5 * span;
  }
}
