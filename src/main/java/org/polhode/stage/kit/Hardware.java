package org.polhode.stage.kit;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.math.Attitude;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Mesh;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.system.ApparatusLayers;

/** The pieces that apparatus is built from, drawn in one sketch's axes. */
public record Hardware(Sketch sketch) {
  /** The height of the floor. */
  public static final double FLOOR = -1.3;

  private static final Mesh RING = Mesh.tube(0.9);
  private static final int COIL_POINTS = 200;

  /** A mark that turns faster than this on screen, in rad/s, would strobe, and is left off. */
  private static final double FASTEST_MARK = 45;

  /** A load shorter than this is left out. */
  private static final double SLIGHT = 0.03;

  public Hardware in(Placement axes) {
    return new Hardware(sketch.in(axes));
  }

  Hardware turned(Attitude turn) {
    return in(Placement.of(turn));
  }

  public Hardware turned(Vector3D axis, double angle) {
    return turned(Attitude.about(axis, angle));
  }

  private void piece(Mesh mesh, Placement placement, Finish finish) {
    sketch.surface(mesh, placement, sketch.theme().of(finish));
  }

  public void rod(Vector3D from, Vector3D to, double radius, Finish finish) {
    Placement along =
        Placement.facing(to.subtract(from))
            .stretched(new Vector3D(2 * radius, 2 * radius, from.distance(to)));
    piece(
        radius > 0.2 ? Mesh.DRUM : radius > 0.05 ? Mesh.CYLINDER : Mesh.WIRE,
        along.at(new Vector3D(0.5, from, 0.5, to)),
        finish);
  }

  /** A cylinder along z between two heights. */
  public void drum(double bottom, double top, double radius, Finish finish) {
    rod(new Vector3D(0, 0, bottom), new Vector3D(0, 0, top), radius, finish);
  }

  /** A cone along z, from its base to its point. */
  public void cone(double base, double point, double radius, Finish finish) {
    piece(
        Mesh.FUNNEL,
        Placement.facing(new Vector3D(0, 0, point - base))
            .stretched(new Vector3D(2 * radius, 2 * radius, Math.abs(point - base)))
            .at(new Vector3D(0, 0, (base + point) / 2)),
        finish);
  }

  public void block(Vector3D size, Vector3D centre, Finish finish) {
    piece(Mesh.BOX, Placement.IDENTITY.stretched(size).at(centre), finish);
  }

  public void ball(Vector3D centre, double radius, Finish finish) {
    piece(Mesh.BEAD, Placement.IDENTITY.scaled(2 * radius).at(centre), finish);
  }

  /** A gimbal: a flat ring about the origin. */
  public void ring(Vector3D normal, double radius, Finish finish) {
    piece(
        RING,
        Placement.facing(normal).stretched(new Vector3D(2 * radius, 2 * radius, 0.1)),
        finish);
  }

  /** A post from a foot on the floor up to a height. */
  public void stand(double top) {
    drum(FLOOR, FLOOR + 0.07, 0.42, Finish.RUBBER);
    drum(FLOOR, top, 0.055, Finish.STEEL);
  }

  /** A wheel about z, marked so that its turning shows unless that is too fast to follow. */
  public void wheel(double radius, double thickness, double rateOnScreen) {
    drum(-thickness / 2, thickness / 2, radius, Finish.BRASS);
    drum(-0.8 * thickness, 0.8 * thickness, 0.16 * radius, Finish.STEEL);
    if (Math.abs(rateOnScreen) < FASTEST_MARK) {
      block(
          new Vector3D(0.72 * radius, 0.13 * radius, thickness + 0.008),
          new Vector3D(0.645 * radius, 0, 0),
          Finish.PAINT);
    } else {
      piece(
          RING,
          Placement.IDENTITY.stretched(new Vector3D(1.5 * radius, 1.5 * radius, thickness + 0.008)),
          Finish.PAINT);
    }
  }

  public void spring(Vector3D from, Vector3D to, double radius, int turns) {
    Placement along =
        Placement.facing(to.distance(from) > 0 ? to.subtract(from) : Vector3D.PLUS_I)
            .stretched(new Vector3D(radius, radius, from.distance(to)))
            .at(from);
    Points coil =
        Points.of(
            COIL_POINTS + 1,
            i -> {
              double share = (double) i / COIL_POINTS;
              double width = Math.min(1, 12 * Math.min(share, 1 - share));
              return new Vector3D(2 * Math.PI * turns * share, 0)
                  .scalarMultiply(width)
                  .add(new Vector3D(0, 0, share));
            });
    // A middle grey shows against dark parts and pale ones, in every theme.
    sketch.guide(
        coil, along, sketch.theme().muted().mixed(sketch.theme().of(Finish.PAPER), 0.3), 2);
  }

  /** One of several loads on a point. They stand off it, so that two are not read as one arrow. */
  public void loadOnPoint(Shot shot, String name, Vector3D at, Vector3D vector, Meaning meaning) {
    if (shot.unfolds(ApparatusLayers.FORCES) && vector.getNorm() > SLIGHT) {
      sketch.dots(Points.of(List.of(at)), sketch.theme().ink(), 7);
      load(shot, name, at.add(0.11, vector.normalize()), vector, meaning);
    }
  }

  /** A force or torque, if those are shown. Its length is capped, so that it stays in view. */
  public void load(Shot shot, String name, Vector3D at, Vector3D vector, Meaning meaning) {
    if (shot.unfolds(ApparatusLayers.FORCES) && vector.getNorm() > SLIGHT) {
      Vector3D shown = vector.scalarMultiply(Math.min(1, 1.3 / vector.getNorm()));
      sketch.in(Placement.IDENTITY.at(at)).labelledArrow(name, shown, 0.018, shot.colour(meaning));
    }
  }
}
