package org.polhode.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.Scenarios;
import org.polhode.scene.Caption;
import org.polhode.scene.Captions;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
import org.polhode.scene.Viewport;

/** What a picture shows at settings that its scenario does not have. */
class LooksTest {
  private static Frame frame(String name, String change) {
    return Frames.of(Scenarios.builtIn(name, change), 0);
  }

  private static List<Caption> captions(String name, String change) {
    Viewport view = new Viewport(660, 520, 1);
    return Captions.of(frame(name, change).settled(view), view);
  }

  @ParameterizedTest
  @CsvSource({"t-handle, view.zoom=1", "sleeping-top, view.zoom=1", "yo-yo, yoyo.cord=0.2"})
  void theNameOfAnUprightLStandsClearOfTheTopEdge(String name, String change) {
    assertThat(captions(name, change))
        .filteredOn(caption -> caption.text().equals("L"))
        .singleElement()
        .satisfies(label -> assertThat(label.at().y()).isGreaterThan(1.2 * label.size()));
  }

  @Test
  void aWeightlessTopHasNoArrowForItsWeight() {
    assertThat(captions("heavy-top", "top.weight=1")).map(Caption::text).contains("weight");
    assertThat(captions("heavy-top", "top.weight=0")).map(Caption::text).doesNotContain("weight");
  }

  @Test
  void onlyAnEllipsoidIsPaintedAsTheEarth() {
    assertThat(surfaces("earth-wobble", true)).isNotEqualTo(surfaces("earth-wobble", false));
    assertThat(surfaces("t-handle", true)).isEqualTo(surfaces("t-handle", false));
  }

  private static List<?> surfaces(String name, boolean earth) {
    Frame frame = frame(name, "body.painted_as_earth=" + earth);
    return Frames.items(frame.panes().get(0), Item.Surface.class)
        .map(Item.Surface::colour)
        .toList();
  }
}
