package org.polhode.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.io.BadInputException;

class UnitTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rad/s | 1,5 | 1.5",
        "rad/s | −2.5e-3 | -0.0025",
        "rad/s | 60 rpm | 6.283185307179586",
        "rad/s | 180 °/s | 3.141592653589793",
        "rad/s | 2 1/s | 2",
        "deg | 90 | 1.5707963267948966",
        "deg | 1 rad | 1",
        "kg·m² | 1000 g cm^2 | 1e-4",
        "kg·m² | 1 lbf·in·s² | 0.1129848290276167",
        "s | 2days | 172800"
      })
  void readsTypedAmounts(String unit, String typed, double si) {
    assertThat(Unit.of(unit).read(typed)).isCloseTo(si, withinPercentage(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NaN | not a number",
        "1.234,5 | not a number",
        "1 2 | not a number",
        "1e999 | too large",
        "3 kg | cannot be converted to rad/s",
        "3 rpn | Did you mean \"rpm\""
      })
  void refusesWithTheCause(String typed, String cause) {
    assertThatThrownBy(() -> Unit.RATE.read(typed))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"0.25, 0.25", "1200, 1200", "1.5e-7, 1.5e-7", "123456789, 1.23e8", "0, 0"})
  void writesBriefly(double value, String text) {
    assertThat(Numerals.brief(value, 3)).isEqualTo(text);
  }
}
