package org.polhode.scene;

/** Meshes that the renderers have no short cut for. */
public final class FineMeshes {
  private FineMeshes() {}

  /** Of diameter 1. */
  public static Mesh sphere() {
    return Meshes.sphere(96, 48);
  }
}
