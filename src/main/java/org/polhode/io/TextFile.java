package org.polhode.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads text the way editors really save it. */
public final class TextFile {

  private TextFile() {}

  /**
   * Reads a whole file as {@link #decode} does.
   *
   * @param megabytes the limit, in units of 2²⁰ bytes; no more than that is ever read
   */
  public static String read(Path file, int megabytes, Consumer<String> warnings) {
    int limit = megabytes << 20;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new BadInputException(file + " is larger than the limit of " + megabytes + " MB.");
      }
      return decode(bytes, file.toString(), warnings);
    } catch (IOException e) {
      throw BadInputException.of("read", file, e);
    }
  }

  /**
   * Decodes UTF-8 or UTF-16, with or without a byte-order mark, and otherwise a legacy code page,
   * with a warning since that is a guess. Every line of the result ends in a bare line feed.
   */
  public static String decode(byte[] bytes, String name, Consumer<String> warnings) {
    Charset charset = markedCharset(bytes);
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (!charset.equals(StandardCharsets.UTF_8)) {
        throw new BadInputException(name + " is damaged or is not text. Save it as UTF-8.");
      }
      Charset guess = CodePage.of(bytes);
      text = new String(bytes, guess);
      if (text.indexOf('\0') < 0) {
        warnings.accept(
            guess.equals(StandardCharsets.UTF_8)
                ? name + " has stray bytes that are not UTF-8. Each was read as \uFFFD."
                : name
                    + " was read as "
                    + CodePage.nameOf(guess)
                    + ". If its letters look wrong, save it as UTF-8.");
      }
    }
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(name + " is not a text file.");
    }
    return text.replace("\uFEFF", "").replaceAll("\r+\n|\r", "\n");
  }

  /** UTF-16 if a text's first two bytes show that, and otherwise UTF-8. */
  public static Charset markedCharset(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    int first = bytes[0] & 0xFF;
    int second = bytes[1] & 0xFF;
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }
}
