package org.polhode.body.stated;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.Body;
import org.polhode.body.Inertia;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;

/**
 * One rigid piece of a robot. Its figures are read only if it is chosen, so that a fault in one
 * link does not bar the rest.
 *
 * @param weighty whether the file gives it any mass
 * @param body in the link's own frame, given a listener for notes
 */
record Link(String name, boolean weighty, Function<Consumer<String>, Body> body) {
  /** Whether a figure is written, and is zero. */
  static boolean isZero(String figure) {
    return figure.matches("[-+]?(?:0++\\.?0*+|\\.0++)(?:[eE].*)?");
  }

  /** From the entries xx, yy, zz, xy, xz and yz. */
  static Inertia inertia(double[] six, Consumer<String> notes) {
    return Inertia.ofWritten(
        List.of(
            new Vector3D(six[0], six[3], six[4]),
            new Vector3D(six[3], six[1], six[5]),
            new Vector3D(six[4], six[5], six[2])),
        notes);
  }

  static BadInputException needsShape(String shape) {
    return new BadInputException(
        "It states no inertia, and its shape %s is not a plain solid. Other files are not read: open its mesh itself, or add an <inertial>."
            .formatted(Spelling.quoted(shape)));
  }
}
