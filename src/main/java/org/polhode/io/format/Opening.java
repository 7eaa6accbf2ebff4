package org.polhode.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.polhode.io.BadInputException;
import org.polhode.io.TextFile;

/**
 * The start of a file.
 *
 * @param raw its bytes, one to a character
 * @param text the same as text, or empty if it is not text
 * @param size that of the whole file
 */
record Opening(String name, Optional<Path> file, String raw, String text, long size) {
  private static final int LENGTH = 1 << 16;

  /** No more of a line than this is looked at, which keeps every pattern quick. */
  private static final int WIDEST = 1000;

  /** Empty for a pipe. */
  static Optional<Opening> of(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder. Open one of the files in it.");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LENGTH);
      String text = new String(bytes, TextFile.markedCharset(bytes)).replace("\uFEFF", "");
      return Optional.of(
          new Opening(
              file.toString(),
              Optional.of(file),
              new String(bytes, StandardCharsets.ISO_8859_1),
              isText(text) ? text : "",
              Files.size(file)));
    } catch (IOException e) {
      throw BadInputException.of("read", file, e);
    }
  }

  static Opening ofText(String text, String name) {
    String start = text.substring(0, Math.min(LENGTH, text.length())).replace("\uFEFF", "");
    return new Opening(name, Optional.empty(), start, start, text.length());
  }

  /** A serial monitor's log may have a few stray codes. */
  private static boolean isText(String text) {
    long codes = text.chars().filter(c -> c < '\t' || (c > '\r' && c < 0x1A)).count();
    return codes <= text.length() / 200;
  }

  static String extensionOf(Path file) {
    // Creo numbers its versions after the extension.
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.\\d+$", "");
    return name.substring(name.lastIndexOf('.') < 0 ? name.length() : name.lastIndexOf('.') + 1)
        .toLowerCase(Locale.ROOT);
  }

  String extension() {
    return file.map(Opening::extensionOf).orElse("");
  }

  /** The lines that have anything in them, less comments that start with #. */
  List<String> lines() {
    return text.lines()
        .map(
            line ->
                line.substring(0, Math.min(WIDEST, line.length())).replace('\u00A0', ' ').strip())
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .toList();
  }

  /** The number of facets that it would declare as a binary STL file, or −1 if it is too short. */
  long facets() {
    return raw.length() < 84
        ? -1
        : Integer.toUnsignedLong(
            ByteBuffer.wrap(raw.substring(80, 84).getBytes(StandardCharsets.ISO_8859_1))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt());
  }

  BadInputException refusal(String what, String instead) {
    return new BadInputException(name + " is " + what + ". " + instead);
  }
}
