package org.polhode.export;

import java.util.Locale;
import org.polhode.parameter.Settings;

/** Sizes and frame rates for common uses. */
public enum Preset {
  SLIDE("Slide", Format.MP4, new Size(1920, 1080), 30),
  UHD("4K", Format.MP4, new Size(3840, 2160), 30),
  SMALL_GIF("Small GIF", Format.GIF, new Size(640, 360), 20);

  private final String label;
  private final Format format;
  private final int width;
  private final int height;
  private final double fps;

  Preset(String label, Format format, Size size, double fps) {
    this.label = label;
    this.format = format;
    width = size.width();
    height = size.height();
    this.fps = fps;
  }

  public String label() {
    return label;
  }

  public Format format() {
    return format;
  }

  /** Its name on the command line. */
  public String key() {
    return label.toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  public Settings options() {
    return Settings.EMPTY.with(Options.SIZE, new Size(width, height)).with(Options.FPS, fps);
  }
}
