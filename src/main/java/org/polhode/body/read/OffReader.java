package org.polhode.body.read;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Geomview's OFF, whose keyword may announce colours, normals or a fourth coordinate. */
final class OffReader {
  /** Some writers leave no gap between the keyword and the first count. */
  private static final Pattern KEYWORD =
      Pattern.compile("(?:ST)?(C?)(N?)(C?)(4?)(n?)(?i:OFF)(\\d{0,10})");

  private OffReader() {}

  static Triangles read(Words words) throws IOException {
    words.nextLine();
    Matcher keyword = KEYWORD.matcher(words.word());
    boolean keyed = keyword.matches();
    String flags = keyed ? words.word().replaceFirst("(?i)OFF.*", "") : "";
    if (flags.contains("n") && count(words) != 3) {
      throw words.refusal("Its points do not have three dimensions.");
    }
    long vertices;
    if (keyed) {
      vertices = keyword.group(6).isEmpty() ? count(words) : Long.parseLong(keyword.group(6));
    } else {
      vertices = words.count();
    }
    long polygons = count(words);
    if (polygons == 0 && vertices > 0) {
      throw Faces.pointCloud();
    }
    Faces.declared(Math.max(vertices, polygons));
    Faces faces = new Faces();
    for (long v = 0; v < vertices; v++) {
      words.nextRecord();
      readVertex(words, flags, faces);
    }
    for (long f = 0; f < polygons; f++) {
      words.nextRecord();
      for (long left = words.count(); left > 0; left--) {
        faces.corner(count(words));
      }
      faces.close(words.colour());
    }
    return faces.mesh;
  }

  private static void readVertex(Words words, String flags, Faces faces) throws IOException {
    double x = words.number();
    double y = words.coordinate();
    double z = words.coordinate();
    double w = flags.contains("4") ? words.coordinate() : 1;
    for (int i = 0; i < 3 && flags.contains("N"); i++) {
      words.next();
    }
    faces.vertex(x / w, y / w, z / w, flags.contains("C") ? words.colour() : Colours.NONE);
  }

  private static long count(Words words) throws IOException {
    words.nextAnywhere();
    if (words.is("binary")) {
      throw words.refusal("It is binary OFF. Export it as text, or as PLY or STL.");
    }
    return words.count();
  }
}
