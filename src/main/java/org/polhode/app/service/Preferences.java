package org.polhode.app.service;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.polhode.scene.Theme;

/**
 * What is remembered from one start to the next.
 *
 * @param width and {@code height} of the window's inside, in layout units
 * @param recent files, the latest first
 * @param hinted whether the first-run hint has been dismissed or used
 * @param panels those that the user has resized or folded
 */
public record Preferences(
    Theme theme,
    int width,
    int height,
    List<Path> recent,
    boolean hinted,
    Map<Side, Panel> panels) {
  /** The panels to the left and the right of the 3D view. */
  public enum Side {
    CONTROLS,
    PLOTS
  }

  /** A {@code width} of 0 leaves it to the window. A folded panel keeps its width for later. */
  public record Panel(int width, boolean folded) {
    public static final Panel USUAL = new Panel(0, false);
  }

  public static final Preferences DEFAULT = new Preferences(Theme.DARK, 1280, 720, List.of());

  private static final int MOST_RECENT = 8;

  public Preferences {
    recent = recent.stream().distinct().limit(MOST_RECENT).toList();
    panels = Map.copyOf(panels);
  }

  /** With the panels as they first come. */
  public Preferences(Theme theme, int width, int height, List<Path> recent, boolean hinted) {
    this(theme, width, height, recent, hinted, Map.of());
  }

  /** Of someone who has yet to see the hint. */
  public Preferences(Theme theme, int width, int height, List<Path> recent) {
    this(theme, width, height, recent, false);
  }

  public Panel panel(Side side) {
    return panels.getOrDefault(side, Panel.USUAL);
  }

  public Preferences with(Side side, Panel panel) {
    Map<Side, Panel> all = new HashMap<>(panels);
    all.put(side, panel);
    all.values().removeIf(Panel.USUAL::equals);
    return new Preferences(theme, width, height, recent, hinted, all);
  }

  public Preferences pastHint() {
    return new Preferences(theme, width, height, recent, true, panels);
  }

  public Preferences with(Theme other) {
    return new Preferences(other, width, height, recent, hinted, panels);
  }

  public Preferences sized(int newWidth, int newHeight) {
    return new Preferences(theme, newWidth, newHeight, recent, hinted, panels);
  }

  public Preferences having(Path file) {
    return new Preferences(
        theme,
        width,
        height,
        Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent.stream()).toList(),
        hinted,
        panels);
  }
}
