package org.polhode.app.view.display;

import javafx.scene.Node;
import org.polhode.app.service.SimulationService;
import org.polhode.app.view.kit.PictureView;

/** Shows the CPU renderer's pictures. */
public final class CpuDisplay implements Display {
  private final PictureView view = new PictureView();

  @Override
  public Node node() {
    return view;
  }

  @Override
  public boolean wantsPixels() {
    return true;
  }

  @Override
  public void show(SimulationService.Snapshot snapshot, double density) {
    snapshot.picture().ifPresent(picture -> view.show(picture, density));
  }
}
