package org.polhode.natives;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** One folder of a jar, whose libraries must be files before the system can load them. */
final class PackedLibraries {
  private final ZipFile jar;
  private final List<ZipEntry> libraries = new ArrayList<>();

  PackedLibraries(ZipFile jar, String folder) {
    this.jar = jar;
    for (ZipEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().startsWith(folder) && !entry.isDirectory()) {
        libraries.add(entry);
      }
    }
  }

  /**
   * Unpacks whichever are missing or damaged. The folder is named after its contents, so versions
   * and machines can share a cache. If that cannot be written, the folder lasts for this run.
   */
  Path in(Path cache) throws IOException {
    long contents = 0;
    for (ZipEntry library : libraries) {
      contents += library.getCrc();
    }
    try {
      return fill(Files.createDirectories(cache.resolve("polhode-" + Long.toHexString(contents))));
    } catch (IOException unwritable) {
      Path passing = Files.createTempDirectory("polhode-");
      passing.toFile().deleteOnExit();
      for (ZipEntry library : libraries) {
        place(library, passing).toFile().deleteOnExit();
      }
      return fill(passing);
    }
  }

  private Path fill(Path folder) throws IOException {
    for (ZipEntry library : libraries) {
      Path file = place(library, folder);
      if (!Files.isRegularFile(file) || checksum(file) != library.getCrc()) {
        write(library, file);
      }
    }
    return folder;
  }

  /** By way of a draft, since another launch may be loading the same file. */
  private void write(ZipEntry library, Path file) throws IOException {
    Path draft = Files.createTempFile(file.getParent(), null, ".part");
    try (InputStream bytes = jar.getInputStream(library)) {
      Files.write(draft, bytes.readAllBytes());
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Path place(ZipEntry library, Path folder) {
    return folder.resolve(library.getName().substring(library.getName().lastIndexOf('/') + 1));
  }

  private static long checksum(Path file) throws IOException {
    CRC32 sum = new CRC32();
    sum.update(Files.readAllBytes(file));
    return sum.getValue();
  }
}
