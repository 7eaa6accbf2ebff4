package org.polhode.app.viewmodel.library;

import java.util.List;
import org.polhode.scenario.Catalogue;
import org.polhode.scenario.Keys;
import org.polhode.scenario.Scenario;

/** What the gallery says of a built-in scenario. */
public record Entry(
    String name,
    String topic,
    String title,
    String description,
    boolean lesson,
    List<String> sources) {

  static List<Entry> readAll() {
    return Catalogue.topics().stream()
        .flatMap(topic -> topic.names().stream().map(name -> read(name, topic.title())))
        .toList();
  }

  private static Entry read(String name, String topic) {
    Scenario scenario = Catalogue.get(name);
    return new Entry(
        name,
        topic,
        scenario.title(),
        scenario.get(Keys.DESCRIPTION),
        scenario.lesson().isPresent(),
        Catalogue.sources(name));
  }
}
