package org.polhode.stage.turning;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.math.Attitude;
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

/** A pendulum over a marked floor. The swing fills the view, so a long wire fades away. */
final class Hall implements Setting {
  private static final double FLOOR = -0.6;
  private static final double LOWEST = FLOOR + 0.3;
  private static final double BOB = 0.11;

  /** The longest wire that is drawn whole, with its gantry. */
  private static final double WIRE = 2.3;

  /** How much of a longer one is drawn, and in how many ever fainter pieces. */
  private static final double STUB = 1.55;

  private static final int PIECES = 16;

  /** The veer in one period that is easy to see, in rad. */
  private static final double PLAIN_VEER = 0.12;

  private static final int MARKS = 72;

  private final TurningFrame frame;
  private final Start start;
  private final double widest;
  private final double drawnLength;
  private final double magnification;

  Hall(TurningFrame frame, boolean magnified) {
    this.frame = frame;
    start = frame.release();
    Field field = frame.field();
    double half = start.topSpeed() / (2 * start.frequency() * start.length());
    double whirl = field.whirls() ? Math.abs(field.rate()) / start.frequency() : 0;
    double swing = 2 * Math.asin(Math.min(1, half * (1 + whirl)));
    // A fast or slanting table can throw the bob out, however small its first swing.
    double thrown = whirl > 1 ? 1.3 : whirl * whirl * Math.cos(field.latitude());
    widest = Math.min(Math.PI, Math.max(1e-4, Math.max(swing, thrown)));
    drawnLength =
        Math.min(1.3 / Math.sin(Math.min(widest, Math.PI / 2)), 1.6 / (1 - Math.cos(widest)));
    // An elliptical swing veers of itself, at Airy's rate, and that is magnified too.
    double veerRate =
        Math.abs(field.floorRate())
            + 0.375 * Math.abs(start.circling()) / Math.pow(start.length(), 2);
    boolean slight =
        !field.whirls()
            && Math.abs(field.floorRate()) > 1e-12
            && frame.swingsInLine()
            && widest < 1;
    magnification =
        magnified && slight ? Setting.magnification(PLAIN_VEER / (veerRate * period())) : 1;
  }

  private double period() {
    return 2 * Math.PI / start.frequency();
  }

  private Vector3D pivot() {
    return new Vector3D(0, 0, LOWEST + drawnLength);
  }

  @Override
  public Vector3D place(Pose pose) {
    return pivot().add(drawnLength, Vectors.direction(turned(pose, pose.position())));
  }

  @Override
  public Vector3D turned(Pose pose, Vector3D vector) {
    return Attitude.about(Vector3D.MINUS_K, (magnification - 1) * pose.veer()).toSpace(vector);
  }

  @Override
  public void draw(Shot shot, Pose pose) {
    Sketch room = shot.body();
    Hardware parts = new Hardware(room);
    Floor.draw(shot, FLOOR, frame.field().whirls());
    if (!frame.field().whirls() && frame.swingsInLine()) {
      protractor(shot, pose);
    }
    Vector3D bob = place(pose);
    Vector3D up = Vectors.direction(pivot().subtract(bob));
    room.surface(
        Mesh.SPHERE, Placement.IDENTITY.scaled(2 * BOB).at(bob), room.theme().of(Finish.BRASS));
    parts.in(Placement.facing(up).at(bob)).cone(-0.08, -0.25, 0.035, Finish.BRASS);
    Floor.shadow(room, bob, FLOOR, BOB);
    if (drawnLength < WIRE) {
      parts.rod(bob, pivot(), 0.008, Finish.STEEL);
      parts.ball(pivot(), 0.05, Finish.STEEL);
      for (int side : new int[] {-1, 1}) {
        // The gantry stands across the swing, or a high one would pass through its beam.
        Vector3D across = new Vector3D(frame.firstAxis() + side * Math.PI / 2, 0);
        Vector3D foot = new Vector3D(0, 0, FLOOR).add(Floor.RADIUS - 0.08, across);
        Vector3D top = Vectors.with(foot, 2, pivot().getZ());
        parts.rod(foot, top, 0.025, Finish.STEEL);
        parts.rod(top, pivot(), 0.025, Finish.STEEL);
        parts.ball(top, 0.04, Finish.STEEL);
      }
    } else {
      for (int piece = 0; piece < PIECES; piece++) {
        Vector3D from = bob.add(STUB * piece / PIECES, up);
        Colour colour = room.theme().ink().faded(1 - Math.pow((double) piece / PIECES, 2));
        room.line(from, from.add(STUB / PIECES, up), colour, 2.2);
      }
    }
  }

  /** Marks round the rim, which read the true veer, and the line of the swing then and now. */
  private void protractor(Shot shot, Pose pose) {
    Sketch dial =
        shot.body()
            .in(
                Placement.of(Attitude.about(Vector3D.PLUS_K, frame.firstAxis()))
                    .at(new Vector3D(0, 0, FLOOR + 0.006)));
    Theme theme = dial.theme();
    double sense = frame.field().floorRate() < 0 ? -1 : 1;
    for (int mark = 0; mark < MARKS; mark++) {
      double angle = 2 * Math.PI * mark / MARKS;
      Vector3D out = new Vector3D(-sense * angle, 0);
      dial.line(
          out.scalarMultiply(mark % 2 == 0 ? 1.46 : 1.51),
          out.scalarMultiply(1.56),
          theme.ink().faded(0.7),
          1.2);
      if (mark % 4 == 0 && mark < MARKS / 2) {
        String reading = Unit.DEGREE.format(angle / magnification, 3);
        dial.tag(reading, out.scalarMultiply(1.35), theme.ink(), 0, 0, 11);
      }
    }
    dial.line(new Vector3D(-1.25, 0, 0), new Vector3D(1.25, 0, 0), theme.ink().faded(0.7), 1.5);
    Colour colour = shot.colour(Meaning.OMEGA);
    Sketch now =
        dial.in(Placement.of(Attitude.about(Vector3D.MINUS_K, magnification * pose.veer())));
    now.line(new Vector3D(-1.56, 0, 0), new Vector3D(1.56, 0, 0), colour, 2);
    now.tagBeyond(
        "Veer " + Unit.DEGREE.formatFixed(Math.abs(pose.veer())),
        new Vector3D(Floor.RADIUS + 0.05, 0, 0),
        Vector3D.PLUS_I,
        colour);
  }

  @Override
  public String caveat() {
    return magnification > 1
        ? "Veer magnified " + Numerals.brief(magnification, 6) + " times; the marks read true"
        : "";
  }

  @Override
  public double floor() {
    return FLOOR;
  }

  @Override
  public double speed() {
    return 2 * start.frequency() * start.length() * Math.sin(widest / 2);
  }

  @Override
  public double reach() {
    return start.length() * Math.sin(Math.min(widest, Math.PI / 2));
  }

  @Override
  public double memory() {
    return (frame.field().whirls() ? 3 : 10) * period();
  }
}
