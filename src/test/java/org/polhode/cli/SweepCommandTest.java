package org.polhode.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  @TempDir Path folder;

  private static Outcome run(String line) {
    return Outcome.of(line.split(" "));
  }

  @Test
  void theFirstFlipIsAZeroOfTheMotionAndFollowsTheLogarithmicLaw() {
    for (String start : List.of("start.toward=0", "start.toward=2", "start.rate=-9")) {
      Outcome sweep =
          run(
              "sweep t-handle --vary start.tilt=1e-8:1e-4:5 --log --measure first_flip,predicted_first_flip --set "
                  + start);
      assertThat(sweep.column("start.tilt")).containsExactly(1e-8, 1e-7, 1e-6, 1e-5, 1e-4);
      for (int i = 0; i < 5; i++) {
        double flip = sweep.column("first_flip").get(i);
        assertThat(sweep.column("predicted_first_flip").get(i)).isCloseTo(flip, within(1e-6));
        Outcome state =
            run(
                "simulate t-handle --set %s --set start.tilt=1e%d --times %s"
                    .formatted(start, i - 8, flip));
        assertThat(state.column("wy").get(0)).isCloseTo(0, within(1e-9));
      }
    }
  }

  @Test
  void aThrownBodyFlipsWhereItsMotionDoes() {
    double flip =
        run("sweep thrown-racket --vary duration=5 --measure first_flip")
            .column("first_flip")
            .get(0);
    assertThat(run("simulate thrown-racket --times " + flip).column("wy").get(0))
        .isCloseTo(0, within(1e-5));
  }

  @Test
  void aRefusedValueLeavesAnEmptyCellAndAWarning() {
    Outcome outcome = run("sweep t-handle --vary start.tilt=200deg,0,1deg --measure first_flip");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out().lines().skip(1).map(line -> line.endsWith(",")))
        .containsExactly(true, true, false);
    assertThat(outcome.err().lines()).singleElement().asString().contains("start.tilt = 3.49");
  }

  /** With moments 1, 2, 3 and ω = (0, w, 1), energy and momentum give ω₁ an amplitude of w. */
  @Test
  void extremesOfAFastLongRunAreThoseThatConservationGives() {
    Outcome outcome =
        run(
            "sweep morton --set body.moments=[1,2,3] --set start.omega=[0,1,1] --set duration=1e6 --vary start.omega[2]=0.5,7,5000 --measure max:wx,min:wx");
    List<Double> rates = outcome.column("start.omega[2]");
    for (int i = 0; i < 3; i++) {
      assertThat(outcome.column("max:wx").get(i) / rates.get(i)).isCloseTo(1, within(1e-10));
      assertThat(outcome.column("min:wx").get(i) / rates.get(i)).isCloseTo(-1, within(1e-10));
    }
  }

  @ParameterizedTest
  @CsvSource({"t-handle,qx", "heavy-top,tilt", "explorer-1,wx", "t-handle,separation"})
  void noFineSampleLiesBeyondAnExtreme(String scenario, String column) {
    Outcome sweep =
        run(
            "sweep %s --vary duration=4 --measure max:@,min:@,last:@"
                .formatted(scenario)
                .replace("@", column));
    List<Double> fine =
        run("simulate " + scenario + " --set duration=4 --step 0.0005").column(column);
    double most = Collections.max(fine);
    double least = Collections.min(fine);
    double slack = 1e-3 * (most - least);
    assertThat(sweep.column("max:" + column).get(0)).isBetween(most - 1e-12, most + slack);
    assertThat(sweep.column("min:" + column).get(0)).isBetween(least - slack, least + 1e-12);
    assertThat(sweep.column("last:" + column).get(0)).isEqualTo(fine.get(fine.size() - 1));
  }

  @ParameterizedTest
  @CsvSource({
    "start.tlt=1 --measure period, start.tilt?",
    "start.tilt=1 --measure frist_flip, first_flip?",
    "start.tilt=1 --measure wx, max:wx?",
    "start.tilt=1 --measure motion, not a number",
    "start.omega=1 --measure period, start.omega[1]",
    "start.omega[0]=1 --measure period, counted from 1",
    "view.zoom=1 --measure period, decide this motion",
    "start.tilt=0:1:10001 --measure period, 'to 10,000'",
    "start.tilt=0:1:5 --log --measure period, above 0",
    "start.tilt=3kg --measure period, cannot be converted"
  })
  void aMistakeIsRefusedAndWritesNothing(String rest, String mend) {
    List<String> words = new ArrayList<>(List.of(("sweep t-handle --vary " + rest).split(" ")));
    words.addAll(List.of("-o", folder.resolve("out.csv").toString()));
    Outcome outcome = Outcome.of(words.toArray(String[]::new));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(mend);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPlotNamesItsTheory() {
    Path svg = folder.resolve("plot.svg");
    Outcome.of(
        "sweep",
        "t-handle",
        "--vary=start.tilt=1e-6:0.1:6",
        "--log",
        "--measure=first_flip",
        "-o",
        svg.toString());
    assertThat(svg).content(StandardCharsets.UTF_8).contains("Logarithmic law", "Tilt (rad)");
  }
}
