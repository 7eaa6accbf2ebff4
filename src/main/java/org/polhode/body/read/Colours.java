package org.polhode.body.read;

/** Colours as {@link Triangles} holds them. */
final class Colours {
  static final int NONE = 0;

  private Colours() {}

  /** From sRGB channels, of which {@code full} is the brightest. */
  static int of(double red, double green, double blue, double full) {
    return 0xFF000000 | level(red / full) << 16 | level(green / full) << 8 | level(blue / full);
  }

  /** From channels that run up to 1 or, if any is larger, up to 255. */
  static int of(double red, double green, double blue) {
    return of(red, green, blue, Math.max(red, Math.max(green, blue)) > 1 ? 255 : 1);
  }

  static int ofLinear(double red, double green, double blue) {
    return of(encoded(red), encoded(green), encoded(blue), 1);
  }

  /** From #RRGGBB, with any opacity after it. */
  static int ofHex(String text) {
    return text.matches("#\\p{XDigit}{6,8}") ? 0xFF000000 | Integer.parseInt(text, 1, 7, 16) : NONE;
  }

  static int mean(int a, int b, int c) {
    if (a == NONE || b == NONE || c == NONE) {
      return NONE;
    }
    int mean = 0xFF000000;
    for (int shift = 0; shift < 24; shift += 8) {
      mean |= (((a >> shift & 0xFF) + (b >> shift & 0xFF) + (c >> shift & 0xFF)) / 3) << shift;
    }
    return mean;
  }

  private static double encoded(double linear) {
    return linear < 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
  }

  private static int level(double share) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
  }
}
