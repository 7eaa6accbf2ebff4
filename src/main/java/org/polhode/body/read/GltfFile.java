package org.polhode.body.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.polhode.io.BadInputException;
import org.polhode.io.TextFile;

/** The document of a glTF or GLB file, and the bytes of its buffers, which are read as needed. */
final class GltfFile {
  private static final int LONGEST_JSON = 150 << 20;
  private static final int JSON_START = 20;

  /** So many bytes of a buffer. */
  private interface Buffer {
    byte[] read(long offset, int length) throws IOException;
  }

  final Json document;
  private final Path file;

  /** Where a GLB file's own buffer starts. */
  private final long binaryStart;

  private final Map<Integer, Buffer> buffers = new HashMap<>();

  GltfFile(Path file) throws IOException {
    this.file = file;
    long size = Files.size(file);
    byte[] head = bytes(file, 0, (int) Math.min(size, JSON_START));
    boolean binary = new String(head, StandardCharsets.ISO_8859_1).startsWith("glTF");
    long length = size;
    if (binary) {
      ByteBuffer header =
          ByteBuffer.wrap(bytes(file, 0, JSON_START)).order(ByteOrder.LITTLE_ENDIAN);
      checkVersion(header.getInt(4) == 1);
      length = Integer.toUnsignedLong(header.getInt(12));
    }
    if (length > LONGEST_JSON) {
      throw new BadInputException("Its JSON is larger than the limit of 150 MB. Export it as GLB.");
    }
    binaryStart = binary ? JSON_START + length + 8 : size;
    try (InputStream in =
        binary
            ? new ByteArrayInputStream(bytes(file, JSON_START, (int) length))
            : Files.newInputStream(file)) {
      document =
          Json.read(
              new InputStreamReader(
                  in, binary ? StandardCharsets.UTF_8 : TextFile.markedCharset(head)));
    }
    checkVersion(document.get("meshes").value() instanceof Map<?, ?>);
  }

  private static void checkVersion(boolean first) {
    if (first) {
      throw new BadInputException(
          "It is glTF 1.0, which is out of use. Export it as glTF 2.0 or STL.");
    }
  }

  /** The other files that hold its buffers. */
  List<Path> sideFiles() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Json buffer : document.get("buffers").items()) {
      String uri = buffer.get("uri").text();
      if (!uri.isEmpty() && !uri.startsWith("data:")) {
        files.add(Links.beside(file, uri));
      }
    }
    return files;
  }

  /** Bytes of a buffer view. */
  ByteBuffer read(Json view, long offset, int length) throws IOException {
    if (offset + length > view.get("byteLength").whole()) {
      throw cutOff();
    }
    Json index = view.get("buffer");
    Buffer buffer = buffers.get(index.whole());
    if (buffer == null) {
      buffer = open(document.get("buffers").at(index).get("uri").text());
      buffers.put(index.whole(), buffer);
    }
    return ByteBuffer.wrap(buffer.read(view.get("byteOffset").wholeOr(0) + offset, length))
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  private Buffer open(String uri) throws IOException {
    if (uri.isEmpty()) {
      return (offset, length) -> bytes(file, binaryStart + offset, length);
    }
    if (!uri.startsWith("data:")) {
      Path side = Links.beside(file, uri);
      return (offset, length) -> bytes(side, offset, length);
    }
    int start = uri.indexOf(',') + 1;
    return (offset, length) -> decoded(uri, start, offset, length);
  }

  /** Four characters hold three bytes, so a stretch can be decoded alone. */
  private static byte[] decoded(String uri, int start, long offset, int length) {
    long from = Math.min(uri.length(), start + offset / 3 * 4);
    long to = Math.min(uri.length(), start + (offset + length + 2) / 3 * 4);
    byte[] bytes;
    try {
      bytes = Base64.getDecoder().decode(uri.substring((int) from, (int) to));
    } catch (IllegalArgumentException e) {
      throw new BadInputException("The data within it is not Base64. The file is damaged.");
    }
    int skipped = (int) (offset % 3);
    if (bytes.length < skipped + length) {
      throw cutOff();
    }
    return Arrays.copyOfRange(bytes, skipped, skipped + length);
  }

  private static byte[] bytes(Path file, long offset, int length) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      if (offset + length > in.length()) {
        throw cutOff();
      }
      byte[] bytes = new byte[length];
      in.seek(offset);
      in.readFully(bytes);
      return bytes;
    }
  }

  private static BadInputException cutOff() {
    return new BadInputException("It has less data than it lists. The file is cut off or damaged.");
  }
}
