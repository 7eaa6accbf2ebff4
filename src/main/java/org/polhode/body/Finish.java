package org.polhode.body;

/** What a part looks like. It has no effect on the motion. */
public enum Finish {
  STEEL,
  BRASS,
  PAINT,
  PAPER,
  RUBBER,
  SCREEN
}
