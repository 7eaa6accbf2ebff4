package org.polhode.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.io.BadInputException;

class ArithmeticTest {
  private static final List<String> NAMES = List.of("t", "wx");

  private static Calculator.Entry at(String text, double time) {
    Calculator calculator = new Calculator(NAMES);
    Calculator.Entry entry = calculator.add("it", Arithmetic.parse(text, NAMES));
    calculator.set(0, time, 3);
    calculator.hold(new double[calculator.switchCount()], 0);
    calculator.throwSwitches();
    return entry;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2t; 4",
        "−t² × 3; -12",
        "2^-1; 0.5",
        "2^3^2; 512",
        "t**3; 8",
        "cos(2πt); 1",
        "1e−3t; 0.002",
        "ω₁ t; 6",
        "(t+1)(t-1); 3",
        "sin(30°); 0.5",
        "t⁻¹; 0.5",
        "6/t/3; 1",
        "1-t-1; -2",
        "step(t-2); 1",
        "sign(t-2); 0",
        "sgn(1-t) abs(-wx); -3",
        "min(t, 1) + max(t, wx); 4",
        "ln(e) + log10(100); 3",
        "√(8t); 4",
        ".5·t; 1"
      })
  void readsWhatPeopleType(String text, double value) {
    assertThat(at(text, 2).value().getAsDouble()).isCloseTo(value, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sin(t) cos(2t) tan(t)", "asin(t) - 2acos(t) + atan(t)", "sinh(t)/cosh(2t) + tanh(t)",
        "exp(-t) log(t) log10(t)", "sqrt(t) + t^t + t^3", "abs(-t) + min(t, 1) - max(3t, t)"
      })
  void theRateIsTheSlopeOfTheValue(String text) {
    double rise = at(text, 0.40001).value().getAsDouble() - at(text, 0.39999).value().getAsDouble();
    assertThat(at(text, 0.4).rate().getAsDouble()).isCloseTo(rise / 2e-5, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2 sin t; 3; sin(t)",
        "sint; 1; sin(t)",
        "1 + wxt; 5; wx*t",
        "2*(t+1; 3; never closed",
        "t+1); 4; closes nothing",
        "t*; 3; missing",
        "0,5; 2; point",
        "t>1; 2; step(t - 1)",
        "sine(t); 1; Did you mean sin",
        "t 2; 3; sign is missing",
        "min(t); 1; two values",
        "System.exit(0); 1; not known",
        "v(0); 1; not known",
        "1e999; 1; too large",
        "t % 2; 3; no meaning"
      })
  void aMistakeIsPointedAt(String text, int character, String mend) {
    assertThatThrownBy(() -> Arithmetic.parse(text, NAMES))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("character " + character + " ", mend);
  }

  @Test
  void hugeOrDeepTextIsRefused() {
    assertThatThrownBy(() -> Arithmetic.parse("t+".repeat(1_000_000), NAMES))
        .hasMessageContaining("at most 400");
    for (String opening : List.of("(", "-", "t^")) {
      assertThatThrownBy(() -> Arithmetic.parse(opening.repeat(150) + "t", NAMES))
          .hasMessageContaining("deep");
    }
  }
}
