package org.polhode.app.view.manual;

import java.awt.image.BufferedImage;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;

/** A picture at its own size, or as much smaller as its column needs. */
final class Figure extends ImageView {
  Figure(BufferedImage picture, String description, Region column) {
    int width = picture.getWidth();
    int height = picture.getHeight();
    WritableImage image = new WritableImage(width, height);
    int[] pixels = picture.getRGB(0, 0, width, height, null, 0, width);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    setImage(image);
    setPreserveRatio(true);
    setAccessibleText(description);
    column
        .widthProperty()
        .subscribe(
            room -> {
              double sides = column.getInsets().getLeft() + column.getInsets().getRight();
              setFitWidth(Math.max(1, Math.min(width, room.doubleValue() - sides - 1)));
            });
  }
}
