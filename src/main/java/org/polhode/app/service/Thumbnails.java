package org.polhode.app.service;

import java.awt.image.BufferedImage;
import java.util.function.BooleanSupplier;
import org.polhode.raster.CpuRenderer;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;
import org.polhode.scene.Theme;
import org.polhode.scene.Viewport;
import org.polhode.stage.Run;

/** Small pictures of scenarios, for the gallery. */
public final class Thumbnails {
  /** A built-in scenario with its picture. */
  public record Card(String name, String title, String description, BufferedImage picture) {}

  private Thumbnails() {}

  /** Shows the first event if there is one, since that is what the scenario is about. */
  public static Card card(String name, Theme theme, Viewport size) {
    return card(name, theme, size, () -> false);
  }

  /** The same, given up once {@code cancelled} says so. */
  public static Card card(String name, Theme theme, Viewport size, BooleanSupplier cancelled) {
    Scenario first = Catalogue.get(name);
    Scenario scenario =
        first.lesson().map(lesson -> lesson.at(lesson.steps().size())).orElse(first);
    Run run = new Run(scenario, cancelled);
    double time =
        run.motion()
            .eventsAfter(0.2 * scenario.duration())
            .findFirst()
            .map(event -> event.time() - 0.15 * event.duration())
            .orElse(scenario.times().least() + 0.4 * scenario.duration());
    BufferedImage picture = CpuRenderer.newPicture(size.width(), size.height());
    new CpuRenderer()
        .draw(run.frame(scenario, run.motion().at(time), theme).withoutText(), size, picture);
    return new Card(name, first.title(), first.get(Keys.DESCRIPTION), picture);
  }
}
