package org.polhode.scene;

import org.polhode.body.Finish;
import org.polhode.parameter.Meaning;

/**
 * The palette. Hues follow Okabe and Ito's set for colour-blind readers, lightened or darkened to
 * stand out from each background. That set has no hue left for torque, whose purple is chosen to
 * stay apart from the rest for those readers too. Force has a leaf green, apart from the second
 * axis's bluish one.
 */
public enum Theme {
  DARK("Dark", 0x0E131B, 0x161C26, 0xE8EDF4, 0x9AA7B8, 1),
  LIGHT("Light", 0xF4F6F9, 0xFFFFFF, 0x1B2330, 0x56637A, 1),
  /** Black on white with heavy lines, for a washed-out screen. */
  PROJECTOR("Projector", 0xFFFFFF, 0xFFFFFF, 0x000000, 0x30363F, 1.5);

  private final String label;
  private final int background;
  private final int panel;
  private final int ink;
  private final int muted;
  private final double weight;

  Theme(String label, int background, int panel, int ink, int muted, double weight) {
    this.label = label;
    this.background = background;
    this.panel = panel;
    this.ink = ink;
    this.muted = muted;
    this.weight = weight;
  }

  public String label() {
    return label;
  }

  public boolean isDark() {
    return this == DARK;
  }

  /** Behind the 3D view. */
  public Colour background() {
    return Colour.of(background);
  }

  /** Behind plots and controls. */
  public Colour panel() {
    return Colour.of(panel);
  }

  public Colour ink() {
    return Colour.of(ink);
  }

  public Colour muted() {
    return Colour.of(muted);
  }

  /** A solid that curves are drawn on. */
  public Colour globe() {
    return pick(0x26324A, 0xE4EAF3);
  }

  /** The factor on line widths. */
  public double weight() {
    return weight;
  }

  public Colour of(Meaning meaning) {
    return switch (meaning) {
      case NEUTRAL -> muted();
      case AXIS_1 -> pick(0xFF7A45, 0xC94A00);
      case AXIS_2 -> pick(0x22CC9A, 0x00805D);
      case AXIS_3 -> pick(0x5A9BFF, 0x1560C8);
      case OMEGA -> pick(0xF7DC45, 0xA87200);
      case MOMENTUM -> pick(0xF2F5FA, 0x232A36);
      case ENERGY -> pick(0xAFA8F0, 0x6558C0);
      case POLHODE -> pick(0xF58BCB, 0xC22F86);
      case HERPOLHODE -> pick(0x7ADFF5, 0x007F9E);
      case SEPARATRIX -> pick(0xFF6B7A, 0xC8102E);
      case FORCE -> pick(0x45DB22, 0x145C0A);
      case TORQUE -> pick(0xE13CE1, 0x960FFF);
      case TWIN -> pick(0xC6F06B, 0x5A7D00);
    };
  }

  public Colour of(Finish finish) {
    return switch (finish) {
      case STEEL -> pick(0xAAB6C8, 0x9AA7BA);
      case BRASS -> Colour.of(0xD9A566);
      case PAINT -> Colour.of(0xC23B54);
      case PAPER -> pick(0xF1ECE0, 0xE2DAC6);
      case RUBBER -> pick(0x4A5262, 0x3A414E);
      case SCREEN -> Colour.of(0x2F5D9E);
    };
  }

  private Colour pick(int onDark, int onLight) {
    return Colour.of(isDark() ? onDark : onLight);
  }
}
