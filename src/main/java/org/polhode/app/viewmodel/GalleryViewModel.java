package org.polhode.app.viewmodel;

import java.util.List;
import java.util.function.Consumer;
import org.polhode.app.service.FileService;
import org.polhode.app.service.Thumbnails;
import org.polhode.app.service.Workers;
import org.polhode.app.viewmodel.library.PicturesViewModel;
import org.polhode.app.viewmodel.library.SearchViewModel;
import org.polhode.scenario.Catalogue;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;

/** The built-in scenarios, whose thumbnails are drawn only once they are wanted. */
public final class GalleryViewModel {
  private final FileService background;
  private final ShellViewModel shell;
  private final FilesViewModel files;
  private final SearchViewModel search;
  private final PicturesViewModel pictures;

  GalleryViewModel(
      Workers workers, NoticeViewModel notices, ShellViewModel shell, FilesViewModel files) {
    background = new FileService(workers.plots(), workers.window(), notices::fail);
    search = new SearchViewModel(background);
    pictures = new PicturesViewModel(workers, notices::fail);
    this.shell = shell;
    this.files = files;
  }

  public List<Catalogue.Topic> topics() {
    return Catalogue.topics();
  }

  public SearchViewModel search() {
    return search;
  }

  public PicturesViewModel pictures() {
    return pictures;
  }

  /** Draws one picture, outside the turns that {@link #pictures} keeps. */
  public void draw(String name, Viewport size, Consumer<Thumbnails.Card> onDrawn) {
    Theme theme = shell.theme().get();
    background.run(() -> Thumbnails.card(name, theme, size), onDrawn);
  }

  public void choose(String name) {
    shell.overlay().set(ShellViewModel.Overlay.NONE);
    files.openBuiltIn(name);
  }
}
