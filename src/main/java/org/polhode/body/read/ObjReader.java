package org.polhode.body.read;

import java.io.IOException;
import org.polhode.io.Spelling;

/**
 * Reads the vertices and faces of Wavefront OBJ, and passes over the rest, materials included.
 * Libraries for it keep single precision and cannot name the line of a fault.
 */
final class ObjReader {
  private ObjReader() {}

  static Triangles read(Words words) throws IOException {
    Faces faces = new Faces();
    while (words.nextLine()) {
      if (words.is("v")) {
        faces.vertex(words.coordinate(), words.coordinate(), words.coordinate(), words.colour());
      } else if (words.is("f")) {
        readFace(words, faces);
      }
      words.skipLine();
    }
    return faces.mesh;
  }

  private static void readFace(Words words, Faces faces) throws IOException {
    int count = faces.vertexCount();
    while (words.next()) {
      long index = words.index();
      if (index == 0 || Math.abs(index) > count) {
        throw words.refusal(
            "The vertex index %s is out of range: %s vertices come before it."
                .formatted(Spelling.quoted(words.word()), count));
      }
      faces.corner(index > 0 ? index - 1 : count + index);
    }
    if (faces.cornerCount() < 3) {
      throw words.refusal("A face needs at least three vertices. The file may be cut off.");
    }
    faces.close(Colours.NONE);
  }
}
