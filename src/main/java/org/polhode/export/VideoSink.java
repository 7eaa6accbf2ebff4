package org.polhode.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.polhode.raster.CpuRenderer;

/** H.264 in MP4, or VP9 in WebM: 4:2:0, converted with BT.709's matrix and tagged as such. */
final class VideoSink implements FrameSink {
  private static final String BT_709 =
      "colorspace=bt709:color_primaries=bt709:color_trc=bt709:color_range=tv";

  private final Encoder encoder;
  private final Yuv planes;

  VideoSink(Path file, Film film) throws IOException {
    planes = new Yuv(film.size());
    encoder =
        Encoder.open(
            file,
            film.size(),
            recipe(film),
            film.get(Options.LESSON) ? film.reel().chapters() : List.of());
  }

  /** Constant quality, and a key frame every two seconds so that a slide can be scrubbed. */
  private static Encoder.Recipe recipe(Film film) {
    String common = BT_709 + ":g=" + (int) Math.ceil(2 * film.fps());
    return film.format() == Format.MP4
        ? new Encoder.Recipe(
            "mp4",
            "libopenh264",
            avutil.AV_PIX_FMT_YUV420P,
            1 / film.fps(),
            common + ":threads=1:profile=high:b=40M:qmin=20:qmax=22:allow_skip_frames=0",
            "movflags=+faststart")
        : new Encoder.Recipe(
            "webm",
            "libvpx-vp9",
            avutil.AV_PIX_FMT_YUV420P,
            1 / film.fps(),
            common + ":threads=2:b=0:crf=24:deadline=realtime:cpu-used=7:lag-in-frames=0",
            "");
  }

  @Override
  public void accept(BufferedImage picture, int frame) throws IOException {
    planes.convert(CpuRenderer.pixels(picture));
    encoder.encode(this::fill, frame, frame + 1L);
  }

  private void fill(AVFrame target) {
    for (int p = 0; p < 3; p++) {
      Encoder.copy(planes.plane(p), planes.width(p), target, p);
    }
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
