package org.polhode.stage;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** How one mechanism's apparatus looks. */
interface Rig {
  /** Draws the apparatus, and returns the point that its ω and L are drawn from. */
  Vector3D draw(Shot shot);

  /** Whether it brings its own ground, in place of the usual floor. */
  default boolean hasGround() {
    return false;
  }
}
