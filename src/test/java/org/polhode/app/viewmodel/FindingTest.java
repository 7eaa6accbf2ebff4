package org.polhode.app.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;
import org.polhode.app.service.Workers;
import org.polhode.app.viewmodel.ShellViewModel.Overlay;
import org.polhode.app.viewmodel.library.Entry;
import org.polhode.app.viewmodel.library.ManualViewModel;
import org.polhode.app.viewmodel.library.PicturesViewModel;
import org.polhode.app.viewmodel.library.SearchViewModel;
import org.polhode.manual.Manual;
import org.polhode.manual.Page;
import org.polhode.manual.Place;
import org.polhode.scenario.Catalogue;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.system.Systems;

/** The gallery's search and pictures, and the way round the manual. */
class FindingTest {
  private static final Manual MANUAL = Manual.read();

  private final Desk desk = new Desk(Catalogue.get("sleeping-top"));
  private final SearchViewModel search = desk.model.gallery().search();
  private final ManualViewModel manual = desk.model.manual();

  private List<String> find(String query) {
    search.query().set(query);
    return search.found().get().stream().map(Entry::name).toList();
  }

  private ManualViewModel.Reading reading() {
    return manual.reading().get().orElseThrow();
  }

  @Test
  void aScenariosOwnNameChoosesItBeforeEarlierMatches() {
    search.load();
    assertThat(find("tippe-top")).startsWith("lesson-tippe-top");
    assertThat(search.best().map(Entry::name)).contains("tippe-top");
  }

  @Test
  void aNameEnteredBeforeTheEntriesAreReadIsChosenWhenTheyCome() {
    List<String> chosen = new ArrayList<>();
    search.query().set("yo-yo");
    search.onceRead(() -> chosen.add(search.best().orElseThrow().name()));
    assertThat(chosen).isEmpty();
    search.load();
    assertThat(chosen).containsExactly("yo-yo");
  }

  @Test
  void theGalleryIsSearchedByWordsAndSections() {
    search.load();
    assertThat(find(" ")).isEqualTo(Catalogue.names()).startsWith("lesson-intermediate-axis");
    assertThat(find("TOUTÂTIS")).containsExactly("toutatis");
    assertThat(find("mercury wobb")).containsExactly("ring-damper");
    assertThat(find("yo-yo")).contains("yo-yo");
    assertThat(find("compass")).containsExactlyInAnyOrder("gyrocompass", "gyrocompass-at-sea");
    // Toutatis's text has 5.41 days, and gravity-gradient has another book's 3.1.3.
    assertThat(find("Thomson §5.4")).isEqualTo(find("section 5.4")).containsOnly("panel-satellite");
    assertThat(find("5.11")).contains("separatrix").doesNotContain("poinsot");
    assertThat(search.apology().get()).isEmpty();
    assertThat(find("Thomson 3.1.3")).isEmpty();
    assertThat(search.apology().get()).startsWith("Nothing matches “Thomson 3.1.3”.");
  }

  @Test
  void picturesComeOneAtATimeWithTheMostWantedFirst() {
    Queue<Runnable> jobs = new ArrayDeque<>();
    Executor never = job -> {};
    PicturesViewModel pictures =
        new PicturesViewModel(
            new Workers(Runnable::run, never, jobs::add, never, never), failure -> {});
    List<String> drawn = new ArrayList<>();
    pictures.onDrawn(card -> drawn.add(card.name()));
    Viewport size = new Viewport(20, 20, 1);
    pictures.want(List.of("t-handle", "morton", "poinsot"), Theme.PROJECTOR, size);
    pictures.want(List.of("poinsot", "t-handle"), Theme.PROJECTOR, size);
    while (!jobs.isEmpty()) {
      assertThat(jobs).hasSize(1);
      jobs.remove().run();
    }
    assertThat(drawn).containsExactlyInAnyOrder("t-handle", "poinsot");
  }

  @Test
  void theManualOpensAtWhatIsOnScreenAndGoesBack() {
    desk.model.shell().toggle(Overlay.MANUAL);
    int section = reading().block();
    assertThat(Page.words(reading().page().blocks().get(section))).containsIgnoringCase("top");
    manual.scrolledTo(section + 2);
    desk.model.shell().toggle(Overlay.EXPORT);
    desk.model.shell().toggle(Overlay.MANUAL);
    assertThat(reading().page().name()).isEqualTo("exporting.md");
    manual.back();
    assertThat(reading().page().name()).isEqualTo("systems.md");
    assertThat(reading().block()).isEqualTo(section + 2);
    assertThat(manual.canGoBack().get()).isFalse();
    assertThat(manual.link(reading().page(), "https://toml.io")).isEmpty();
    assertThat(manual.code("omega")).isEmpty();
    manual.code("yo-yo").orElseThrow().run();
    assertThat(desk.scenario().title()).isEqualTo("Yo-yo despin");
    assertThat(desk.model.shell().overlay().get()).isEqualTo(Overlay.NONE);
  }

  @Test
  void everyLinkPictureAndSheetLeadsSomewhere() {
    List<Place> places = new ArrayList<>();
    for (Overlay sheet : Overlay.values()) {
      ManualPlaces.of(sheet).ifPresent(places::add);
    }
    for (Page page : MANUAL.pages()) {
      page.all(Image.class)
          .forEach(image -> assertThat(Page.words(image)).as(image.getDestination()).isNotBlank());
      assertThat(Manual.pictures(page).values()).allMatch(picture -> picture.getWidth() > 1);
      page.all(Link.class)
          .map(Link::getDestination)
          .filter(address -> !address.startsWith("http"))
          .map(to -> new Place(page.name(), "").follow(to).orElse(new Place(to, "")))
          .forEach(places::add);
    }
    assertThat(places)
        .hasSizeGreaterThan(20)
        .allSatisfy(
            place ->
                assertThat(MANUAL.page(place.page()).sections())
                    .anyMatch(
                        at -> place.anchor().isEmpty() || at.anchor().equals(place.anchor())));
  }

  @Test
  void everySystemHasItsSection() {
    assertThat(Systems.ALL.stream().map(system -> system.name()))
        .allMatch(name -> MANUAL.sectionOf(name).isPresent());
    assertThat(MANUAL.sectionOf("no-such-system")).isEmpty();
  }
}
