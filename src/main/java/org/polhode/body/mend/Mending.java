package org.polhode.body.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.read.Triangles;
import org.polhode.math.Numerals;

/**
 * A copy of a nearly sound mesh, made closed: repeated faces go, seams are sewn, stray sheets go,
 * and small holes are capped. The copy is only weighed; what is drawn is the file's own mesh.
 */
public final class Mending {
  /** Seams are sewn across the least of these gaps that serves, in a mesh from 1 to 2 across. */
  private static final double[] GAPS = {4e-6, 1e-4, 1e-3, 4e-3};

  /** Past these shares of the area in holes or in stray sheets, a mesh is really open. */
  private static final double MOST_HOLES = 0.05;

  private static final double MOST_STRAYS = 0.1;

  private static final int MANY = 200_000;

  /** The greatest share of the volume that may be in doubt. */
  private static final double MOST_DOUBT = 0.05;

  private Triangles mesh;
  private Edges edges;
  private final double area;
  private int repeats;
  private int sewn;
  private int strays;
  private int holes;

  /** How wide a gap was sewn, the depth allowed to the largest hole, and all holes' volume. */
  private double gap;

  private double depth;
  private double hollow;

  private Mending(Triangles mesh, Edges edges, double area) {
    this.mesh = mesh;
    this.edges = edges;
    this.area = area;
  }

  /** Empty if the mesh needs no mending, or is too far gone. It is left as it was. */
  public static Optional<Mending> of(Triangles mesh, Edges edges, DoubleSupplier area) {
    if (edges.open == 0 && edges.junctions.isEmpty()) {
      return Optional.empty();
    }
    Mending mending = new Mending(mesh, edges, area.getAsDouble());
    mending.dropRepeats();
    return edges.open > 0
        ? mending.closed()
        : Optional.of(mending).filter(done -> done.repeats > 0 && done.edges.open == 0);
  }

  public Triangles mesh() {
    return mesh;
  }

  public Edges edges() {
    return edges;
  }

  /** The same faces, on the same array of positions. */
  public static Triangles copy(Triangles mesh) {
    return without(mesh, new BitSet());
  }

  /** A copy in which faces that coincide are one. It looks only where the edges allow a repeat. */
  public static Triangles withoutRepeats(Triangles mesh, Edges edges) {
    return without(mesh, Strays.repeats(mesh, edges, true));
  }

  private static Triangles without(Triangles mesh, BitSet dropped) {
    Triangles kept = new Triangles();
    kept.positions = mesh.positions;
    kept.vertices = mesh.vertices;
    kept.colours = new int[mesh.count + mesh.count / 16 + 1];
    kept.corners = new int[3 * kept.colours.length];
    for (int t = dropped.nextClearBit(0); t < mesh.count; t = dropped.nextClearBit(t + 1)) {
      kept.add(mesh.corners[3 * t], mesh.corners[3 * t + 1], mesh.corners[3 * t + 2]);
    }
    return kept;
  }

  /**
   * Faces back to back may be a wall between solids, so one goes only if that closes more edges.
   */
  private void dropRepeats() {
    Triangles original = mesh;
    Edges before = edges;
    mesh = copy(original);
    for (boolean eitherWay : new boolean[] {false, true}) {
      BitSet dropped = Strays.repeats(original, before, eitherWay);
      if (dropped.cardinality() > repeats && (!eitherWay || edges.open > 0)) {
        Triangles fewer = without(original, dropped);
        Edges met = new Edges(fewer);
        if (!eitherWay || met.open < edges.open) {
          mesh = fewer;
          edges = met;
          repeats = dropped.cardinality();
        }
      }
    }
  }

  /** Sews ever wider gaps, while that could leave less in doubt than capping what is still open. */
  private Optional<Mending> closed() {
    Optional<Mending> best = Optional.empty();
    // Among so many open edges, most need only welding, which costs far less than sewing.
    int first = edges.open > MANY ? 1 : 0;
    for (int level = first; level < GAPS.length; level++) {
      double least = best.map(Mending::doubt).orElse(Double.POSITIVE_INFINITY);
      if (level > 0 && (edges.open == 0 || least < area * GAPS[level] / 10)) {
        break;
      }
      if (sew(GAPS[level], level > 0) || level == first) {
        Optional<Mending> better = capped().filter(other -> other.doubt() < least);
        best = better.isPresent() ? better : best;
      }
    }
    return best;
  }

  /** Whether it is a great many separate triangles, which only welding can join. */
  private boolean isLoose() {
    return edges.open > MANY && edges.open > mesh.count;
  }

  /** Whether it is now worth capping. */
  private boolean sew(double tolerance, boolean welding) {
    Edges before = edges;
    double moved = welding ? edges.weld(mesh, tolerance) : 0;
    if (moved > 0) {
      edges = new Edges(mesh);
      sewn += Math.max(0, before.open - edges.open) / 2;
    }
    if (isLoose()) {
      return false;
    }
    Seams seams = new Seams(mesh, edges, tolerance);
    if (seams.sewn > 0) {
      edges = new Edges(mesh);
      sewn += seams.sewn;
    }
    gap += moved + seams.widest;
    return moved > 0 || seams.sewn > 0;
  }

  /** With the strays dropped and the holes capped, if all of them are small. */
  private Optional<Mending> capped() {
    if (edges.open == 0) {
      return Optional.of(this);
    }
    if (isLoose()) {
      return Optional.empty();
    }
    BitSet dropped = Strays.sheets(mesh, edges, MOST_STRAYS * area);
    Triangles rest = without(mesh, dropped);
    Caps caps = new Caps(rest, dropped.isEmpty() ? edges : new Edges(rest));
    if (Arrays.stream(caps.areas).sum() > MOST_HOLES * area) {
      return Optional.empty();
    }
    caps.add();
    Mending done = new Mending(rest, new Edges(rest), area);
    done.repeats = repeats;
    done.sewn = sewn;
    done.gap = gap;
    done.strays = dropped.cardinality();
    done.holes = caps.areas.length;
    for (double across : caps.areas) {
      double radius = Math.sqrt(across / Math.PI);
      done.depth = Math.max(done.depth, radius);
      done.hollow += across * radius;
    }
    return Optional.of(done);
  }

  /**
   * The volume that could be wrong: any face may be out of place by the widest gap, and what a hole
   * lacks may have risen or sunk by the hole's radius.
   */
  public double doubt() {
    return gap * area + hollow;
  }

  public boolean isTrusted(double volume) {
    return doubt() <= MOST_DOUBT * volume;
  }

  /**
   * What was done, and how far the figures could be off.
   *
   * @param meanMoment the mean of the principal moments, at unit density
   */
  public String account(double volume, Vector3D centre, double meanMoment) {
    List<String> done = new ArrayList<>();
    tell(done, "dropped %d repeated face%s", repeats);
    tell(done, "dropped %d stray face%s", strays);
    tell(done, "closed %d edge%s at cracks or T-junctions", sewn);
    tell(done, "filled %d small hole%s", holes);
    String mended =
        "Mended: " + (done.isEmpty() ? "closed cracks" : String.join(", ", done)) + ". ";
    double share = doubt() / (volume - doubt());
    if (share < 1e-12) {
      return mended + "The volume and moments are exact for the solid that is left.";
    }
    double reach = 0;
    for (int corner = 0; corner < 3 * mesh.count; corner++) {
      reach = Math.max(reach, Vector3D.distanceSq(mesh.position(mesh.corners[corner]), centre));
    }
    // No eigenvalue moves by more than the doubtful matter's moment at the furthest place, and the
    // greatest moment is at least the mean of the three.
    double moment = doubt() * Math.pow(Math.sqrt(reach) + depth + gap, 2) * (1 + share);
    return mended
        + "The volume could be off by up to %s %%, and each moment by %s %% of the greatest."
            .formatted(percent(share), percent(moment / meanMoment));
  }

  private static void tell(List<String> done, String what, int count) {
    if (count > 0) {
      done.add(String.format(Locale.ROOT, what, count, count == 1 ? "" : "s"));
    }
  }

  private static String percent(double share) {
    return Numerals.brief(Numerals.roundUp(100 * share), 2);
  }
}
