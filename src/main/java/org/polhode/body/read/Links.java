package org.polhode.body.read;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;

/** The names by which a model points at other files. */
final class Links {
  private Links() {}

  /** With %20 and the like decoded; as it stands if its % signs are its own. */
  static String unescaped(String uri) {
    try {
      return URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return uri;
    }
  }

  /** The file that a model names, which must lie within the model's folder, links followed. */
  static Path beside(Path model, String uri) throws IOException {
    Path folder = model.toAbsolutePath().normalize().resolveSibling("");
    BadInputException outside =
        new BadInputException(
            "It keeps its data in "
                + Spelling.quoted(uri)
                + ", and Polhode reads nothing outside the model's folder. Export it as GLB, which is one file.");
    for (String name : List.of(unescaped(uri).replace('\\', '/'), uri)) {
      if (name.matches("(?s)(?:[A-Za-z][\\w+.-]*:|[/\\\\]).*")) {
        throw outside;
      }
      Path file;
      try {
        file = folder.resolve(name).normalize();
      } catch (InvalidPathException e) {
        continue;
      }
      if (!file.startsWith(folder)) {
        throw outside;
      }
      if (Files.isRegularFile(file)) {
        if (!file.toRealPath().startsWith(folder.toRealPath())) {
          throw outside;
        }
        return file;
      }
    }
    throw new BadInputException(
        "It keeps its data in "
            + Spelling.quoted(unescaped(uri))
            + ", which is missing. Put that file beside it, or export it as GLB, which is one file.");
  }
}
