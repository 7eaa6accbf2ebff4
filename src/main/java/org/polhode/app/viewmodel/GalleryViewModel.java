package org.polhode.app.viewmodel;

import java.util.List;
import java.util.function.Consumer;
import org.polhode.app.service.FileService;
import org.polhode.app.service.Thumbnails;
import org.polhode.scenario.Catalogue;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;

/** The built-in scenarios, whose thumbnails are drawn only once they are wanted. */
public final class GalleryViewModel {
  private final FileService background;
  private final ShellViewModel shell;
  private final FilesViewModel files;

  GalleryViewModel(FileService background, ShellViewModel shell, FilesViewModel files) {
    this.background = background;
    this.shell = shell;
    this.files = files;
  }

  public List<Catalogue.Topic> topics() {
    return Catalogue.topics();
  }

  public void draw(String name, Viewport size, Consumer<Thumbnails.Card> onDrawn) {
    Theme theme = shell.theme().get();
    background.run(() -> Thumbnails.card(name, theme, size), onDrawn);
  }

  public void choose(String name) {
    shell.overlay().set(ShellViewModel.Overlay.NONE);
    files.openBuiltIn(name);
  }
}
