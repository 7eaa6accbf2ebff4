package org.polhode.body;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.polhode.body.read.ObjReader;
import org.polhode.body.read.StlReader;
import org.polhode.body.read.Triangles;
import org.polhode.body.read.Words;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.io.TextFile;

/** Opens an STL or OBJ file. Every refusal names the file, and the line or offset of the fault. */
public final class MeshFile {
  private static final long LARGEST = 3L << 29;
  private static final int HEAD = 1024;

  private MeshFile() {}

  /** Whether a name ends in .stl or .obj, in any case. */
  public static boolean isMesh(Path file) {
    return has(file, ".stl") || has(file, ".obj");
  }

  private static boolean has(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  public static Polyhedron read(Path file, Feedback feedback) {
    if (!isMesh(file)) {
      throw new BadInputException(
          file + " is not a mesh that Polhode reads. Export it as STL or OBJ.");
    }
    try (InputStream raw = Files.newInputStream(file)) {
      long size = Files.size(file);
      if (size > LARGEST) {
        throw new BadInputException(
            "It is larger than the limit of 1.5 GB. Export it as binary STL, or more coarsely.");
      }
      Triangles mesh =
          triangles(
              new BufferedInputStream(new Metered(raw, size, feedback), 1 << 16),
              size,
              has(file, ".obj"));
      if (mesh.count == 0) {
        throw new BadInputException("It holds no faces.");
      }
      return new Polyhedron(file, mesh);
    } catch (BadInputException e) {
      throw new BadInputException(
          file + (e.explanation().matches("(?s)(line|offset) .*") ? ", " : ": ") + e.explanation());
    } catch (IOException e) {
      throw BadInputException.of("read", file, e);
    }
  }

  /** Binary STL may start with "solid" too, so text is told by its having no control codes. */
  private static Triangles triangles(InputStream in, long size, boolean obj) throws IOException {
    in.mark(HEAD);
    byte[] head = in.readNBytes(HEAD);
    in.reset();
    Charset charset = TextFile.markedCharset(head);
    String start = new String(head, charset);
    boolean text =
        start.chars().noneMatch(c -> c < '\t') && (obj || start.matches("(?is)\uFEFF?\\s*solid.*"));
    if (!text && obj) {
      throw new BadInputException("It is not text, as an OBJ file is.");
    }
    if (!text) {
      return StlReader.binary(in, size);
    }
    Words words =
        new Words(charset.equals(StandardCharsets.UTF_8) ? in : new Narrowed(in, charset));
    return obj ? ObjReader.read(words) : StlReader.text(words);
  }

  /** Reports reading as the first four fifths of the work. */
  private static final class Metered extends FilterInputStream {
    private final long size;
    private final Feedback feedback;
    private long done;

    Metered(InputStream in, long size, Feedback feedback) {
      super(in);
      this.size = size;
      this.feedback = feedback;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      long before = done;
      done += Math.max(0, count);
      if (done >> 21 != before >> 21) {
        feedback.progress(0.8 * done / size);
      }
      return count;
    }
  }

  /** UTF-16 as one byte a character. Only ASCII matters in a mesh; the rest becomes spaces. */
  private static final class Narrowed extends InputStream {
    private final java.io.Reader reader;

    Narrowed(InputStream in, Charset charset) {
      reader = new InputStreamReader(in, charset);
    }

    @Override
    public int read() throws IOException {
      int c = reader.read();
      return c < 0x80 ? c : ' ';
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      char[] characters = new char[length];
      int count = reader.read(characters);
      for (int i = 0; i < count; i++) {
        bytes[offset + i] = (byte) (characters[i] < 0x80 ? characters[i] : ' ');
      }
      return count;
    }
  }
}
