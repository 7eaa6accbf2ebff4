package org.polhode.export;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_BITEXACT;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_GLOBAL_HEADER;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVChapter;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVRational;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.PointerPointer;

/** One video stream in a file, through FFmpeg's libraries. It owns their native memory. */
final class Encoder implements AutoCloseable {
  private final AVFormatContext container = new AVFormatContext(null);
  private final AVCodecContext codec;
  private final AVFrame frame = avutil.av_frame_alloc();
  private final AVPacket packet = avcodec.av_packet_alloc();

  /**
   * How to encode.
   *
   * @param tick the unit of time stamps, in seconds
   * @param codecOptions and {@code muxerOptions} as FFmpeg spells them: {@code key=value:key=value}
   */
  record Recipe(
      String muxer,
      String codec,
      int pixelFormat,
      double tick,
      String codecOptions,
      String muxerOptions) {}

  private Encoder(AVCodec kind) {
    codec = avcodec.avcodec_alloc_context3(kind);
  }

  static Encoder open(Path file, Size size, Recipe recipe, List<Reel.Chapter> chapters)
      throws IOException {
    avutil.av_log_set_level(avutil.AV_LOG_QUIET);
    Encoder encoder = new Encoder(avcodec.avcodec_find_encoder_by_name(recipe.codec));
    try {
      encoder.start(file, size, recipe, chapters);
      return encoder;
    } catch (IOException e) {
      encoder.close();
      throw e;
    }
  }

  private void start(Path file, Size size, Recipe recipe, List<Reel.Chapter> chapters)
      throws IOException {
    // With the prefix, no file name is taken for another of FFmpeg's protocols.
    try (BytePointer url = new BytePointer("file:" + file, StandardCharsets.UTF_8);
        BytePointer muxer = new BytePointer(recipe.muxer)) {
      check(avformat.avformat_alloc_output_context2(container, null, muxer, url));
      AVIOContext io = new AVIOContext(null);
      check(avformat.avio_open(io, url, avformat.AVIO_FLAG_WRITE));
      container.pb(io).flags(container.flags() | AVFormatContext.AVFMT_FLAG_BITEXACT);
    }
    AVRational tick = avutil.av_d2q(recipe.tick, 1_000_000);
    codec
        .width(size.width())
        .height(size.height())
        .pix_fmt(recipe.pixelFormat)
        .time_base(tick)
        .framerate(avutil.av_inv_q(tick));
    codec.flags(codec.flags() | AV_CODEC_FLAG_GLOBAL_HEADER | AV_CODEC_FLAG_BITEXACT);
    check(
        with(recipe.codecOptions, options -> avcodec.avcodec_open2(codec, codec.codec(), options)));
    AVStream stream =
        avformat
            .avformat_new_stream(container, null)
            .time_base(tick)
            .avg_frame_rate(codec.framerate());
    check(avcodec.avcodec_parameters_from_context(stream.codecpar(), codec));
    mark(chapters, tick);
    check(with(recipe.muxerOptions, options -> avformat.avformat_write_header(container, options)));
    frame.width(size.width()).height(size.height()).format(recipe.pixelFormat);
    check(avutil.av_frame_get_buffer(frame, 0));
  }

  /** The container frees what is allocated here. */
  private void mark(List<Reel.Chapter> chapters, AVRational tick) {
    if (chapters.isEmpty()) {
      return;
    }
    container.chapters(
        new PointerPointer<AVChapter>(avutil.av_calloc(chapters.size(), Long.BYTES)));
    for (int i = 0; i < chapters.size(); i++) {
      Reel.Chapter chapter = chapters.get(i);
      AVDictionary tags = new AVDictionary(null);
      try (BytePointer key = new BytePointer("title");
          BytePointer title = new BytePointer(chapter.title(), StandardCharsets.UTF_8)) {
        avutil.av_dict_set(tags, key, title, 0);
      }
      AVChapter mark = new AVChapter(avutil.av_mallocz(Pointer.sizeof(AVChapter.class)));
      mark.id(i + 1L).time_base(tick).start(chapter.first()).end(chapter.end()).metadata(tags);
      container.chapters(i, mark).nb_chapters(i + 1);
    }
  }

  private static int with(String text, java.util.function.ToIntFunction<AVDictionary> call) {
    AVDictionary options = new AVDictionary(null);
    avutil.av_dict_parse_string(options, text, "=", ":", 0);
    int result = call.applyAsInt(options);
    avutil.av_dict_free(options);
    return result;
  }

  /** Has a frame filled, and encodes it to be shown from one tick to another. */
  void encode(Consumer<AVFrame> fill, long from, long to) throws IOException {
    check(avutil.av_frame_make_writable(frame));
    fill.accept(frame);
    check(avcodec.avcodec_send_frame(codec, frame.pts(from).duration(to - from)));
    drain(to - from);
  }

  /** Copies rows of bytes into a plane of a frame. */
  static void copy(byte[] rows, int width, AVFrame target, int plane) {
    int stride = target.linesize(plane);
    int height = rows.length / width;
    ByteBuffer bytes = target.data(plane).capacity((long) stride * height).asByteBuffer();
    for (int y = 0; y < height; y++) {
      bytes.put(y * stride, rows, y * width, width);
    }
  }

  void finish() throws IOException {
    check(avcodec.avcodec_send_frame(codec, null));
    drain(frame.duration());
    check(avformat.av_write_trailer(container));
    AVIOContext io = container.pb();
    container.pb(null);
    check(avformat.avio_close(io));
  }

  private void drain(long duration) throws IOException {
    int result = avcodec.avcodec_receive_packet(codec, packet);
    while (result >= 0) {
      avcodec.av_packet_rescale_ts(
          packet.duration(duration), codec.time_base(), container.streams(0).time_base());
      check(avformat.av_interleaved_write_frame(container, packet));
      result = avcodec.avcodec_receive_packet(codec, packet);
    }
    if (result != avutil.AVERROR_EAGAIN() && result != avutil.AVERROR_EOF) {
      check(result);
    }
  }

  private static void check(int result) throws IOException {
    if (result < 0) {
      byte[] text = new byte[256];
      avutil.av_strerror(result, text, text.length);
      throw new IOException(new String(text, StandardCharsets.UTF_8).replaceAll("(?s)\0.*", ""));
    }
  }

  @Override
  public void close() {
    if (!container.isNull()) {
      avformat.avio_close(container.pb());
      avformat.avformat_free_context(container);
    }
    avcodec.avcodec_free_context(codec);
    avcodec.av_packet_free(packet);
    avutil.av_frame_free(frame);
  }
}
