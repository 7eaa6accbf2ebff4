package org.polhode.body.read;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.io.TextFile;
import org.polhode.io.format.Format;

/** Hands a mesh file to the reader of its format. */
public final class Readers {
  private static final long LARGEST = 3L << 29;
  private static final int HEAD = 4096;

  private Readers() {}

  /** Refusals and warnings do not name the file. */
  public static Triangles read(Path file, Format format, Feedback feedback) throws IOException {
    long size = Files.size(file);
    if (size > LARGEST) {
      throw new BadInputException(
          "It is larger than the limit of 1.5 GB. Export it as binary STL, or more coarsely.");
    }
    return switch (format) {
      case THREE_MF -> ThreeMfReader.read(file, feedback);
      case GLTF, GLB -> GltfReader.read(file, feedback);
      default -> {
        try (InputStream raw = Files.newInputStream(file)) {
          yield streamed(
              new BufferedInputStream(new Metered(raw, size, feedback), 1 << 16),
              size,
              format,
              feedback);
        }
      }
    };
  }

  /** The other files that a mesh needs, all within its folder. */
  public static List<Path> sideFiles(Path file, Format format) throws IOException {
    return format == Format.GLTF || format == Format.GLB
        ? new GltfFile(file).sideFiles()
        : List.of();
  }

  private static Triangles streamed(InputStream in, long size, Format format, Feedback feedback)
      throws IOException {
    in.mark(HEAD);
    byte[] head = in.readNBytes(HEAD);
    in.reset();
    if (format == Format.STL && !StlReader.isText(head, size)) {
      return StlReader.binary(in, size, feedback);
    }
    // Binary data may follow a header of text.
    Charset charset = TextFile.markedCharset(Arrays.copyOf(head, Math.min(head.length, 64)));
    InputStream text =
        charset.equals(StandardCharsets.UTF_8)
            ? in
            : new BufferedInputStream(new Narrowed(in, charset));
    if (format == Format.OBJ
        && new String(head, charset).chars().filter(c -> c < '\t').count() > 1) {
      throw new BadInputException("It is not text, as an OBJ file is.");
    }
    return switch (format) {
      case STL -> StlReader.text(new Words(text, 1), feedback);
      case OBJ -> ObjReader.read(new Words(text, 1));
      case OFF -> OffReader.read(new Words(text, 1));
      case PLY -> PlyReader.read(text);
      case SHAPE_TABLE -> ShapeTableReader.read(new Words(text, 1), feedback);
      default -> throw new IllegalArgumentException(format + " is not a mesh");
    };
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
    private final Reader reader;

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
