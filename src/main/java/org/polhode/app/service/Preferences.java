package org.polhode.app.service;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.polhode.scene.Theme;

/**
 * What is remembered from one start to the next.
 *
 * @param width and {@code height} of the window's inside, in layout units
 * @param recent files, the latest first
 * @param hinted whether the first-run hint has been dismissed or used
 */
public record Preferences(Theme theme, int width, int height, List<Path> recent, boolean hinted) {
  public static final Preferences DEFAULT = new Preferences(Theme.DARK, 1280, 720, List.of());

  private static final int MOST_RECENT = 8;

  public Preferences {
    recent = recent.stream().distinct().limit(MOST_RECENT).toList();
  }

  /** Of someone who has yet to see the hint. */
  public Preferences(Theme theme, int width, int height, List<Path> recent) {
    this(theme, width, height, recent, false);
  }

  public Preferences pastHint() {
    return new Preferences(theme, width, height, recent, true);
  }

  public Preferences with(Theme other) {
    return new Preferences(other, width, height, recent, hinted);
  }

  public Preferences sized(int newWidth, int newHeight) {
    return new Preferences(theme, newWidth, newHeight, recent, hinted);
  }

  public Preferences having(Path file) {
    return new Preferences(
        theme,
        width,
        height,
        Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent.stream()).toList(),
        hinted);
  }
}
