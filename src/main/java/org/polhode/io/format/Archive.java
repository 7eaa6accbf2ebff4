package org.polhode.io.format;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.polhode.io.BadInputException;
import org.polhode.io.Spelling;

/** A zip whose parts are read in place, and cannot together expand past a limit. */
public final class Archive implements AutoCloseable {
  private static final int MOST_PARTS = 10_000;

  private final Path file;
  private final ZipFile zip;
  private final int megabytes;
  private final Map<String, ZipEntry> parts = new LinkedHashMap<>();
  private long unpacked;

  private Archive(Path file, ZipFile zip, int megabytes) {
    this.file = file;
    this.zip = zip;
    this.megabytes = megabytes;
  }

  /** No more than {@code megabytes} in all will be unpacked. */
  public static Archive open(Path file, int megabytes) {
    try {
      // Any byte may stand in a name, unless the zip marks it as UTF-8.
      Archive archive =
          new Archive(file, new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1), megabytes);
      if (archive.zip.size() > MOST_PARTS) {
        archive.close();
        throw new BadInputException(
            file + " holds more than the limit of 10,000 files. Unpack it, and open one of them.");
      }
      archive.zip.stream().forEach(entry -> archive.parts.put(key(entry.getName()), entry));
      return archive;
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw damaged(file, e);
    } catch (IOException e) {
      throw BadInputException.of("read", file, e);
    }
  }

  private static BadInputException damaged(Path file, Exception cause) {
    return new BadInputException(
        file
            + " is a damaged or locked zip ("
            + Objects.requireNonNullElse(cause.getMessage(), "cut short")
            + "). Export it again.");
  }

  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/+", "").toLowerCase(Locale.ROOT);
  }

  /** The names of its parts, with / between folders. */
  public List<String> names() {
    return parts.values().stream().map(entry -> entry.getName().replace('\\', '/')).toList();
  }

  /** Names match in any case, with or without a leading slash. */
  public boolean has(String name) {
    return parts.containsKey(key(name));
  }

  /** A part's contents. Damage, or passing the limit, is a {@link BadInputException}. */
  public InputStream read(String name) throws IOException {
    ZipEntry entry = parts.get(key(name));
    if (entry == null) {
      throw new BadInputException(
          file + " lacks its part " + Spelling.quoted(name) + ". Export it again.");
    }
    // A zip may understate a size, so the reading is counted too.
    check(unpacked + entry.getSize());
    return new FilterInputStream(zip.getInputStream(entry)) {
      @Override
      public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
      }

      @Override
      public int read(byte[] bytes, int offset, int length) {
        try {
          int count = in.read(bytes, offset, length);
          unpacked += Math.max(0, count);
          check(unpacked);
          return count;
        } catch (IOException e) {
          throw damaged(file, e);
        }
      }
    };
  }

  private void check(long bytes) {
    if (bytes > (long) megabytes << 20) {
      throw new BadInputException(
          file + " unpacks to more than the limit of " + megabytes + " MB.");
    }
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw BadInputException.of("read", file, e);
    }
  }
}
