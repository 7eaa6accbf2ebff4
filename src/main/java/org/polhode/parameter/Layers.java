package org.polhode.parameter;

import java.util.List;

/** Things that a stage can show or hide, under one heading. */
public record Layers(String title, List<Parameter<Boolean>> members) {
  /**
   * Declares the key {@code layers.name}, which still needs its {@link Parameter#means meaning}.
   */
  public static Parameter<Boolean> layer(String name, String label, boolean shown) {
    return Parameter.of("layers." + name, label, Kind.FLAG, shown);
  }
}
