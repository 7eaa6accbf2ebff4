package org.polhode.raster;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.polhode.scene.Area;
import org.polhode.scene.Captions;
import org.polhode.scene.Colour;
import org.polhode.scene.Frame;
import org.polhode.scene.Projection;
import org.polhode.scene.Viewport;

/**
 * Draws frames with no graphics hardware. The same frame gives the same pixels however many cores
 * share the work. An instance keeps its buffers between frames, and is for use by one thread.
 */
public final class CpuRenderer {
  private final Geometry geometry = new Geometry();
  private final Lettering lettering = new Lettering();
  private final List<Worker> workers =
      Stream.generate(Worker::new)
          .limit(Math.min(8, Runtime.getRuntime().availableProcessors()))
          .toList();

  /** A picture that this renderer can draw into: premultiplied ARGB. */
  public static BufferedImage newPicture(int width, int height) {
    return new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
  }

  /** The pixels of such a picture, row by row. */
  public static int[] pixels(BufferedImage picture) {
    return ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
  }

  /** Draws into the top left of a picture that is at least as large as the viewport. */
  public void draw(Frame frame, Viewport viewport, BufferedImage picture) {
    draw(frame, viewport, frame.theme().background(), picture);
  }

  /** The same on another background, which may be clear. */
  public void draw(Frame given, Viewport viewport, Colour backdrop, BufferedImage picture) {
    Frame frame = given.settled(viewport);
    int background = backdrop.premultiplied();
    int[] pixels = pixels(picture);
    List<Projection> projections = frame.projections(viewport);
    for (int i = 0; i < projections.size(); i++) {
      Area area = projections.get(i).area();
      geometry.project(frame.panes().get(i), projections.get(i), viewport.scale());
      AtomicInteger next = new AtomicInteger();
      workers.parallelStream()
          .forEach(
              worker -> {
                for (int band = next.getAndIncrement();
                    band < geometry.bands();
                    band = next.getAndIncrement()) {
                  worker
                      .fill(geometry, band, area)
                      .resolve(pixels, picture.getWidth(), area, background);
                }
              });
    }
    Graphics2D g = picture.createGraphics();
    g.clipRect(0, 0, viewport.width(), viewport.height());
    Captions.of(frame, viewport)
        .forEach(
            caption -> lettering.drawWithHalo(g, caption, frame.theme().background(), backdrop));
    g.dispose();
  }

  /** The buffers of one thread. */
  private static final class Worker {
    private final Band band = new Band();
    private final SolidScan solids = new SolidScan();
    private final BallScan balls = new BallScan();

    Band fill(Geometry geometry, int index, Area area) {
      band.begin(index, area);
      for (int i = 0; i < geometry.solids.sizeOf(index); i++) {
        solids.fill(band, geometry.solids, geometry.solids.primitive(index, i));
      }
      for (Ball ball : geometry.solidBalls) {
        balls.fillSolid(band, ball);
      }
      for (int i = 0; i < geometry.strokes.sizeOf(index); i++) {
        StrokeScan.fill(band, geometry.strokes, geometry.strokes.primitive(index, i));
      }
      for (int i = 0; i < geometry.glass.sizeOf(index); i++) {
        GlassScan.fill(band, geometry.glass, geometry.glass.primitive(index, i));
      }
      for (int i = 0; i < geometry.glassBalls.size(); i++) {
        balls.fillGlass(band, geometry.glassBalls.get(i), i == geometry.glassBalls.size() - 1);
      }
      return band;
    }
  }
}
