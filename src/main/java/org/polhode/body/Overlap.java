package org.polhode.body;

import org.polhode.math.Numerals;

/** How matter is counted where parts, or the solids of a mesh, overlap. */
public enum Overlap {
  /** Each counts in full. */
  EACH,
  /** The place is filled once, by the densest. */
  ONCE;

  static String warning(String what, double share, String whole) {
    return what
        + " overlap in about "
        + Numerals.brief(100 * share, 2)
        + " % of the "
        + whole
        + ", and each counts in full there. Set body.overlap = \"once\" to count shared matter once, or \"each\" to keep this.";
  }
}
