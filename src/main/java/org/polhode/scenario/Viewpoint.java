package org.polhode.scenario;

/** The frame of reference that the camera is fixed in. */
public enum Viewpoint {
  SPACE,
  BODY,
  /** One pane for each, side by side. */
  BOTH
}
