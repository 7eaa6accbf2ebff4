package org.polhode.app.view.kit;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.polhode.parameter.Meaning;
import org.polhode.scene.Colour;
import org.polhode.scene.Theme;
import org.polhode.scene.Typeface;

/** The scene's palette and type, in JavaFX. */
public final class Styling {
  /** Loaded only when text is first styled or set. */
  private record Fonts(String regular, String bold) {
    static final Fonts INTER = new Fonts(load(Typeface.REGULAR), load(Typeface.BOLD));

    private static String load(Typeface face) {
      Font font = Font.loadFont(face.open(), 13);
      return font == null ? Font.getDefault().getName() : font.getName();
    }
  }

  private Styling() {}

  static Font font(double size, boolean bold) {
    return new Font(bold ? Fonts.INTER.bold : Fonts.INTER.regular, size);
  }

  /** Only the manual has italics, so they are not loaded with the rest. */
  public static void loadItalic() {
    Font.loadFont(
        Objects.requireNonNull(
                Styling.class.getResource("/com/formdev/flatlaf/fonts/inter/Inter-Italic.otf"))
            .toExternalForm(),
        13);
  }

  public static Color paint(Colour colour) {
    return Color.rgb(
        colour.rgb() >> 16, colour.rgb() >> 8 & 0xFF, colour.rgb() & 0xFF, colour.alpha());
  }

  /** Gives a node, and all within it, the CSS colour {@code -tint} of a meaning. */
  public static void tint(Node node, Meaning meaning) {
    node.setStyle("-tint: " + variable(meaning) + ";");
  }

  private static String variable(Meaning meaning) {
    return "-meaning-" + meaning.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static void apply(Scene scene, Theme theme) {
    // The stylesheet names the fonts, so they must be loaded before it.
    Objects.requireNonNull(Fonts.INTER);
    Application.setUserAgentStylesheet(
        (theme.isDark() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    scene.setFill(paint(theme.panel()));
    scene
        .getStylesheets()
        .setAll(
            variables(theme),
            Objects.requireNonNull(Styling.class.getResource("polhode.css")).toExternalForm());
  }

  /** A stylesheet that defines the theme's colours, so that {@link Theme} is their one source. */
  private static String variables(Theme theme) {
    Map<String, Colour> colours = new LinkedHashMap<>();
    colours.put("-color-bg-default", theme.panel());
    colours.put("-color-bg-overlay", theme.panel());
    colours.put("-color-bg-inset", theme.background());
    colours.put("-color-bg-subtle", theme.panel().mixed(theme.ink(), 0.07));
    colours.put("-color-fg-default", theme.ink());
    colours.put("-color-fg-muted", theme.muted());
    colours.put("-color-border-default", theme.panel().mixed(theme.ink(), 0.22));
    colours.put("-color-border-muted", theme.panel().mixed(theme.ink(), 0.12));
    colours.put("-tint", theme.muted());
    for (Meaning meaning : Meaning.values()) {
      colours.put(variable(meaning), theme.of(meaning));
    }
    StringBuilder css = new StringBuilder(".root {");
    colours.forEach(
        (name, colour) -> css.append(name).append(':').append(colour.hex()).append(';'));
    css.append('}');
    return "data:text/css;base64,"
        + Base64.getEncoder().encodeToString(css.toString().getBytes(StandardCharsets.UTF_8));
  }
}
