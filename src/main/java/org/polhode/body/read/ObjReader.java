package org.polhode.body.read;

import java.io.IOException;
import java.util.Arrays;
import org.polhode.io.Spelling;

/**
 * Reads the vertices and faces of Wavefront OBJ, and passes over the rest, materials included.
 * Libraries for it keep single precision and cannot name the line of a fault.
 */
public final class ObjReader {
  private static final int MOST_CORNERS = 10_000;

  private final Words words;
  private final Triangles mesh = new Triangles();

  /** For each vertex of the file, the mesh's. */
  private int[] vertices = new int[1 << 10];

  private int count;
  private final int[] face = new int[MOST_CORNERS];

  private ObjReader(Words words) {
    this.words = words;
  }

  public static Triangles read(Words words) throws IOException {
    ObjReader reader = new ObjReader(words);
    while (words.nextLine()) {
      if (words.is("v")) {
        reader.readVertex();
      } else if (words.is("f")) {
        reader.readFace();
      }
      words.skipLine();
    }
    return reader.mesh;
  }

  private void readVertex() throws IOException {
    if (count == 3 * Triangles.MOST) {
      throw Triangles.tooMany();
    }
    if (count == vertices.length) {
      vertices = Arrays.copyOf(vertices, 2 * count);
    }
    vertices[count++] = mesh.vertex(words.coordinate(), words.coordinate(), words.coordinate());
  }

  private void readFace() throws IOException {
    int corners = 0;
    while (words.next()) {
      long index = words.index();
      if (index == 0 || Math.abs(index) > count) {
        throw words.refusal(
            "The vertex index "
                + Spelling.quoted(words.word())
                + " is out of range: "
                + count
                + " vertices come before it.");
      }
      if (corners == MOST_CORNERS) {
        throw words.refusal("A face has more than the limit of 10,000 corners.");
      }
      face[corners++] = vertices[(int) (index > 0 ? index - 1 : count + index)];
    }
    if (corners < 3) {
      throw words.refusal("A face needs at least three vertices. The file may be cut off.");
    }
    if (corners == 3) {
      mesh.add(face[0], face[1], face[2]);
    } else {
      Polygon.triangulate(mesh, Arrays.copyOf(face, corners));
    }
  }
}
