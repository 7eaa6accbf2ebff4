package org.polhode.app.view.kit;

import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.polhode.raster.CpuRenderer;

/** Shows pixels that were drawn in memory, one to each pixel of the screen. */
public final class PictureView extends ImageView {
  private PixelBuffer<IntBuffer> buffer = buffer(1, 1);

  public PictureView() {
    setSmooth(false);
    setPickOnBounds(true);
  }

  private static PixelBuffer<IntBuffer> buffer(int width, int height) {
    return new PixelBuffer<>(
        width, height, IntBuffer.allocate(width * height), PixelFormat.getIntArgbPreInstance());
  }

  /** Lets go of the pixels, and keeps its size. */
  public void clear() {
    if (getImage() != null) {
      setImage(null);
      buffer = buffer(1, 1);
    }
  }

  /** Copies a picture that has {@code density} pixels per layout unit. */
  public void show(BufferedImage picture, double density) {
    if (getImage() == null
        || buffer.getWidth() != picture.getWidth()
        || buffer.getHeight() != picture.getHeight()) {
      buffer = buffer(picture.getWidth(), picture.getHeight());
      setImage(new WritableImage(buffer));
    }
    buffer.updateBuffer(
        target -> {
          target.getBuffer().put(0, CpuRenderer.pixels(picture));
          return new javafx.geometry.Rectangle2D(0, 0, picture.getWidth(), picture.getHeight());
        });
    setFitWidth(picture.getWidth() / density);
    setFitHeight(picture.getHeight() / density);
  }
}
