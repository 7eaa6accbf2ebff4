package org.polhode.export.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polhode.export.Export;
import org.polhode.export.Film;
import org.polhode.export.Format;
import org.polhode.export.Options;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Camera;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
import org.polhode.scene.Pane;
import org.polhode.scene.Placement;
import org.polhode.scene.Points;
import org.polhode.scene.Span;
import org.polhode.scene.Theme;
import org.polhode.stage.Run;

/** The player itself is tested in a browser, by {@code .ci/page/run}. */
class WebPageTest {
  private static final Scenario HANDLE = Catalogue.get("t-handle");

  private static Film film(Scenario scenario, double to, String vary) {
    return new Film(
        scenario, Format.HTML, Settings.EMPTY.with(Options.TO, to).with(Options.VARY, vary));
  }

  @Test
  void tenSecondsOfTheHandleAreUnderThreeMegabytesWithNoUsersTextInTheMarkup(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("a.html");
    Scenario titled = HANDLE.with(Keys.TITLE, "</script><img src=x>");
    new Export(film(titled, 10, ""), progress -> {}, () -> false).to(file);
    assertThat(Files.size(file)).isLessThan(3_000_000);
    assertThat(Files.readString(file, UTF_8)).contains("default-src 'none'").doesNotContain("<img");
  }

  @Test
  void aPagePastItsLimitsOrCancelledLeavesNoFile(@TempDir Path folder) {
    Path file = folder.resolve("a.html");
    assertThatThrownBy(
            () -> new Export(film(HANDLE, 2000, ""), progress -> {}, () -> false).to(file))
        .hasMessageContaining("30,000 instants");
    assertThatThrownBy(() -> film(HANDLE, 1, "start.rate=1:2:26"))
        .hasMessageContaining("at most 25");
    AtomicBoolean begun = new AtomicBoolean();
    assertThatThrownBy(
            () -> new Export(film(HANDLE, 1, ""), progress -> begun.set(true), begun::get).to(file))
        .isInstanceOf(CancellationException.class);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anySettingOfALooksSwitchesShowsWhatPolhodeWouldDraw() {
    Run run = new Run(HANDLE, () -> false);
    Function<Scenario, Frame> draw = shown -> run.frame(shown, run.motion().at(2), Theme.DARK);
    Switches switches = new Switches(HANDLE);
    Take take = new Take(HANDLE, new Span(0, 10), 1, "", () -> false);
    List<Looks.Look> looks = take.looks(Theme.DARK, 10_000);
    assertThat(looks).hasSizeGreaterThan(2);
    assertThat(looks.get(0).serves(switches.exported())).isTrue();
    Random random = new Random(1);
    for (Looks.Look look : looks) {
      Scenario full = switches.showing(HANDLE, look.all());
      List<Marks.Mark> marks = Marks.of(draw.apply(full)).all();
      List<Switches.Need> needs = switches.needs(look, full, draw);
      for (int trial = 0; trial < 12; trial++) {
        int on = 1 | look.fixed() | (look.free() & random.nextInt());
        assertThat(
                IntStream.range(0, marks.size())
                    .filter(i -> (needs.get(i).all() & ~on) == 0)
                    .filter(i -> needs.get(i).any() == 0 || (needs.get(i).any() & on) != 0)
                    .mapToObj(marks::get)
                    .filter(WebPageTest::isNoShadow))
            .containsExactlyInAnyOrderElementsOf(
                Marks.of(draw.apply(switches.showing(HANDLE, on))).all().stream()
                    .filter(WebPageTest::isNoShadow)
                    .toList());
      }
    }
  }

  private static boolean isNoShadow(Marks.Mark mark) {
    return !mark.style().kind().equals("wash");
  }

  /** A point is seen near the middle of the view, on a shape in any unit that may reach far out. */
  @ParameterizedTest
  @CsvSource({"4e7, 1.7, 1", "1e-9, 1.7, 1", "4e7, 3000, 1", "7, 1.7, 1000"})
  void aPointKeepsItsPlaceOnScreenAtAnySize(double reach, double inScene, double zoom) {
    Vector3D point = new Vector3D(0.777 * reach, 0, 0);
    Vector3D origin = new Vector3D(-0.777 * inScene + 0.3 / zoom, 0, 0);
    Item dot =
        new Item.Dots(
            Points.of(List.of(point)),
            Placement.IDENTITY.scaled(inScene / reach).at(origin),
            Theme.DARK.ink(),
            3);
    Store store = new Store();
    int pane =
        store.pane(
            Pane.bare(new Camera(0, 0, zoom), List.of(dot)),
            List.of(new Switches.Need(0, 0)).iterator());
    List<int[]> rows = store.tables().rows();
    int[] item = rows.get(rows.get(pane)[0]);
    int[] place = rows.get(rows.get(pane)[1]);
    int[] shape = rows.get(item[3]);
    double x = Math.scalb(shape[3] / Store.GRAIN, shape[1] - 1);
    double found =
        x * Math.scalb(place[2] / Store.GRAIN, -place[0])
            + Math.scalb(place[11] / Store.GRAIN, -place[1]);
    assertThat(found * zoom).isCloseTo(0.3, within(1e-3));
  }
}
