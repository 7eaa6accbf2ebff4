package org.polhode.stage.guidance;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Finish;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Mesh;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.stage.kit.Hardware;
import org.polhode.stage.kit.Rig;
import org.polhode.stage.kit.Shot;
import org.polhode.system.guidance.Platform;

/**
 * A platform with three gyros, in three gimbals, in the open bay of a rocket. The small angles are
 * magnified, and the gimbals take whatever angles then join the platform to the vehicle.
 */
final class PlatformRig implements Rig {
  private static final int MAGNIFIED = 10;
  private static final double INNER = 0.66;
  private static final double MIDDLE = 0.8;
  private static final double OUTER = 0.94;

  /** How far along the vehicle each end of its bay is. */
  private static final double BAY = 1.12;

  /** Where each gyro sits, with its output axis as x and its spin as z. */
  private static final List<Placement> SEATS =
      List.of(
          seat(Vector3D.PLUS_J, Vector3D.PLUS_K, 0),
          seat(Vector3D.MINUS_I, Vector3D.PLUS_K, 1),
          seat(Vector3D.PLUS_J, Vector3D.MINUS_I, 2));

  private static Placement seat(Vector3D output, Vector3D spin, int index) {
    return new Placement(
        output,
        Vectors.cross(spin, output),
        spin,
        new Vector3D(2 * Math.PI * index / 3, 0).scalarMultiply(0.31).add(0.2, Vector3D.PLUS_K));
  }

  @Override
  public Vector3D draw(Shot shot) {
    Platform.Pose pose = Platform.pose(shot.state());
    Attitude drawn = Platform.attitude(pose.turn().scalarMultiply(MAGNIFIED));
    Attitude vehicle =
        Attitude.about(Vector3D.PLUS_J, pose.vehicle().getY())
            .times(Attitude.about(Vector3D.PLUS_K, pose.vehicle().getZ()))
            .times(Attitude.about(Vector3D.PLUS_I, pose.vehicle().getX()));
    Hardware platform =
        new Hardware(shot.body()).in(Placement.of(shot.state().attitude().inverse().times(drawn)));
    Vector3D nose = drawn.toBody(vehicle.toSpace(Vector3D.PLUS_I));
    Hardware middle = platform.turned(Vector3D.PLUS_J, Math.atan2(-nose.getZ(), nose.getX()));
    Hardware outer =
        middle.turned(
            Vector3D.PLUS_K, Math.atan2(nose.getY(), Math.hypot(nose.getX(), nose.getZ())));
    gimbal(platform, Vector3D.PLUS_K, Vector3D.PLUS_J, INNER, MIDDLE, Finish.PAPER);
    gimbal(middle, Vector3D.PLUS_I, Vector3D.PLUS_K, MIDDLE, OUTER, Finish.SCREEN);
    gimbal(outer, Vector3D.PLUS_J, Vector3D.PLUS_I, OUTER, BAY, Finish.PAINT);
    platform.drum(-0.03, 0.01, 0.92 * INNER, Finish.STEEL);
    for (int i = 0; i < 3; i++) {
      gyro(
          platform,
          SEATS.get(i),
          MAGNIFIED * Vectors.get(pose.pickoffs(), i),
          shot.colour(Meaning.axis(i)));
      shot.space().key("xyz".charAt(i) + " gyro", shot.colour(Meaning.axis(i)));
    }
    Hardware space = new Hardware(shot.space());
    rocket(space.in(Placement.of(vehicle)).turned(Vector3D.PLUS_J, Math.PI / 2));
    double usual = pose.disturbance().getNorm();
    if (usual > 0) {
      // Upright arrows would reach into the gimbals and out of the view, so they stand aside.
      double upright = Math.abs(pose.disturbance().getZ()) / usual;
      Vector3D above =
          new Vector3D(0, 0, 1.22 - 0.2 * upright).add(-1.3 * upright, shot.space().leftOfCircle());
      space.loadOnPoint(
          shot,
          "disturbance",
          above,
          pose.disturbance().scalarMultiply(0.5 / usual),
          Meaning.TORQUE);
      space.loadOnPoint(
          shot,
          "servo",
          above,
          pose.servo().scalarMultiply(0.5 / Math.max(usual, pose.servo().getNorm() / 1.5)),
          Meaning.TORQUE);
    }
    return Vector3D.ZERO;
  }

  /** A ring, with the pivots and the motor that join it to the next one out. */
  private static void gimbal(
      Hardware frame, Vector3D normal, Vector3D pivot, double radius, double next, Finish finish) {
    frame.ring(normal, radius, finish);
    for (int side : new int[] {1, -1}) {
      frame.rod(
          pivot.scalarMultiply(0.95 * side * radius),
          pivot.scalarMultiply(side * next),
          0.025,
          Finish.STEEL);
    }
    frame.rod(
        pivot.scalarMultiply(next - 0.13), pivot.scalarMultiply(next + 0.04), 0.07, Finish.BRASS);
  }

  /** A rotor in a case that tips about x, between two posts. */
  private static void gyro(Hardware platform, Placement seat, double pickoff, Colour colour) {
    for (int side : new int[] {1, -1}) {
      Vector3D bearing = seat.point(new Vector3D(0.2 * side, 0, 0));
      platform.rod(Vectors.with(bearing, 2, 0), bearing, 0.018, Finish.RUBBER);
    }
    Hardware frame = platform.in(seat).turned(Vector3D.PLUS_I, pickoff);
    frame.rod(new Vector3D(-0.21, 0, 0), new Vector3D(0.21, 0, 0), 0.016, Finish.RUBBER);
    frame.drum(-0.14, 0.14, 0.016, Finish.BRASS);
    frame
        .sketch()
        .marker(
            Mesh.CYLINDER, Placement.IDENTITY.stretched(new Vector3D(0.32, 0.32, 0.08)), colour);
  }

  /** Along z, with a bay that is open but for two spars. */
  private static void rocket(Hardware hull) {
    hull.drum(BAY, BAY + 0.2, 0.3, Finish.PAPER);
    hull.cone(BAY + 0.2, BAY + 0.8, 0.3, Finish.PAINT);
    hull.drum(-BAY - 0.55, -BAY, 0.3, Finish.PAPER);
    hull.cone(-BAY - 0.75, -BAY - 0.3, 0.22, Finish.RUBBER);
    for (int fin = 0; fin < 4; fin++) {
      hull.turned(Vector3D.PLUS_K, fin * Math.PI / 2)
          .block(new Vector3D(0.28, 0.025, 0.34), new Vector3D(0.42, 0, -BAY - 0.42), Finish.PAINT);
    }
    for (int side : new int[] {1, -1}) {
      List<Vector3D> spar =
          List.of(
              new Vector3D(0, 0.28 * side, BAY + 0.08),
              new Vector3D(0, 1.05 * side, 0.5),
              new Vector3D(0, 1.05 * side, -0.5),
              new Vector3D(0, 0.28 * side, -BAY - 0.08));
      for (int i = 1; i < spar.size(); i++) {
        hull.rod(spar.get(i - 1), spar.get(i), 0.018, Finish.STEEL);
      }
    }
  }

  @Override
  public Pane pane(Shot shot, String note) {
    shot.space().key("Small angles × " + MAGNIFIED, shot.space().theme().muted());
    return Rig.super.pane(shot, note);
  }

  @Override
  public double reach(Shot shot) {
    return 1.3;
  }
}
