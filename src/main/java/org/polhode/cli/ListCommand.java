package org.polhode.cli;

import org.polhode.scenario.Catalogue;
import picocli.CommandLine.Command;

/** {@code polhode list}. */
@Command(name = "list", description = "Lists the built-in scenarios.")
final class ListCommand implements Runnable {
  private final Terminal terminal;

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    int width = Catalogue.names().stream().mapToInt(String::length).max().orElse(0) + 2;
    for (String name : Catalogue.names()) {
      terminal
          .out()
          .println(name + " ".repeat(width - name.length()) + Catalogue.get(name).title());
    }
  }
}
