package org.polhode.app.view.sheet;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import org.polhode.raster.CpuRenderer;

/** A picture that is not on show, kept whole in a fraction of its memory. */
final class PackedPicture {
  private final int width;
  private final int height;
  private final byte[] packed;

  PackedPicture(BufferedImage picture) {
    width = picture.getWidth();
    height = picture.getHeight();
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * width * height);
    bytes.asIntBuffer().put(CpuRenderer.pixels(picture));
    Deflater quick = new Deflater(Deflater.BEST_SPEED);
    packed = all(new DeflaterInputStream(new ByteArrayInputStream(bytes.array()), quick));
    quick.end();
  }

  BufferedImage unpacked() {
    BufferedImage picture = CpuRenderer.newPicture(width, height);
    ByteBuffer.wrap(all(new InflaterInputStream(new ByteArrayInputStream(packed))))
        .asIntBuffer()
        .get(CpuRenderer.pixels(picture));
    return picture;
  }

  private static byte[] all(InputStream inMemory) {
    try (inMemory) {
      return inMemory.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
