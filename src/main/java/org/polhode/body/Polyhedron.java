package org.polhode.body;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.body.mend.Edges;
import org.polhode.body.mend.Mending;
import org.polhode.body.read.Triangles;
import org.polhode.io.BadInputException;
import org.polhode.math.Vectors;

/**
 * A mesh from a file, examined: whether it is a solid, its exact mass properties, and a light copy
 * to draw. The full mesh is not kept.
 */
public final class Polyhedron {
  /** Vertices this close, as a share of the size, are merged if that closes the surface. */
  private static final double[] WELDS = {1e-7, 2e-6};

  private final Path file;
  private final int triangleCount;
  private final Optional<String> statedUnit;

  /** The mesh is worked on about this point and in this unit, where it lies within ±1. */
  private final Vector3D origin;

  private final double scale;
  private final Filling filling;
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
      edges = edges.weld(mesh, 2 * WELDS[i]) > 0 ? new Edges(mesh) : edges;
    }
    filling = Filling.of(mesh, edges);
    boolean sound = filling.flaw().isEmpty() && !filling.mended();
    if (filling.mended()) {
      surface = Moments.ofSurface(Mending.withoutRepeats(mesh, edges));
    } else {
      surface =
          Moments.ofSurface(sound && edges.junctions.isEmpty() ? mesh : mesh.withoutRepeats());
    }
    if (!(surface.measure() > 0)) {
      throw new BadInputException("Its faces have no area.");
    }
    outline = Outline.of(mesh, surface.measure(), !sound);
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
    return filling.flaw();
  }

  /** Doubts about it as a solid, with what was mended and any overlap. */
  public List<String> warnings() {
    return warnings(false);
  }

  /** Likewise, but silent on overlap if the user has chosen how that counts. */
  public List<String> warnings(boolean overlapChosen) {
    Stream<String> overlap =
        filling.overlap().stream()
            .filter(found -> !overlapChosen)
            .map(found -> Overlap.warning("Solids", found.share, "volume"));
    return Stream.concat(filling.warnings().stream(), overlap).toList();
  }

  /** In the file's unit cubed; absent unless it is a solid. */
  public OptionalDouble volume() {
    return flaw().isPresent()
        ? OptionalDouble.empty()
        : OptionalDouble.of(filling.volume().measure() * scale * scale * scale);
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
    return solid(unit, density, Overlap.EACH);
  }

  public Body solid(double unit, double density, Overlap overlap) {
    if (flaw().isPresent()) {
      String cause = file.getFileName() + " is not a solid: " + flaw().get();
      throw new BadInputException(
              cause + ". Mend it, or use it as a thin shell with body.shell = true.")
          .asking(
              cause + ". It can be used as a thin shell, with all its mass on its surface.",
              List.of(new BadInputException.Answer("Use as a shell", "body.shell=true")));
    }
    Moments volume =
        filling
            .overlap()
            .filter(found -> overlap == Overlap.ONCE)
            .map(MeshOverlap::once)
            .orElse(filling.volume());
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
