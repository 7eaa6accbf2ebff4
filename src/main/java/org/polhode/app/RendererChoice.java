package org.polhode.app;

/** What draws the window's 3D view. */
public enum RendererChoice {
  /** JavaFX 3D where there is a graphics card, else the CPU renderer. */
  AUTO,
  GPU,
  CPU
}
