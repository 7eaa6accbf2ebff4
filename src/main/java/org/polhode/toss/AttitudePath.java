package org.polhode.toss;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/** The attitude that an ω in body axes leads to, over a stretch of a recording. */
public final class AttitudePath {
  /** Half the distance between the two Gauss points of a step, as a share of it. */
  private static final double GAUSS = Math.sqrt(3) / 6;

  private final Recording recording;
  private final int from;
  private final DoubleFunction<Vector3D> omega;
  private final Attitude[] atSamples;

  /** The body's axes are those of space at sample {@code from}. */
  AttitudePath(Recording recording, int from, int to, DoubleFunction<Vector3D> omega) {
    this.recording = recording;
    this.from = from;
    this.omega = omega;
    atSamples = new Attitude[to - from + 1];
    atSamples[0] = Attitude.IDENTITY;
    for (int i = from; i < to; i++) {
      atSamples[i + 1 - from] = onward(i, recording.time(i + 1));
    }
  }

  /** Held beyond the ends of the stretch. */
  public Attitude at(double time) {
    int last = from + atSamples.length - 1;
    double within = Math.max(recording.time(from), Math.min(recording.time(last), time));
    return onward(recording.before(within), within);
  }

  /** One step of Magnus's fourth-order method. */
  private Attitude onward(int sample, double time) {
    double step = time - recording.time(sample);
    Vector3D early = omega.apply(time - (0.5 + GAUSS) * step);
    Vector3D late = omega.apply(time - (0.5 - GAUSS) * step);
    Vector3D turn =
        Vectors.combine(
            step / 2, early, step / 2, late, GAUSS / 2 * step * step, Vectors.cross(early, late));
    return atSamples[sample - from].times(Attitude.about(Vectors.direction(turn), turn.getNorm()));
  }
}
