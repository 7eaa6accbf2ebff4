package org.polhode.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.polhode.body.MeshText.box;
import static org.polhode.body.MeshText.join;
import static org.polhode.body.MeshText.reversed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.io.Feedback;
import org.polhode.math.Vectors;

class MendingTest {
  private static final List<List<Vector3D>> BOX = box(0, 0, 0, 1, 2, 3);
  private static final Pattern BOUND = Pattern.compile("up to (\\S+) %.* by (\\S+) %");

  @TempDir Path folder;

  private Polyhedron of(List<List<Vector3D>> triangles) throws IOException {
    return MeshFile.read(
        Files.writeString(folder.resolve("a.obj"), MeshText.obj(triangles)), Feedback.NONE);
  }

  private static double[] moments(Polyhedron mesh) {
    Inertia inertia = mesh.solid(1, 1).inertia();
    return inertia.ascending().stream().mapToDouble(inertia::moment).toArray();
  }

  private void assertIsTheBox(List<List<Vector3D>> triangles, String said) throws IOException {
    Polyhedron mesh = of(triangles);
    assertThat(moments(mesh)).containsExactly(new double[] {2.5, 5, 6.5}, within(1e-12));
    assertThat(mesh.volume().orElseThrow()).isCloseTo(6, within(1e-12));
    assertThat(mesh.warnings()).singleElement().asString().contains(said, "exact");
  }

  private static List<List<Vector3D>> quartered(List<Vector3D> t) {
    List<Vector3D> m =
        IntStream.range(0, 3)
            .mapToObj(i -> t.get(i).add(t.get((i + 1) % 3)).scalarMultiply(0.5))
            .toList();
    return List.of(
        m,
        List.of(t.get(0), m.get(0), m.get(2)),
        List.of(t.get(1), m.get(1), m.get(0)),
        List.of(t.get(2), m.get(2), m.get(1)));
  }

  private static List<List<Vector3D>> finer(List<List<Vector3D>> triangles, int times) {
    return times == 0
        ? triangles
        : finer(triangles.stream().flatMap(t -> quartered(t).stream()).toList(), times - 1);
  }

  @Test
  void facesOfUnequalFinenessAreSewnExactly() throws IOException {
    assertIsTheBox(
        IntStream.range(0, 12)
            .boxed()
            .flatMap(i -> finer(BOX.subList(i, i + 1), i % 4).stream())
            .toList(),
        "T-junctions");
  }

  @Test
  void repeatedFacesAreDroppedWhicheverWayTheyAreWound() throws IOException {
    assertIsTheBox(join(BOX, BOX.subList(3, 4)), "1 repeated face.");
    assertIsTheBox(join(BOX, reversed(BOX.subList(3, 6))), "3 repeated");
    assertIsTheBox(join(BOX, BOX), "12 repeated");
  }

  @Test
  void flapsNeedlesLooseSheetsAndInnerWallsAreDropped() throws IOException {
    Vector3D end = new Vector3D(1, 0, 0);
    for (Vector3D tip : List.of(new Vector3D(0.5, -1, -1), new Vector3D(0.5, 0, 0))) {
      assertIsTheBox(join(BOX, List.of(List.of(Vector3D.ZERO, end, tip))), "1 stray face");
    }
    assertIsTheBox(join(BOX, box(5, 5, 5, 6, 6, 6).subList(0, 2)), "2 stray faces");
    assertIsTheBox(join(box(0, 0, 0, 1, 2, 1), box(0, 0, 1, 1, 2, 3).subList(2, 12)), "2 stray");
  }

  @Test
  void aMeshThatLacksASideIsStillRefused() throws IOException {
    assertThat(of(finer(BOX.subList(2, 12), 3)).flaw()).contains("it has 32 open edges");
  }

  @Test
  void everyFaultAtOnceLeavesTheFiguresWithinTheStatedBound() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 24; trial++) {
      Vector3D middle = new Vector3D(0.5, 1, 1.5);
      boolean round = trial % 2 == 0;
      List<List<Vector3D>> sound =
          finer(BOX, 3).stream()
              .map(
                  t ->
                      t.stream()
                          .map(v -> v.subtract(middle))
                          .map(v -> round ? v.scalarMultiply(Math.pow(v.getNorm(), -0.7)) : v)
                          .toList())
              .toList();
      Polyhedron truth = of(sound);
      Polyhedron mesh = of(damaged(sound, random, new double[] {0, 1e-5, 3e-4}[trial % 3]));
      assertThat(mesh.flaw()).as("trial " + trial).isEmpty();
      Matcher bound = BOUND.matcher(mesh.warnings().get(0));
      assertThat(bound.find()).isTrue();
      double share = Double.parseDouble(bound.group(1)) / 100;
      assertThat(share).isLessThanOrEqualTo(0.05);
      assertThat(mesh.volume().orElseThrow() / truth.volume().orElseThrow())
          .isCloseTo(1, within(share));
      assertThat(moments(mesh))
          .containsExactly(
              moments(truth), within(Double.parseDouble(bound.group(2)) / 100 * moments(truth)[2]));
    }
  }

  private static List<List<Vector3D>> damaged(
      List<List<Vector3D>> sound, Random random, double crack) {
    List<List<Vector3D>> faces = new ArrayList<>();
    Vector3D lost = sound.get(random.nextInt(sound.size())).get(0);
    List<List<Vector3D>> hole = sound.stream().filter(t -> t.contains(lost)).limit(3).toList();
    for (List<Vector3D> t : sound.stream().filter(face -> !hole.contains(face)).toList()) {
      Vector3D shift = Vectors.of(i -> crack * (2 * random.nextDouble() - 1));
      switch (random.nextInt(100)) {
        case 0 -> faces.addAll(List.of(t, t));
        case 1 -> faces.addAll(List.of(t, List.of(t.get(2), t.get(1), t.get(0))));
        case 2 ->
            faces.addAll(List.of(t, List.of(t.get(0), t.get(1), t.get(2).scalarMultiply(1.1))));
        case 3, 4, 5 -> faces.addAll(quartered(t));
        case 6, 7, 8 -> faces.add(t.stream().map(shift::add).toList());
        case 9 -> faces.add(List.of(t.get(2), t.get(1), t.get(0)));
        default -> faces.add(t);
      }
    }
    Collections.shuffle(faces, random);
    return faces;
  }

  @Test
  void solidsThatOverlapCountOnceWhenAsked() throws IOException {
    Polyhedron cross = of(join(box(-3, -1, -1, 3, 1, 1), box(-1, -5, -1, 1, 5, 1)));
    assertThat(cross.warnings()).singleElement().asString().contains("body.overlap");
    assertThat(cross.warnings(true)).isEmpty();
    assertThat(cross.solid(0.05, 1000).mass().orElseThrow()).isCloseTo(8, within(1e-12));
    Body once = cross.solid(0.05, 1000, Overlap.ONCE);
    assertThat(once.mass().orElseThrow()).isCloseTo(7, within(1e-4));
    assertThat(
            once.inertia()
                .moments()
                .distance(new Vector3D(1.34, 0.38, 1.58).scalarMultiply(1 / 12.0)))
        .isLessThan(1e-6);
  }
}
