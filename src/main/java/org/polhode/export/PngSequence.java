package org.polhode.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polhode.export.still.PngFile;
import org.polhode.io.AtomicFile;

/**
 * Writes each frame to a file of its own, numbered from 0.
 *
 * @param pattern a name with a counter such as %04d; without one, the number goes before the dot
 */
record PngSequence(Path folder, String pattern, Film film) implements FrameSink {
  /** A %d that starts a word, as in 5%damping, is no counter. */
  static final Pattern COUNTER = Pattern.compile("%0[1-9]d|%d(?!\\p{L})");

  String name(int frame) {
    Matcher counter = COUNTER.matcher(pattern);
    if (counter.find()) {
      return counter.replaceFirst(String.format(Locale.ROOT, counter.group(), frame));
    }
    int digits = Math.max(4, Integer.toString(film.schedule().frames()).length());
    int dot = pattern.contains(".") ? pattern.lastIndexOf('.') : pattern.length();
    return pattern.substring(0, dot)
        + String.format(Locale.ROOT, "-%0" + digits + "d", frame)
        + pattern.substring(dot);
  }

  @Override
  public void accept(BufferedImage picture, int frame) throws IOException {
    AtomicFile.stream(
        folder.resolve(name(frame)),
        out -> PngFile.write(picture, film.get(Options.TRANSPARENT), out));
  }
}
