package org.polhode.body.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;

/**
 * Reads STL. The stored normals are ignored: the order of the vertices says which way a face looks.
 */
public final class StlReader {
  private static final int HEADER = 84;
  private static final int RECORD = 50;

  private StlReader() {}

  public static Triangles binary(InputStream in, long size) throws IOException {
    ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER)).order(ByteOrder.LITTLE_ENDIAN);
    if (header.capacity() < HEADER) {
      throw new BadInputException(
          "offset " + size + ": It ends inside its header. The file is cut off, or is not STL.");
    }
    long count = Integer.toUnsignedLong(header.getInt(HEADER - 4));
    long held = (size - HEADER) / RECORD;
    if (held != count) {
      throw new BadInputException(
          "offset 80: It declares %s triangles, but its %s bytes hold %s. The file is %s, or is not STL."
              .formatted(count, size, held, held < count ? "cut off" : "damaged"));
    }
    if (count > Triangles.MOST) {
      throw Triangles.tooMany();
    }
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

  public static Triangles text(Words words) throws IOException {
    Triangles mesh = new Triangles();
    int[] corners = new int[3];
    int filled = 0;
    boolean inSolid = false;
    while (words.next() || words.nextLine()) {
      if (words.is("vertex")) {
        if (filled == 3) {
          throw words.refusal("A facet has more than three vertices.");
        }
        corners[filled++] = mesh.vertex(words.coordinate(), words.coordinate(), words.coordinate());
      } else if (words.is("endloop")) {
        if (filled < 3) {
          throw words.refusal("A facet has fewer than three vertices.");
        }
        mesh.add(corners[0], corners[1], corners[2]);
        filled = 0;
      } else if (words.is("normal")) {
        words.next();
        words.next();
        words.next();
      } else if (words.is("solid") || words.is("endsolid") || words.is("color")) {
        inSolid = !words.is("endsolid");
        words.skipLine();
      } else if (!(words.is("facet")
          || words.is("outer")
          || words.is("loop")
          || words.is("endfacet"))) {
        throw words.refusal(
            Spelling.quoted(words.word())
                + " is not a word of STL. The file may be cut off or damaged.");
      }
    }
    if (inSolid || filled > 0) {
      throw words.refusal("It ends before endsolid. The file is cut off.");
    }
    return mesh;
  }
}
