package org.polhode.body;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.read.Triangles;
import org.polhode.io.BadInputException;
import org.polhode.math.Numerals;
import org.polhode.math.Vectors;

/**
 * A mesh from a file, examined: whether it is a solid, its exact mass properties, and a light copy
 * to draw. The full mesh is not kept.
 */
public final class Polyhedron {
  /** Vertices this close, as a share of the size, are merged if that closes the surface. */
  private static final double[] WELDS = {1e-7, 2e-6};

  /** A mean thickness below this share of the size is no volume at all. */
  private static final double THINNEST = 1e-6;

  /** A sampled share of the volume below this is taken for the rounding of the file's numbers. */
  private static final double TRACE = 1e-4;

  private final Path file;
  private final int triangleCount;
  private final Optional<String> statedUnit;

  /** The mesh is worked on about this point and in this unit, where it lies within ±1. */
  private final Vector3D origin;

  private final double scale;
  private final List<String> warnings = new ArrayList<>();
  private final Optional<String> flaw;
  private final Moments volume;
  private final Moments surface;
  private final Outline outline;

  Polyhedron(Path file, Triangles mesh) {
    this.file = file.toAbsolutePath().normalize();
    triangleCount = mesh.count;
    statedUnit = mesh.unit;
    double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
    for (int corner = 0; corner < 3 * mesh.count; corner++) {
      for (int i = 0; i < 3; i++) {
        low[i] = Math.min(low[i], mesh.positions[3 * mesh.corners[corner] + i]);
        high[i] = Math.max(high[i], mesh.positions[3 * mesh.corners[corner] + i]);
      }
    }
    origin = Vectors.of(i -> (low[i] + high[i]) / 2);
    scale =
        Math.scalb(
            1.0, Math.getExponent(new Vector3D(high).subtract(new Vector3D(low)).getNormInf()));
    for (int i = 0; i < 3 * mesh.vertices; i++) {
      mesh.positions[i] = (mesh.positions[i] - Vectors.get(origin, i % 3)) / scale;
    }
    Edges edges = new Edges(mesh);
    for (int i = 0; i < WELDS.length && edges.open > 0; i++) {
      edges.weld(mesh, 2 * WELDS[i]);
      edges = new Edges(mesh);
    }
    Optional<String> unsound = orient(mesh, edges);
    volume = Moments.ofVolume(mesh);
    surface =
        Moments.ofSurface(
            edges.junctions.isEmpty() && unsound.isEmpty() && hasVolume(mesh)
                ? mesh
                : mesh.withoutRepeats());
    if (!(surface.measure() > 0)) {
      throw new BadInputException("Its faces have no area.");
    }
    flaw = edges.open == 0 && !hasVolume(mesh) ? Optional.of("it encloses no volume") : unsound;
    outline = Outline.of(mesh, surface.measure(), flaw.isPresent());
  }

  private boolean hasVolume(Triangles mesh) {
    return volume.measure()
        > THINNEST * IntStream.range(0, mesh.count).mapToDouble(t -> Moments.area(mesh, t)).sum();
  }

  /** Winds every face to look out of the matter, or says why that cannot be done. */
  private Optional<String> orient(Triangles mesh, Edges edges) {
    if (edges.open > 0) {
      return Optional.of("it has " + edges.open + " open edges");
    }
    Shells shells = new Shells(mesh, edges);
    if (!shells.orientable || mesh.count == 0) {
      return Optional.of("its faces cannot be wound to agree on an inside");
    }
    if (shells.mended() > 0) {
      warnings.add(
          shells.mended() + " faces were wound against their neighbours, and have been turned.");
    }
    Interior interior = new Interior(mesh, shells);
    if (interior.overlap > TRACE) {
      warnings.add(
          "Solids overlap in about "
              + Numerals.brief(100 * interior.overlap, 1)
              + " % of it, and count twice there. Unite them for a true tensor.");
    }
    if (interior.doubtfulCavity) {
      warnings.add(
          "A surface inside it faces the same way as the outside. It is taken as a cavity.");
    }
    return interior.inverted > TRACE
        ? Optional.of("part of it is inside out, or passes through itself")
        : Optional.empty();
  }

  public Path file() {
    return file;
  }

  /** The unit of length that the file states, such as "mm". */
  public Optional<String> unit() {
    return statedUnit;
  }

  public int triangleCount() {
    return triangleCount;
  }

  /** Why it is not a solid, as a clause. */
  public Optional<String> flaw() {
    return flaw;
  }

  /** Doubts about it as a solid. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** In the file's unit cubed; absent unless it is a solid. */
  public OptionalDouble volume() {
    return flaw.isPresent()
        ? OptionalDouble.empty()
        : OptionalDouble.of(volume.measure() * scale * scale * scale);
  }

  public double area() {
    return surface.measure() * scale * scale;
  }

  /** A copy with few triangles, in coordinates that {@link #toFile} converts. */
  public Outline outline() {
    return outline;
  }

  /** The length of the outline's unit, in the file's. */
  public double outlineUnit() {
    return scale;
  }

  public Vector3D toFile(Vector3D ofOutline) {
    return origin.add(scale, ofOutline);
  }

  /** Filled at a density in kg/m³, with one of the file's units being {@code unit} metres. */
  public Body solid(double unit, double density) {
    if (flaw.isPresent()) {
      String cause = file.getFileName() + " is not a solid: " + flaw.get();
      throw new BadInputException(
              cause + ". Mend it, or use it as a thin shell with body.shell = true.")
          .asking(
              cause + ". It can be used as a thin shell, with all its mass on its surface.",
              List.of(new BadInputException.Answer("Use as a shell", "body.shell=true")));
    }
    return body(volume, density * Math.pow(scale * unit, 3), new Makeup.Meshed(this, unit, false));
  }

  /** As a thin shell of so many kg/m². Faces that coincide count once. */
  public Body shell(double unit, double areaDensity) {
    return body(
        surface, areaDensity * Math.pow(scale * unit, 2), new Makeup.Meshed(this, unit, true));
  }

  private Body body(Moments moments, double massPerMeasure, Makeup.Meshed makeup) {
    double length = scale * makeup.unit();
    double[][] second = new double[3][3];
    for (int k = 0; k < 9; k++) {
      second[k / 3][k % 3] = moments.second().get(k) * massPerMeasure * length * length;
    }
    return new Body(
        Inertia.ofSecondMoments(second),
        OptionalDouble.of(moments.measure() * massPerMeasure),
        toFile(moments.centre()).scalarMultiply(makeup.unit()),
        makeup);
  }
}
