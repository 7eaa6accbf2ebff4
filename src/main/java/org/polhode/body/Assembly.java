package org.polhode.body;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.polhode.io.BadInputException;
import org.polhode.math.Vectors;

/**
 * Sums parts by the parallel axis theorem. Parts that overlap count in full, and holes subtract.
 */
final class Assembly {
  private Assembly() {}

  static Body of(List<Part> parts) {
    double[] masses = IntStream.range(0, parts.size()).mapToDouble(i -> massOf(parts, i)).toArray();
    double mass = Arrays.stream(masses).sum();
    if (!(mass > 1e-12 * Arrays.stream(masses).map(Math::abs).sum())) {
      throw new BadInputException("The parts have no mass between them.");
    }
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
    return new Body(
        Inertia.ofSecondMoments(second), OptionalDouble.of(mass), centre, new Makeup.Parts(parts));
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
