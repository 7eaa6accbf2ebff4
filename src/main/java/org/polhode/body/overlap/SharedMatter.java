package org.polhode.body.overlap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What must be added to the plain sum of some pieces, to allow for the places that they share.
 *
 * <p>The pieces are laid down from the largest to the smallest. Each changes the density within
 * itself alone, and by its own density except where it meets an earlier one. So only those places
 * are integrated, and each at the scale of the smaller piece.
 */
public final class SharedMatter {
  /** How many crossings of a ray with a piece are shared out, which bounds the time of an edit. */
  private static final double CROSSINGS = 800_000;

  private static final double FEWEST_RAYS = 200;
  private static final double MOST_RAYS = 70_000;

  private SharedMatter() {}

  /**
   * The correction, about the origin of the pieces' positions.
   *
   * @param once whether the densest solid alone fills a shared place; otherwise solids add, and
   *     only holes that cross are allowed for
   */
  public static Sums of(List<Piece> pieces, boolean once) {
    List<Piece> laid =
        pieces.stream().sorted(Comparator.comparingDouble(Piece::boxVolume).reversed()).toList();
    List<Meeting> meetings = new ArrayList<>();
    for (int i = 1; i < laid.size(); i++) {
      Piece piece = laid.get(i);
      List<Piece> met =
          laid.subList(0, i).stream()
              .filter(other -> piece.isReachedBy(other) && other.isReachedBy(piece))
              .toList();
      long holes = met.stream().filter(Piece::isHole).count() + (piece.isHole() ? 1 : 0);
      if (once ? !met.isEmpty() : holes > 1) {
        meetings.add(new Meeting(piece, met, once));
      }
    }
    double demand = meetings.stream().mapToDouble(each -> each.weight() * each.size()).sum();
    // In a crowd the correction is most of the plain sum, and its error tells the more.
    double crowd = meetings.stream().mapToInt(Meeting::size).average().orElse(0);
    double crossings = CROSSINGS * Math.max(1, Math.min(6, crowd / 4));
    Sums sums = new Sums();
    for (Meeting meeting : meetings) {
      double rays = crossings * meeting.weight() / demand;
      meeting.addTo(sums, Lattice.of(Math.max(FEWEST_RAYS, Math.min(MOST_RAYS, rays))));
    }
    return sums;
  }
}
