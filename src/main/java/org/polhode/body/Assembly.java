package org.polhode.body;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.polhode.body.overlap.SharedMatter;
import org.polhode.body.overlap.Sums;
import org.polhode.io.BadInputException;
import org.polhode.math.Vectors;

/**
 * Sums parts by the parallel axis theorem, with holes subtracted, and then allows for the places
 * that they share.
 */
final class Assembly {
  /** The latest body whose overlap was counted once, since every slider and panel asks again. */
  private static final AtomicReference<@Nullable Body> LATEST = new AtomicReference<>();

  private Assembly() {}

  static Body once(List<Part> parts) {
    Body body = LATEST.get();
    if (body == null || !body.parts().equals(parts)) {
      body = of(parts, Overlap.ONCE);
      LATEST.set(body);
    }
    return body;
  }

  static Body of(List<Part> parts, Overlap overlap) {
    double[] masses = IntStream.range(0, parts.size()).mapToDouble(i -> massOf(parts, i)).toArray();
    double gross = Arrays.stream(masses).map(Math::abs).sum();
    requireMass(gross, 0);
    // Holes that cross may outweigh the solids until that is allowed for.
    double sum = Arrays.stream(masses).sum();
    double mass = sum > 1e-6 * gross ? sum : gross;
    Vector3D centre =
        Vectors.of(
            axis ->
                IntStream.range(0, masses.length)
                        .mapToDouble(i -> masses[i] * Vectors.get(parts.get(i).position(), axis))
                        .sum()
                    / mass);
    double[][] second = new double[3][3];
    for (int n = 0; n < masses.length; n++) {
      double[][] spread = parts.get(n).spread(centre);
      for (int i = 0; i < 9; i++) {
        second[i / 3][i % 3] += masses[n] * spread[i / 3][i % 3];
      }
    }
    Sums shared = shared(parts, masses, centre, overlap);
    requireMass(sum + shared.mass(), (shared.mass() == 0 ? 1e-12 : 1e-5) * gross);
    Vector3D offset =
        IntStream.range(0, masses.length)
            .mapToObj(i -> parts.get(i).position().subtract(centre).scalarMultiply(masses[i]))
            .reduce(Vector3D.ZERO, Vector3D::add);
    Vector3D moved =
        shared.isEmpty() && mass == sum ? centre : shared.correct(sum, offset, centre, second);
    return new Body(
        Inertia.ofSecondMoments(second),
        OptionalDouble.of(sum + shared.mass()),
        moved,
        new Makeup.Parts(parts));
  }

  /** The share of the solid parts' mass that goes when their overlap counts once. */
  static double sharedShare(List<Part> parts) {
    List<Part> solids = parts.stream().filter(part -> !part.matter().hole()).toList();
    double[] masses =
        solids.stream().mapToDouble(part -> part.statedMass().orElseThrow()).toArray();
    return -shared(solids, masses, solids.get(0).position(), Overlap.ONCE).mass()
        / Arrays.stream(masses).sum();
  }

  private static Sums shared(List<Part> parts, double[] masses, Vector3D origin, Overlap overlap) {
    if (overlap == Overlap.EACH
        && parts.stream().filter(part -> part.matter().hole()).count() < 2) {
      return new Sums();
    }
    return SharedMatter.of(
        IntStream.range(0, masses.length)
            .filter(i -> parts.get(i).shape().volume() > 0 && masses[i] != 0)
            .mapToObj(i -> parts.get(i).piece(masses[i], origin))
            .toList(),
        overlap == Overlap.ONCE);
  }

  private static void requireMass(double mass, double least) {
    if (!(mass > least)) {
      throw new BadInputException("The parts have no mass between them.");
    }
  }

  /**
   * Negative for a hole, which must lie within solid parts: outside them it would remove nothing.
   */
  private static double massOf(List<Part> parts, int index) {
    Part part = parts.get(index);
    if (!part.matter().hole()) {
      return part.statedMass().orElseThrow();
    }
    double slack =
        1e-6 * (part.shape().size().getNormInf() + part.position().getNormInf()) + 1e-100;
    List<Part> solids = parts.stream().filter(other -> !other.matter().hole()).toList();
    Set<Part> hosts = new LinkedHashSet<>();
    for (Vector3D point : part.outline()) {
      hosts.add(
          Stream.concat(hosts.stream(), solids.stream())
              .filter(solid -> solid.contains(point, slack))
              .findFirst()
              .orElseThrow(
                  () ->
                      refusal(
                          index,
                          "reaches outside the solid parts. Make it no larger than what it is cut from.")));
    }
    if (part.statedMass().isPresent()) {
      return -part.statedMass().getAsDouble();
    }
    double[] densities =
        hosts.stream()
            .mapToDouble(host -> host.statedMass().orElseThrow() / host.shape().volume())
            .sorted()
            .toArray();
    if (!(densities[densities.length - 1] - densities[0] <= 1e-9 * densities[0])
        || !part.shape().solid().hasVolume()) {
      throw refusal(
          index,
          "does not lie in matter of one density. Give it the mass or density that it removes.");
    }
    return -densities[0] * part.shape().volume();
  }

  private static BadInputException refusal(int index, String what) {
    return new BadInputException("Part " + (index + 1) + " is a hole that " + what);
  }
}
