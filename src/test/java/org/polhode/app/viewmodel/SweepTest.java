package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.app.viewmodel.sweep.SweepViewModel;
import org.polhode.export.sweep.SweepFormat;
import org.polhode.scenario.Scenario;
import org.polhode.scenario.ScenarioReader;

class SweepTest {
  private final Desk desk = new Desk(ScenarioReader.open("t-handle", List.of(), warning -> {}));
  private final SweepViewModel sweep = desk.model.sweep();

  @Test
  void clickingAPointOpensItsRunAsOneEdit() {
    Scenario before = desk.scenario();
    desk.slider("Tilt").sweep();
    sweep.typeFrom("1e-6");
    sweep.typeTo("0.01");
    sweep.typeCount("5");
    assertThat(sweep.dots()).hasSize(5);
    sweep.open(sweep.dotAt(sweep.dots().get(1).at()).orElseThrow().index());
    assertThat(desk.slider("Tilt").text().get()).isEqualTo("1e-5");
    assertThat(sweep.status().get()).contains("4.2986 s");
    assertThat(sweep.problem().get()).isEmpty();
    desk.model.scenario().undo();
    assertThat(desk.scenario().runsLike(before)).isTrue();
    desk.slider("Rate").type("9");
    assertThat(sweep.problem().get()).contains("has changed");
  }

  @Test
  void aBadFormKeepsTheRunsWhichCanBeSaved(@TempDir Path folder) throws IOException {
    desk.slider("ω₂").sweep();
    assertThat(sweep.typeCount("1000000")).isFalse();
    assertThat(sweep.problem().get()).contains("10,000");
    desk.dialogs.willChoose(folder.resolve("runs.csv"));
    sweep.save(SweepFormat.CSV);
    assertThat(Files.readAllLines(folder.resolve("runs.csv")))
        .hasSize(26)
        .startsWith("start.omega[2],first_flip");
  }

  @Test
  void cancellingKeepsWhatHasFinished() {
    desk.slider("Rate").sweep();
    sweep
        .progress()
        .subscribe(now -> now.filter(so -> so.done() == 3).ifPresent(so -> sweep.cancel()));
    sweep.typeCount("5000");
    assertThat(sweep.progress().get()).isEmpty();
    assertThat(sweep.drawn().get().orElseThrow().request().rows()).hasSize(3);
  }
}
