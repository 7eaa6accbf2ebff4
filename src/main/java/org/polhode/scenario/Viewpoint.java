package org.polhode.scenario;

import java.util.Locale;

/** The frame of reference that the camera is fixed in. */
public enum Viewpoint {
  SPACE,
  BODY,
  /** One pane for each, side by side. */
  BOTH;

  public String label() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }
}
