package org.polhode.export;

import java.awt.image.BufferedImage;
import java.io.IOException;

/** Takes a film's frames in order, on a thread of its own. */
interface FrameSink extends AutoCloseable {
  /** The picture is drawn into again once this returns. */
  void accept(BufferedImage picture, int frame) throws IOException;

  /** Completes the output after the last frame. */
  default void finish() throws IOException {}

  @Override
  default void close() {}
}
