package org.polhode.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.math.Attitude;
import org.polhode.parameter.Settings;

/**
 * A body in a pane that a hand can throw or strike.
 *
 * @param body places the body's own axes in the pane, with its radius as their unit
 * @param shape what is drawn of the body, which is worked out only if it is pointed at
 * @param tip the tip of ω in the pane, if it is shown
 * @param turns whether the pane is fixed in space, so that the body can be turned in it
 */
public record Handle(
    Placement body,
    Supplier<List<Item>> shape,
    Optional<Vector3D> tip,
    boolean turns,
    Edits edits) {

  /** What a hand does to the scenario. Vectors are in body axes. */
  public interface Edits {
    /** Begins anew from just this attitude and ω. */
    Settings started(Settings settings, Attitude attitude, Vector3D omega);

    /** The spin that a throw with this ω was meant to have. */
    Vector3D meant(Settings settings, Vector3D omega);

    /** With a blow at a point, given in body radii, along a unit vector. */
    Settings struck(Settings settings, double time, Vector3D point, Vector3D along);
  }

  /** The point of the body, in the pane, that is seen at a spot or within so many pixels of it. */
  public Optional<Vector3D> pointAt(Projection projection, Spot spot, double slack) {
    return new Pick(projection, spot, slack).among(shape.get());
  }
}
