package org.polhode.bench;

import java.util.function.IntFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orekit.attitudes.InertiaAxis;
import org.orekit.attitudes.TorqueFree;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.polhode.math.Attitude;
import org.polhode.math.Vectors;

/** Orekit's torque-free body, in Polhode's terms. Its rotations have Polhode's four numbers. */
final class Orekit {
  static final AbsoluteDate EPOCH = AbsoluteDate.ARBITRARY_EPOCH;
  static final Frame SPACE = Frame.getRoot();

  private Orekit() {}

  private static org.hipparchus.geometry.euclidean.threed.Vector3D vector(Vector3D v) {
    return new org.hipparchus.geometry.euclidean.threed.Vector3D(v.toArray());
  }

  static TorqueFree torqueFree(Vector3D moments, Attitude attitude, Vector3D omega) {
    IntFunction<InertiaAxis> axis =
        i -> new InertiaAxis(Vectors.get(moments, i), vector(Vectors.axis(i)));
    return new TorqueFree(
        new org.orekit.attitudes.Attitude(
            EPOCH,
            SPACE,
            new Rotation(attitude.w(), attitude.x(), attitude.y(), attitude.z(), false),
            vector(omega),
            vector(Vector3D.ZERO)),
        new org.orekit.attitudes.Inertia(axis.apply(0), axis.apply(1), axis.apply(2)));
  }

  static ReferenceBenchmark.Answer at(TorqueFree body, double time) {
    org.orekit.attitudes.Attitude found = body.getAttitude(null, EPOCH.shiftedBy(time), SPACE);
    Rotation turn = found.getRotation();
    return new ReferenceBenchmark.Answer(
        new Attitude(turn.getQ0(), turn.getQ1(), turn.getQ2(), turn.getQ3()),
        new Vector3D(found.getSpin().toArray()));
  }
}
