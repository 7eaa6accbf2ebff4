package org.polhode.raster;

import java.awt.Font;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;

/** Finds users' text that would show as empty boxes on this machine. */
public final class MissingFonts {
  private MissingFonts() {}

  /** A warning about a scenario's title, description and lesson, if one is needed. */
  public static Optional<String> in(Scenario scenario) {
    Stream<String> lesson =
        scenario.lesson().stream()
            .flatMap(whole -> whole.steps().stream())
            .map(
                step ->
                    step.title()
                        + step.text()
                        + step.question()
                        + step.answer()
                        + String.join(
                            "",
                            step.choices().stream()
                                .map(choice -> choice.text() + choice.why())
                                .toList()));
    return in(
        "the scenario's words",
        scenario.title() + scenario.get(Keys.DESCRIPTION) + String.join("", lesson.toList()));
  }

  /** {@code place} names the text in the warning. */
  public static Optional<String> in(String place, String text) {
    String foreign = text.replaceAll("[\\p{ASCII}\\p{Cc}\\p{Cf}]", "");
    if (foreign.isEmpty()) {
      return Optional.empty();
    }
    Font font = Pens.font(foreign, 12, false);
    Font inter = Pens.font("", 12, false);
    List<String> scripts =
        foreign
            .codePoints()
            .filter(letter -> !font.canDisplay(letter) && !inter.canDisplay(letter))
            .mapToObj(MissingFonts::scriptOf)
            .distinct()
            .toList();
    return Optional.of(scripts)
        .filter(missing -> !missing.isEmpty())
        .map(
            missing ->
                "No font here can draw the %s in %s, which will show as empty boxes. Install one, such as Noto Sans for that script."
                    .formatted(String.join(", ", missing), place));
  }

  private static String scriptOf(int letter) {
    Character.UnicodeScript script = Character.UnicodeScript.of(letter);
    return switch (script) {
      case COMMON, INHERITED, UNKNOWN -> "symbols";
      default -> WordUtils.capitalizeFully(script.name().replace('_', ' '));
    };
  }
}
