package org.polhode.body;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.polhode.body.read.Readers;
import org.polhode.body.read.Triangles;
import org.polhode.io.BadInputException;
import org.polhode.io.Feedback;
import org.polhode.io.format.Format;

/** Opens a mesh of any format. Every refusal and warning names the file. */
public final class MeshFile {
  private MeshFile() {}

  /** Whether a name is that of a mesh, such as one that ends in .stl, in any case. */
  public static boolean isMesh(Path file) {
    return namedMesh(file).isPresent();
  }

  private static Optional<Format> namedMesh(Path file) {
    return Format.named(file).filter(format -> format.use() == Format.Use.MESH);
  }

  /** A mesh too damaged to be known goes to the reader that its name suggests, which says why. */
  private static Format formatOf(Path file) {
    Format format = Format.of(file, Format.STL);
    if (format.use() == Format.Use.MESH) {
      return format;
    }
    return namedMesh(file)
        .orElseThrow(
            () ->
                new BadInputException(
                    file
                        + " is "
                        + format.title()
                        + ", not a mesh. Export the shape as STL or 3MF."));
  }

  public static Polyhedron read(Path file, Feedback feedback) {
    Format format = formatOf(file);
    try {
      Triangles mesh = Readers.read(file, format, naming(file, feedback));
      if (mesh.count == 0) {
        throw new BadInputException(
            "It holds no faces, so there is nothing to weigh. Export a solid or a surface, rather than points or lines.");
      }
      return new Polyhedron(file, mesh);
    } catch (BadInputException e) {
      throw named(file, e);
    } catch (IOException e) {
      throw BadInputException.of("read", file, e);
    }
  }

  /** The other files that a mesh cannot be read without, as absolute paths within its folder. */
  public static List<Path> sideFiles(Path file) {
    Format format = formatOf(file);
    try {
      return Readers.sideFiles(file, format);
    } catch (BadInputException e) {
      throw named(file, e);
    } catch (IOException e) {
      throw BadInputException.of("read", file, e);
    }
  }

  private static BadInputException named(Path file, BadInputException refusal) {
    String cause = refusal.explanation();
    return cause.startsWith(file + " ")
        ? refusal
        : new BadInputException(
            file + (cause.matches("(?s)(line|offset) .*") ? ", " : ": ") + cause);
  }

  private static Feedback naming(Path file, Feedback feedback) {
    return new Feedback() {
      @Override
      public void warn(String warning) {
        feedback.warn(file.getFileName() + ": " + warning);
      }

      @Override
      public void progress(double share) {
        feedback.progress(share);
      }
    };
  }
}
