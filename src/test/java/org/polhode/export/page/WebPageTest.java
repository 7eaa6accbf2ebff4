package org.polhode.export.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polhode.export.Export;
import org.polhode.export.Film;
import org.polhode.export.Format;
import org.polhode.export.Options;
import org.polhode.parameter.Parameter;
import org.polhode.parameter.Settings;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Frame;
import org.polhode.scene.Item;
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
  void aSwitchHidesWhatTurningItsLayerOffWould() {
    Run run = new Run(HANDLE, () -> false);
    Function<Scenario, Frame> draw = shown -> run.frame(shown, run.motion().at(2), Theme.DARK);
    Switches switches = new Switches(HANDLE);
    Frame frame = draw.apply(HANDLE);
    int[] bits = switches.of(frame, HANDLE, draw);
    List<Item> items = frame.panes().get(0).items();
    assertThat(switches.offered()).hasSizeGreaterThan(2);
    for (Switches.Switch offered : switches.offered()) {
      Parameter<Boolean> layer =
          HANDLE.system().layers().stream()
              .filter(HANDLE::get)
              .filter(l -> l.label().equals(offered.label()))
              .findFirst()
              .orElseThrow();
      assertThat(
              IntStream.range(0, bits.length)
                  .filter(i -> (bits[i] & offered.bit()) == 0)
                  .mapToObj(items::get)
                  .filter(item -> !(item instanceof Item.Wash))
                  .map(Store::style))
          .containsExactlyElementsOf(
              draw.apply(HANDLE.with(layer, false)).panes().get(0).items().stream()
                  .filter(item -> !(item instanceof Item.Wash))
                  .map(Store::style)
                  .toList());
    }
  }
}
