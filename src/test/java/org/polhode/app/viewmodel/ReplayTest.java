package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.Scenarios;
import org.polhode.dynamics.Replay;
import org.polhode.toss.TossSimulator;

class ReplayTest {
  @TempDir Path folder;

  private final Desk desk = new Desk(Scenarios.builtIn("phone-toss"));

  private Replay.Report report() {
    return desk.model.report().report().get().orElseThrow();
  }

  private void press(String name) {
    ButtonsViewModel buttons = (ButtonsViewModel) desk.control("Flight");
    buttons.press(
        buttons.control().buttons().stream()
            .filter(button -> button.text().equals(name))
            .findFirst()
            .orElseThrow());
  }

  @Test
  void playLoopsAroundTheChosenFlight() {
    desk.model.report().choose(report().entries().get(2));
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      desk.play(1);
      times.add(desk.shown().time());
    }
    assertThat(times).allMatch(time -> time > 4.7 && time < 5.8);
    assertThat(times.get(22)).isLessThan(times.get(15));
  }

  @Test
  void flightsAreDroppedAddedMovedAndFoundAgain() {
    press("Drop");
    assertThat(report().entries()).hasSize(3);
    desk.model.report().choose(report().entries().get(0));
    desk.model.playback().seek(1.8);
    press("Add");
    assertThat(desk.slider("End").type("2.4")).isTrue();
    assertThat(report().entries().get(1).title()).isEqualTo("Flight 1, 1.80 to 2.40 s");
    assertThat(report().entries().get(1).detail()).startsWith("0.2");
    assertThat(desk.slider("End").type("1.83")).isFalse();
    assertThat(desk.explanations()).contains("End can be from 1.89 to 4.89 s", "10 samples");
    press("Reset");
    assertThat(report().entries().get(1).title()).startsWith("Flight 1, 1.66");
  }

  @Test
  void eitherEdgeDraggedPastTheOtherStopsTenSamplesShort() {
    desk.slider("Start").slideTo(1);
    assertThat(report().entries().get(1).title()).isEqualTo("Flight 1, 2.33 to 2.42 s");
    press("Reset");
    desk.slider("End").slideTo(0);
    assertThat(report().entries().get(1).title()).isEqualTo("Flight 1, 1.66 to 1.75 s");
  }

  @Test
  void oneClickGivesTheFittedBodyToTheSliders() {
    desk.model.report().openSequel();
    Function<String, Double> value =
        label -> desk.slider(label).control().read().applyAsDouble(desk.scenario().settings());
    assertThat(value.apply("I₂") / value.apply("I₃")).isCloseTo(0.21, within(0.002));
    assertThat(desk.model.report().report().get()).isEmpty();
    assertThat(desk.model.scene().summary().get()).contains("flip");
  }

  @Test
  void anAmbiguousRecordingIsAskedAboutAndSavedWithTheAnswerAndACopy() throws IOException {
    String inDegrees =
        new TossSimulator(1)
            .toss(new Vector3D(20, 2, -4), 0.8)
            .csv()
            .lines()
            .skip(1)
            .map(line -> Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
            .map(
                row ->
                    row[0]
                        + ","
                        + Math.toDegrees(row[1])
                        + ","
                        + Math.toDegrees(row[2])
                        + ","
                        + Math.toDegrees(row[3]))
            .collect(Collectors.joining("\n", "t,x,y,z\n", "\n"));
    Path recording = Files.writeString(folder.resolve("throw.csv"), inDegrees);
    desk.model.files().open(recording);
    assertThat(desk.scenario().title()).contains("simulated");
    desk.dialogs.willAgree();
    desk.model.files().open(recording);
    assertThat(desk.model.scene().summary().get()).contains("The moments are as 0.2");
    desk.dialogs.willChoose(recording);
    desk.model.files().save();
    assertThat(recording).hasContent(inDegrees);
    Path saved = Files.createDirectory(folder.resolve("lab")).resolve("throw.toml");
    desk.dialogs.willChoose(saved);
    desk.model.files().save();
    Files.delete(recording);
    assertThat(Scenarios.builtIn(saved.toString()).solve().summary())
        .isEqualTo(desk.model.scene().summary().get());
  }
}
