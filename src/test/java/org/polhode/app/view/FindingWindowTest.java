package org.polhode.app.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.polhode.manual.Manual;
import org.polhode.manual.Page;
import org.polhode.manual.Place;

class FindingWindowTest extends WindowCase {
  @Test
  void aScenarioIsFoundByKeyboardAlone() {
    type(KeyCode.G);
    await(() -> !model.gallery().search().found().get().isEmpty());
    type(KeyCode.Y, KeyCode.O);
    assertThat(onFx(() -> model.gallery().search().query().get())).isEqualTo("yo");
    type(KeyCode.SPACE, KeyCode.C, KeyCode.O, KeyCode.R, KeyCode.D, KeyCode.ENTER);
    await(() -> model.scenario().current().get().title().equals("Yo-yo despin"));
  }

  @Test
  void onlyTheCardsInSightHoldPicturesAndTheyComeBackTheSame() {
    type(KeyCode.G);
    await(() -> lookup(".thumbnail .image-view").tryQuery().isPresent());
    ImageView first = onFx(() -> lookup(".thumbnail .image-view").queryAs(ImageView.class));
    await(() -> first.getImage() != null);
    int[] drawn = onFx(() -> pixels(first.getImage()));
    assertThat(Arrays.stream(drawn).distinct().count()).isGreaterThan(100);
    ScrollPane shelves =
        onFx(() -> (ScrollPane) lookup(".gallery").queryAs(BorderPane.class).getCenter());
    interact(() -> shelves.setVvalue(1));
    await(() -> first.getImage() == null);
    interact(() -> shelves.setVvalue(0));
    await(() -> first.getImage() != null);
    assertThat(onFx(() -> pixels(first.getImage()))).isEqualTo(drawn);
    type(KeyCode.ESCAPE);
    await(() -> first.getImage() == null);
  }

  private static int[] pixels(Image image) {
    int width = (int) image.getWidth();
    int height = (int) image.getHeight();
    int[] pixels = new int[width * height];
    image
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return pixels;
  }

  @Test
  void everyPageOfTheManualIsSetWhole() {
    type(KeyCode.M);
    for (Page page : Manual.read().pages()) {
      interact(() -> model.manual().go(new Place(page.name(), "")));
      await(
          () ->
              model
                      .manual()
                      .reading()
                      .get()
                      .filter(r -> r.page().name().equals(page.name()))
                      .isPresent()
                  && lookup(".page").tryQuery().isPresent()
                  && lookup(".page").queryAs(Pane.class).getChildren().size()
                      == page.blocks().size());
    }
    assertThat(onFx(() -> model.notices().notice().get())).isEmpty();
  }
}
