package org.polhode.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PhrasesTest {
  @Test
  void figuresKeepTheirNamesAndUnitsButAListOfThemMayBreak() {
    assertThat(Phrases.unbroken("With e = 0.2 it turns 3 °/h, at 1 2 3 and sin α.").split(" ", -1))
        .extracting(phrase -> phrase.replace('\u00A0', ' '))
        .containsExactly(
            "With", "e = 0.2 it", "turns", "3 °/h,", "at", "1", "2", "3 and", "sin α.");
  }

  @Test
  void onlyTheSignOfANumberBecomesAMinus() {
    assertThat(Phrases.signed("-30° in 3-1-3 angles, small-angle (-2e-5), scale=-1"))
        .isEqualTo("−30° in 3-1-3 angles, small-angle (−2e−5), scale=-1");
  }
}
