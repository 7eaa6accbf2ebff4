package org.polhode.scene;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.polhode.io.Resources;

/** Inter, which ships with the program so that text is set alike on every machine. */
public enum Typeface {
  REGULAR("Inter-Regular.otf"),
  BOLD("Inter-SemiBold.otf"),
  ITALIC("Inter-Italic.otf"),
  BOLD_ITALIC("Inter-BoldItalic.otf");

  private final String file;

  Typeface(String file) {
    this.file = file;
  }

  public InputStream open() {
    return new ByteArrayInputStream(Resources.bytes("/com/formdev/flatlaf/fonts/inter/" + file));
  }
}
