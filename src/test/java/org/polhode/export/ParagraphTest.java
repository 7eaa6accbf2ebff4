package org.polhode.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ParagraphTest {
  @Test
  void noWidthPartsAFigureFromItsUnitOrItsName() {
    String sentence =
        "Its plane turns at 11.3 °/h, on an orbit with e = 0.25 and a drift of 1e-5 m/s.";
    for (int width = 130; width < 600; width += 3) {
      List<String> lines = Paragraph.of(sentence, 15, false, width).lines();
      assertThat(String.join(" ", lines)).isEqualTo(sentence);
      for (String phrase : List.of("11.3 °/h", "e = 0.25", "1e-5 m/s")) {
        assertThat(lines).as("at %d", width).anyMatch(line -> line.contains(phrase));
      }
    }
  }

  @Test
  void aWordWiderThanTheLineIsStillBroken() {
    List<String> lines = Paragraph.of("m".repeat(40), 15, false, 100).lines();
    assertThat(lines).hasSizeGreaterThan(3);
    assertThat(String.join("", lines)).hasSize(40);
  }
}
