package org.polhode.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.polhode.raster.CpuRenderer;

/**
 * A video read back. Its colours come from BT.709's published formula, not from the converter that
 * wrote them.
 *
 * @param tags pixel format, matrix, primaries, transfer and range, as FFmpeg names them
 */
record Decoded(String codec, String tags, double seconds, List<BufferedImage> frames) {

  static Decoded of(Path file) {
    AVFormatContext container = new AVFormatContext(null);
    assertThat(avformat.avformat_open_input(container, "file:" + file, null, null)).isZero();
    avformat.avformat_find_stream_info(container, (AVDictionary) null);
    AVCodecParameters stream = container.streams(0).codecpar();
    AVCodecContext decoder =
        avcodec.avcodec_alloc_context3(avcodec.avcodec_find_decoder(stream.codec_id()));
    avcodec.avcodec_parameters_to_context(decoder, stream);
    avcodec.avcodec_open2(decoder, decoder.codec(), (AVDictionary) null);
    AVPacket packet = avcodec.av_packet_alloc();
    AVFrame frame = avutil.av_frame_alloc();
    List<BufferedImage> frames = new ArrayList<>();
    for (boolean more = true; more; avcodec.av_packet_unref(packet)) {
      more = avformat.av_read_frame(container, packet) >= 0;
      avcodec.avcodec_send_packet(decoder, more ? packet : null);
      while (avcodec.avcodec_receive_frame(decoder, frame) >= 0) {
        frames.add(picture(frame));
      }
    }
    String tags =
        Stream.of(
                avutil.av_get_pix_fmt_name(stream.format()),
                avutil.av_color_space_name(stream.color_space()),
                avutil.av_color_primaries_name(stream.color_primaries()),
                avutil.av_color_transfer_name(stream.color_trc()),
                avutil.av_color_range_name(stream.color_range()))
            .map(name -> name.getString())
            .collect(Collectors.joining(" "));
    Decoded decoded =
        new Decoded(
            avcodec.avcodec_get_name(stream.codec_id()).getString(),
            tags,
            container.duration() / 1e6,
            frames);
    avutil.av_frame_free(frame);
    avcodec.av_packet_free(packet);
    avcodec.avcodec_free_context(decoder);
    avformat.avformat_close_input(container);
    return decoded;
  }

  private static BufferedImage picture(AVFrame frame) {
    byte[][] planes = new byte[3][];
    int[] strides = new int[3];
    for (int p = 0; p < 3; p++) {
      strides[p] = frame.linesize(p);
      planes[p] = new byte[strides[p] * (p == 0 ? frame.height() : (frame.height() + 1) / 2)];
      frame.data(p).get(planes[p]);
    }
    BufferedImage picture = CpuRenderer.newPicture(frame.width(), frame.height());
    int[] pixels = CpuRenderer.pixels(picture);
    for (int i = 0; i < pixels.length; i++) {
      int x = i % picture.getWidth();
      int y = i / picture.getWidth();
      double luma = ((planes[0][y * strides[0] + x] & 0xFF) - 16) / 219.0;
      double blue = ((planes[1][y / 2 * strides[1] + x / 2] & 0xFF) - 128) / 224.0;
      double red = ((planes[2][y / 2 * strides[2] + x / 2] & 0xFF) - 128) / 224.0;
      pixels[i] =
          0xFF000000
              | level(luma + 1.5748 * red) << 16
              | level(luma - 0.1873 * blue - 0.4681 * red) << 8
              | level(luma + 1.8556 * blue);
    }
    return picture;
  }

  private static int level(double share) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
  }

  /** The greatest difference between two colours in any channel. */
  static int difference(int one, int other) {
    return IntStream.of(0, 8, 16)
        .map(shift -> Math.abs((one >> shift & 0xFF) - (other >> shift & 0xFF)))
        .max()
        .orElseThrow();
  }

  static double meanDifference(BufferedImage one, BufferedImage other) {
    int width = one.getWidth();
    return IntStream.range(0, width * one.getHeight())
        .map(i -> difference(one.getRGB(i % width, i / width), other.getRGB(i % width, i / width)))
        .average()
        .orElseThrow();
  }
}
