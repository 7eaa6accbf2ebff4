package org.polhode.bench;

import de.javagl.obj.ObjReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.polhode.body.MeshFile;
import org.polhode.body.Torus;
import org.polhode.io.Feedback;

/** Times the loading of large meshes, each in a fresh JVM with a 512 MB heap. */
public final class MeshBenchmark {
  private MeshBenchmark() {}

  static void run() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("polhode-bench");
    for (int thousands : new int[] {250, 1000, 2000}) {
      Torus.writeBinary(folder.resolve("ring.stl"), 1000 * thousands);
      row("binary STL", "polhode", folder.resolve("ring.stl"));
    }
    Torus.writeText(folder.resolve("ring.stl"), 1_000_000);
    row("ASCII STL", "polhode", folder.resolve("ring.stl"));
    Torus.writeText(folder.resolve("ring.obj"), 1_000_000);
    row("OBJ", "polhode", folder.resolve("ring.obj"));
    row("the same, only parsed by de.javagl:obj", "peer", folder.resolve("ring.obj"));
    for (Map.Entry<String, byte[]> each : Torus.model(1_000_000).files().entrySet()) {
      Path file = Files.write(folder.resolve(each.getKey()), each.getValue());
      row(each.getKey(), "polhode", file);
      Files.delete(file);
    }
    for (Path made : List.of(folder.resolve("ring.stl"), folder.resolve("ring.obj"), folder)) {
      Files.delete(made);
    }
  }

  private static void row(String label, String reader, Path file)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(Benchmarks.java(MeshBenchmark.class, reader, file.toString()));
    command.add(1, "-Xmx512m");
    System.out.printf("  %-38s %s%n", label, Benchmarks.output(command).get(0));
  }

  /** The arguments are "polhode" or "peer", and a file. */
  public static void main(String[] arguments) throws IOException {
    long began = System.nanoTime();
    int triangles;
    if (arguments[0].equals("peer")) {
      try (InputStream in = Files.newInputStream(Path.of(arguments[1]))) {
        triangles = ObjReader.read(in).getNumFaces();
      }
    } else {
      triangles = MeshFile.read(Path.of(arguments[1]), Feedback.NONE).triangleCount();
    }
    System.out.printf(
        Locale.ROOT, "%.2f s for %d triangles%n", (System.nanoTime() - began) * 1e-9, triangles);
  }
}
