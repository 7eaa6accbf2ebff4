package org.polhode.export.still;

import java.awt.image.BufferedImage;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes a picture. */
public final class PngFile {
  private PngFile() {}

  /** An opaque picture is written with no alpha channel. */
  public static void write(BufferedImage picture, boolean transparent, OutputStream out)
      throws IOException {
    BufferedImage written = picture;
    if (!transparent) {
      int width = picture.getWidth();
      DirectColorModel rgb = new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF);
      written =
          new BufferedImage(
              rgb,
              Raster.createPackedRaster(
                  picture.getRaster().getDataBuffer(),
                  width,
                  picture.getHeight(),
                  width,
                  rgb.getMasks(),
                  null),
              false,
              null);
    }
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(written, "png", stream);
    } catch (javax.imageio.IIOException e) {
      throw e.getCause() instanceof IOException cause ? cause : e;
    }
  }
}
