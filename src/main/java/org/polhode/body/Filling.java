package org.polhode.body;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.polhode.body.mend.Edges;
import org.polhode.body.mend.Mending;
import org.polhode.body.mend.Shells;
import org.polhode.body.read.Triangles;

/**
 * The matter that a mesh encloses, once it is mended if it needs that.
 *
 * @param flaw why it is not a solid, as a clause
 */
record Filling(
    Moments volume,
    Optional<String> flaw,
    List<String> warnings,
    Optional<MeshOverlap> overlap,
    boolean mended) {
  /** A mean thickness below this share of the size is no volume at all. */
  private static final double THINNEST = 1e-6;

  /** A sampled share of the volume below this is taken for the rounding of the file's numbers. */
  private static final double TRACE = 1e-4;

  static Filling of(Triangles mesh, Edges edges) {
    return Mending.of(mesh, edges, () -> Moments.area(mesh))
        .flatMap(Filling::ofMended)
        .orElseGet(() -> wound(mesh, edges, 0));
  }

  private static Optional<Filling> ofMended(Mending mending) {
    Filling filling = wound(mending.mesh(), mending.edges(), mending.doubt());
    Moments volume = filling.volume;
    if (filling.flaw.isPresent() || !mending.isTrusted(volume.measure())) {
      return Optional.empty();
    }
    String account = mending.account(volume.measure(), volume.centre(), volume.meanMoment());
    List<String> warnings = Stream.concat(Stream.of(account), filling.warnings.stream()).toList();
    return Optional.of(new Filling(volume, filling.flaw, warnings, filling.overlap, true));
  }

  /**
   * Winds every face to look out of the matter, or says why that cannot be done.
   *
   * @param doubt the volume that mending may have folded over
   */
  private static Filling wound(Triangles mesh, Edges edges, double doubt) {
    if (edges.open > 0) {
      return flawed(Moments.ofVolume(mesh), "it has " + edges.open + " open edges");
    }
    Shells shells = new Shells(mesh, edges);
    if (!shells.orientable || mesh.count == 0) {
      return flawed(
          mesh, "its faces cannot be wound to agree on an inside", Moments.ofVolume(mesh));
    }
    Interior interior = new Interior(mesh, shells);
    Moments volume = Moments.ofVolume(mesh);
    double trace = TRACE + doubt / volume.measure();
    if (!encloses(mesh, volume) || interior.inverted > trace) {
      return flawed(mesh, "part of it is inside out, or passes through itself", volume);
    }
    List<String> warnings = new ArrayList<>();
    if (shells.mended() > 0) {
      warnings.add(
          shells.mended() + " faces were wound against their neighbours, and have been turned.");
    }
    if (interior.doubtfulCavity) {
      warnings.add(
          "A surface inside it faces the same way as the outside. It is taken as a cavity.");
    }
    Optional<MeshOverlap> overlap =
        interior.overlap > trace
            ? Optional.of(new MeshOverlap(Mending.copy(mesh), volume, interior.overlap))
            : Optional.empty();
    return new Filling(volume, Optional.empty(), List.copyOf(warnings), overlap, false);
  }

  private static boolean encloses(Triangles mesh, Moments volume) {
    return volume.measure() > THINNEST * Moments.area(mesh);
  }

  private static Filling flawed(Moments volume, String flaw) {
    return new Filling(volume, Optional.of(flaw), List.of(), Optional.empty(), false);
  }

  /** A mesh with no open edges, whose first fault may be that it is empty. */
  private static Filling flawed(Triangles mesh, String flaw, Moments volume) {
    return flawed(volume, encloses(mesh, volume) ? flaw : "it encloses no volume");
  }
}
