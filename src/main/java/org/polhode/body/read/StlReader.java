package org.polhode.body.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.regex.Pattern;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.io.Spelling;
import org.polhode.io.TextFile;

/**
 * Reads STL. The stored normals are ignored: the order of the vertices says which way a face looks.
 */
final class StlReader {
  private static final int HEADER = 84;
  private static final int RECORD = 50;

  private final Words words;
  private final Faces faces = new Faces();

  private StlReader(Words words) {
    this.words = words;
  }

  /** Binary STL may start with "solid" too, and text may start with anything. */
  static boolean isText(byte[] head, long size) {
    if (head.length >= HEADER && size == HEADER + RECORD * declared(head)) {
      return false;
    }
    String start = new String(head, TextFile.markedCharset(head));
    return Pattern.compile("(?i)loop\\s++vertex\\s").matcher(start).find()
        || start.chars().noneMatch(c -> c < '\t');
  }

  private static long declared(byte[] head) {
    return Integer.toUnsignedLong(
        ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt(HEADER - 4));
  }

  /** The file's length is believed before its header, if it is that of whole triangles. */
  private static long count(long declared, long size, Feedback feedback) {
    long held = (size - HEADER) / RECORD;
    boolean whole = (size - HEADER) % RECORD == 0;
    if (declared > held && (!whole || held == 0)) {
      throw new BadInputException(
          "offset 80: It declares %s triangles, but its %s bytes hold %s. The file is cut off, or is not STL."
              .formatted(declared, size, held));
    }
    long count = whole || declared == 0 ? held : declared;
    if (count > Triangles.MOST) {
      throw Triangles.tooMany();
    }
    if (count != declared) {
      feedback.warn(
          "It declares %s triangles, but holds %s. Those were read.".formatted(declared, held));
    } else if (count != held) {
      feedback.warn(
          "What follows the %s triangles that it declares was passed over.".formatted(count));
    }
    return count;
  }

  static Triangles binary(InputStream in, long size, Feedback feedback) throws IOException {
    byte[] header = in.readNBytes(HEADER);
    if (header.length < HEADER) {
      throw new BadInputException(
          "offset " + size + ": It ends inside its header. The file is cut off, or is not STL.");
    }
    long count = count(declared(header), size, feedback);
    Triangles mesh = new Triangles();
    for (long done = 0; done < count; done += 1024) {
      int records = (int) Math.min(1024, count - done);
      ByteBuffer block =
          ByteBuffer.wrap(in.readNBytes(RECORD * records)).order(ByteOrder.LITTLE_ENDIAN);
      long offset = HEADER + RECORD * done;
      if (block.capacity() < RECORD * records) {
        throw new BadInputException(
            "offset " + (offset + block.capacity()) + ": The file is cut off.");
      }
      for (int at = 0; at < block.capacity(); at += RECORD) {
        mesh.add(
            vertex(mesh, block, at + 12, offset),
            vertex(mesh, block, at + 24, offset),
            vertex(mesh, block, at + 36, offset));
      }
    }
    return mesh;
  }

  private static int vertex(Triangles mesh, ByteBuffer block, int at, long offset) {
    double x = block.getFloat(at);
    double y = block.getFloat(at + 4);
    double z = block.getFloat(at + 8);
    if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < 1e30)) {
      throw new BadInputException(
          "offset "
              + (offset + at)
              + ": The vertex ("
              + x
              + ", "
              + y
              + ", "
              + z
              + ") is not usable.");
    }
    return mesh.vertex(x, y, z);
  }

  static Triangles text(Words words, Feedback feedback) throws IOException {
    StlReader reader = new StlReader(words);
    while (reader.findFacet()) {
      if (!reader.readSolid()) {
        feedback.warn("It ends without endsolid, so it may be cut off.");
      }
    }
    return reader.faces.mesh;
  }

  /** Passes over a solid's name, and whatever else stands between solids. */
  private boolean findFacet() throws IOException {
    boolean facet = false;
    boolean outer = false;
    while (words.next() || words.nextLine()) {
      if ((facet && words.is("normal")) || (outer && words.is("loop"))) {
        return true;
      }
      facet = words.is("facet");
      outer = words.is("outer");
    }
    return false;
  }

  /** Whether the solid has an end. */
  private boolean readSolid() throws IOException {
    // A normal may be missing, or be any text that a program prints for 0/0.
    boolean inNormal = true;
    while (words.next() || words.nextLine()) {
      if (words.is("vertex")) {
        faces.vertex(words.coordinate(), words.coordinate(), words.coordinate(), Colours.NONE);
        faces.corner(faces.vertexCount() - 1);
        inNormal = false;
        continue;
      }
      closeFacet();
      if (words.is("facet") || words.is("color")) {
        inNormal = true;
      } else if (words.is("endsolid") || words.is("solid")) {
        return true;
      } else if (words.is("loop")) {
        inNormal = false;
      } else if (!(inNormal || isFrame())) {
        throw words.refusal(
            Spelling.quoted(words.word())
                + " is not a word of STL. The file may be cut off or damaged.");
      }
    }
    closeFacet();
    return false;
  }

  private boolean isFrame() {
    return words.is("endloop") || words.is("endfacet") || words.is("outer") || words.is("end");
  }

  private void closeFacet() {
    if (faces.cornerCount() == 1 || faces.cornerCount() == 2) {
      throw words.refusal(
          "A facet has fewer than three vertices. The file may be cut off or damaged.");
    }
    faces.close(Colours.NONE);
  }
}
