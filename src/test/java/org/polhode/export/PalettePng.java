package org.polhode.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Writes a small PNG, on the palette that a GIF of the picture would have. */
public final class PalettePng {
  private PalettePng() {}

  public static void write(BufferedImage picture, Path file) throws IOException {
    int width = picture.getWidth();
    int height = picture.getHeight();
    int[] pixels = picture.getRGB(0, 0, width, height, null, 0, width);
    BufferedImage packed = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    packed.setRGB(0, 0, width, height, pixels, 0, width);
    Palette palette = new Palette(Stream.of(packed));
    int[] colours = palette.colours();
    IndexColorModel model =
        new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE);
    byte[] indices = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      indices[i] = palette.indexOf(pixels[i]);
    }
    BufferedImage small = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
    small.getRaster().setDataElements(0, 0, width, height, indices);
    ImageIO.write(small, "png", file.toFile());
  }
}
