package org.polhode.app.view.display;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.effect.BlurType;
import javafx.scene.effect.DropShadow;
import javafx.scene.shape.Rectangle;
import org.polhode.app.service.SimulationService;
import org.polhode.app.view.kit.CaptionLayer;
import org.polhode.app.view.kit.Pools;
import org.polhode.app.view.kit.Styling;
import org.polhode.scene.Area;
import org.polhode.scene.Caption;
import org.polhode.scene.Captions;
import org.polhode.scene.Colour;
import org.polhode.scene.Frame;
import org.polhode.scene.Projection;
import org.polhode.scene.Viewport;

/** Draws frames with JavaFX 3D: a sub-scene for each pane, with the captions over them. */
public final class GpuDisplay implements Display {
  private final Group scenes = new Group();
  private final Group backings = new Group();
  private final CaptionLayer captions = new CaptionLayer();
  private final DropShadow halo = new DropShadow(BlurType.THREE_PASS_BOX, null, 3, 0.7, 0, 0);
  private final Group root = new Group(scenes, backings, captions);
  private final List<GpuPane> panes = new ArrayList<>();

  @Override
  public Node node() {
    return root;
  }

  @Override
  public boolean wantsPixels() {
    return false;
  }

  @Override
  public void show(SimulationService.Snapshot snapshot, double density) {
    show(snapshot.frame(), snapshot.request().viewport(), density);
  }

  void show(Frame given, Viewport viewport, double density) {
    Frame frame = given.settled(viewport);
    if (panes.size() != frame.panes().size()) {
      Pools.resize(panes, frame.panes().size(), GpuPane::new);
      scenes.getChildren().setAll(panes.stream().map(GpuPane::node).toList());
    }
    List<Projection> projections = frame.projections(viewport);
    for (int i = 0; i < panes.size(); i++) {
      panes.get(i).place(projections.get(i), density, frame.theme().background());
      panes.get(i).show(frame.panes().get(i).items(), projections.get(i), viewport.scale());
    }
    halo.setColor(Styling.paint(frame.theme().background().faded(0.7)));
    captions.setEffect(halo);
    List<Caption> texts = Captions.of(frame, viewport);
    captions.show(texts, density);
    back(texts, frame.theme().background(), density);
  }

  /** The captions must be on show, to be measured. */
  private void back(List<Caption> texts, Colour background, double density) {
    int[] backed = IntStream.range(0, texts.size()).filter(i -> texts.get(i).backed()).toArray();
    Pools.resize(backings.getChildren(), backed.length, Rectangle::new);
    for (int i = 0; i < backed.length; i++) {
      double width = captions.getChildren().get(backed[i]).getLayoutBounds().getWidth();
      Area area = texts.get(backed[i]).backing(width * density);
      Rectangle strip = (Rectangle) backings.getChildren().get(i);
      strip.setX(area.x() / density);
      strip.setY(area.y() / density);
      strip.setWidth(area.width() / density);
      strip.setHeight(area.height() / density);
      strip.setFill(Styling.paint(background));
    }
  }
}
