package org.polhode.export;

/**
 * How far an export has come.
 *
 * @param elapsed seconds since its first frame
 */
public record Progress(int done, int total, double elapsed) {
  public double share() {
    return (double) done / total;
  }

  /** Such as "Frame 120 of 300, about 4 s left". */
  public String describe() {
    return describe("Frame");
  }

  /** The same, for things with another name than frames. */
  public String describe(String thing) {
    String count = thing + " " + done + " of " + total;
    if (done < 2 || elapsed < 0.5 || done == total) {
      return count;
    }
    double left = Math.ceil(elapsed / (done - 1) * (total - done));
    return count
        + ", about "
        + (left < 100 ? (int) left + " s" : Math.round(left / 60) + " min")
        + " left";
  }
}
