package org.polhode.body;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** What a body is made of. */
public sealed interface Makeup {
  /** Only its inertia is known. */
  record Unknown() implements Makeup {}

  record Parts(List<Part> parts) implements Makeup {
    public Parts {
      parts = List.copyOf(parts);
    }
  }

  /**
   * A mesh.
   *
   * @param unit the length of one of its units, in m
   * @param shell whether the mass lies on its surface rather than within it
   */
  record Meshed(Polyhedron polyhedron, double unit, boolean shell) implements Makeup {}

  /**
   * Another body, stretched about its centre of mass.
   *
   * @param factors along its principal axes
   */
  record Stretched(Body original, Vector3D factors) implements Makeup {}
}
