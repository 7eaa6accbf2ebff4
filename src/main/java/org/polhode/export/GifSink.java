package org.polhode.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.IntPointer;
import org.polhode.raster.CpuRenderer;

/**
 * A looping GIF. Its delays are whole hundredths of a second, so each frame starts at the hundredth
 * nearest to its true time, and the errors never add up.
 */
final class GifSink implements FrameSink {
  private static final int SHORTEST_DELAY = 2;

  private final Encoder encoder;
  private final Palette palette;
  private final Schedule schedule;
  private final long length;
  private final byte[] indices;

  GifSink(Path file, Film film, Palette palette) throws IOException {
    this.palette = palette;
    schedule = film.schedule();
    indices = new byte[film.size().width() * film.size().height()];
    length =
        Math.max(Math.round(100 * schedule.seconds()), (long) SHORTEST_DELAY * schedule.frames());
    encoder =
        Encoder.open(
            file,
            film.size(),
            new Encoder.Recipe("gif", "gif", avutil.AV_PIX_FMT_PAL8, 0.01, "", "loop=0"),
            List.of());
  }

  private long start(int frame) {
    return Math.round((double) length * frame / schedule.frames());
  }

  @Override
  public void accept(BufferedImage picture, int frame) throws IOException {
    encoder.encode(target -> index(picture, target), start(frame), start(frame + 1));
  }

  private void index(BufferedImage picture, AVFrame target) {
    int[] pixels = CpuRenderer.pixels(picture);
    for (int i = 0; i < pixels.length; i++) {
      indices[i] = palette.indexOf(pixels[i]);
    }
    Encoder.copy(indices, picture.getWidth(), target, 0);
    new IntPointer(target.data(1)).put(palette.colours());
  }

  @Override
  public void finish() throws IOException {
    encoder.finish();
  }

  @Override
  public void close() {
    encoder.close();
  }
}
