package org.polhode.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JacobiTest {
  @Test
  void theThetaSeriesAgreesWithCarlsonsIntegral() {
    Random random = new Random(1);
    for (int i = 0; i < 4000; i++) {
      double small = Math.pow(10, -30 * Math.pow(random.nextDouble(), 3));
      double m = i % 2 == 0 ? small : 1 - small;
      Jacobi jacobi = new Jacobi((i % 2 == 0 ? Math.log1p(-small) : Math.log(small)) / 2);
      double nu = Math.sqrt(m) * Math.pow(10, -12 * Math.pow(random.nextDouble(), 4));
      Jacobi.Values at =
          jacobi.at(
              new Jacobi.Argument(0, 6 * jacobi.quarterPeriod() * (random.nextDouble() - 0.5)));
      assertThat(ThetaIntegral.of(jacobi, m, nu).applyAsDouble(at))
          .as("m = %s, ν = %s", m, nu)
          .isCloseTo(
              Math.sqrt(nu * (1 + nu) * (nu + m)) * jacobi.thirdKind(nu).applyAsDouble(at),
              within(2e-15 * (1 + 30 * jacobi.quarterPeriod())));
    }
  }

  private static Jacobi.Values at(Jacobi jacobi, double u) {
    return jacobi.at(new Jacobi.Argument(0, u));
  }

  @Test
  void staysRightWhereLibrariesFailNearTheSeparatrix() {
    // The double nearest to 1 − 1e-10 is the m of the published figure.
    Jacobi jacobi = new Jacobi(Math.log(1 - (1 - 1e-10)) / 2);
    assertThat(at(jacobi, 50).cn()).isCloseTo(0.38909549047, within(2e-7));
  }

  @Test
  void quarterPeriodAtOneHalfIsTheLemniscateValue() {
    assertThat(new Jacobi(Math.log(0.5) / 2).quarterPeriod())
        .isCloseTo(1.8540746773013719, within(1e-15));
  }

  @Property(seed = "1")
  void satisfiesItsDifferentialEquation(
      @ForAll @DoubleRange(min = -60, max = 0) double logComplement,
      @ForAll @DoubleRange(min = -200, max = 200) double u) {
    Jacobi jacobi = new Jacobi(logComplement);
    Jacobi.Values here = at(jacobi, u);
    double slope = (at(jacobi, u + 1e-5).sn() - at(jacobi, u - 1e-5).sn()) / 2e-5;
    assertThat(slope).isCloseTo(here.cn() * here.dn(), within(1e-8));
    assertThat(Math.hypot(here.cn(), jacobi.complement() * here.sn()))
        .isCloseTo(here.dn(), withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"-0.01, 0.3", "-1, 1", "-8, 0.5", "-40, 0.9"})
  void thirdKindAgreesWithQuadrature(double logComplement, double nu) {
    Jacobi jacobi = new Jacobi(logComplement);
    double end = 3.3 * jacobi.quarterPeriod();
    double quadrature =
        new IterativeLegendreGaussIntegrator(16, 1e-13, 1e-13, 5, 64)
            .integrate(1_000_000, u -> 1 / (Math.pow(at(jacobi, u).sn(), -2) + nu), 0, end);
    assertThat(jacobi.thirdKind(nu).applyAsDouble(at(jacobi, end)))
        .isCloseTo(quadrature, within(1e-10));
  }
}
