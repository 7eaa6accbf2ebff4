package org.polhode.export.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.text.StringSubstitutor;
import org.polhode.io.BadInputException;
import org.polhode.io.Resources;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Lesson;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Lighting;
import org.polhode.scene.Span;
import org.polhode.scene.Theme;
import org.polhode.sweep.Variation;

/**
 * A scenario as one HTML file. All that users wrote is inside the packed data, never in the markup.
 *
 * @param range and {@code speed} are not used for a lesson, whose steps have their own
 * @param vary a {@link Variation} as it is typed, or nothing
 */
public record WebPage(
    Scenario scenario,
    Span range,
    double speed,
    Theme theme,
    String caption,
    boolean sentence,
    String vary) {
  private static final int MOST_BYTES = 25_000_000;
  private static final int MOST_KEYS = 30_000;
  private static final int MOST_VALUES = 25;

  /** The room for layers that the scenario does not show. */
  private static final long SPARE_NUMBERS = 2_500_000;

  private record Words(
      String title, String text, String question, String answer, List<Lesson.Choice> choices) {}

  private record Step(Words words, boolean paused, String knob, List<Take.Clip> clips) {}

  private record Show(
      String title,
      String caption,
      Map<String, String> colours,
      List<List<Double>> lamps,
      int first,
      List<Step> steps,
      Store.Tables tables) {}

  static BadInputException tooLarge(String what) {
    return new BadInputException(
        "The page would %s, which is the limit. Shorten the run, raise its speed or vary fewer values."
            .formatted(what));
  }

  /** The slider's values for a scenario, or a refusal of them. */
  public static Variation variation(Scenario scenario, String typed) {
    Variation variation = Variation.parse(scenario, typed, false);
    if (variation.count() > MOST_VALUES) {
      throw new BadInputException("A page's slider has at most " + MOST_VALUES + " values.");
    }
    return variation;
  }

  /** {@code progress} is told how many keys are done, and of how many. */
  public void write(
      OutputStream out, BiConsumer<Integer, Integer> progress, BooleanSupplier cancelled)
      throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream zip = new GZIPOutputStream(Base64.getEncoder().wrap(packed))) {
      zip.write(new Gson().toJson(show(progress, cancelled)).getBytes(UTF_8));
    }
    String script =
        Stream.of("reel.js", "solids.js", "graphs.js", "labels.js", "lesson.js", "player.js")
            .map(WebPage::resource)
            .collect(Collectors.joining("\n", "'use strict';\n", ""));
    String style = resource("player.css");
    Map<String, String> parts =
        Map.of(
            "script", script,
            "style", style,
            "scriptHash", hash(script),
            "styleHash", hash(style),
            "data", packed.toString(UTF_8));
    byte[] page =
        new StringSubstitutor(parts)
            .setDisableSubstitutionInValues(true)
            .replace(resource("page.html"))
            .getBytes(UTF_8);
    if (page.length > MOST_BYTES) {
      throw tooLarge("be larger than 25 MB");
    }
    stopIf(cancelled);
    out.write(page);
  }

  private Show show(BiConsumer<Integer, Integer> progress, BooleanSupplier cancelled) {
    List<Scenario> scenes = scenes();
    List<List<Take>> takes = scenes.stream().map(scene -> takes(scene, cancelled)).toList();
    long total = takes.stream().flatMap(List::stream).mapToLong(Take::keys).sum();
    if (total > MOST_KEYS) {
      throw tooLarge("need more than 30,000 instants");
    }
    Store store = new Store();
    int[] done = {0};
    Runnable afterKey =
        () -> {
          stopIf(cancelled);
          progress.accept(++done[0], (int) total);
        };
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < scenes.size(); i++) {
      Scenario scene = scenes.get(i);
      steps.add(
          new Step(
              scene
                  .step()
                  .map(s -> new Words(s.title(), s.text(), s.question(), s.answer(), s.choices()))
                  .orElseGet(() -> new Words("", scene.get(Keys.DESCRIPTION), "", "", List.of())),
              scene.get(Keys.PAUSED),
              vary.isBlank() ? "" : variation(scene, vary).knob().label(),
              takes.get(i).stream()
                  .map(t -> t.record(store, theme, sentence, SPARE_NUMBERS / total, afterKey))
                  .toList()));
    }
    return new Show(
        scenario.title(),
        caption,
        Map.of(
            "background", theme.background().hex(),
            "panel", theme.panel().hex(),
            "ink", theme.ink().hex(),
            "muted", theme.muted().hex()),
        Lighting.LAMPS.stream()
            .map(l -> List.of(l.from().getX(), l.from().getY(), l.from().getZ(), l.strength()))
            .toList(),
        scenario.lesson().isPresent() ? scenario.get(Keys.STEP) - 1 : 0,
        steps,
        store.tables());
  }

  /** Every step of a lesson, with the open one as it has been set. */
  private List<Scenario> scenes() {
    return scenario
        .lesson()
        .map(
            lesson ->
                IntStream.rangeClosed(1, lesson.steps().size())
                    .mapToObj(n -> n == scenario.get(Keys.STEP) ? scenario : lesson.at(n))
                    .toList())
        .orElse(List.of(scenario));
  }

  private List<Take> takes(Scenario scene, BooleanSupplier cancelled) {
    boolean own = scene.lesson().isPresent();
    Span span = own ? new Span(scene.times().least(), scene.times().most()) : range;
    double pace = own ? scene.speed() : speed;
    if (vary.isBlank()) {
      return List.of(new Take(scene, span, pace, "", cancelled));
    }
    Variation values = variation(scene.pinned(), vary);
    return IntStream.range(0, values.count())
        .mapToObj(i -> new Take(values.scenario(i), span, pace, values.describe(i), cancelled))
        .toList();
  }

  private static void stopIf(BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /** With the line ends that a browser hashes. */
  private static String resource(String name) {
    return new String(Resources.bytes("/org/polhode/export/page/" + name), UTF_8).replace("\r", "");
  }

  private static String hash(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
