package org.polhode.app.view.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.polhode.io.Resources;

/** Polhode and everything that it bundles, each with its licence in full. */
final class LicencesPage extends VBox {
  private static final String TEXTS = "Texts: ";

  private LicencesPage() {
    getStyleClass().add("about");
    List<String> paragraphs = List.of(read("index.txt").split("\n\n"));
    ComboBox<String> choice = new ComboBox<>();
    paragraphs.forEach(entry -> choice.getItems().add(entry.substring(0, entry.indexOf('\n'))));
    choice.setAccessibleText("Whose licence to show");
    choice.setMaxWidth(Double.MAX_VALUE);
    TextArea text = new TextArea();
    text.setEditable(false);
    text.setWrapText(true);
    text.setAccessibleText("The licence");
    setVgrow(text, Priority.ALWAYS);
    choice
        .getSelectionModel()
        .selectedIndexProperty()
        .addListener((index, was, now) -> text.setText(inFull(paragraphs.get(now.intValue()))));
    choice.getSelectionModel().selectFirst();
    getChildren().addAll(choice, text);
  }

  /** The About page and this one, as tabs. */
  static TabPane beside(Node about) {
    TabPane tabs = new TabPane(new Tab("About", about), new Tab("Licences", new LicencesPage()));
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.setAccessibleText("About Polhode, and its licences");
    return tabs;
  }

  /** A paragraph of the index, with the texts in place of its last line, which names them. */
  private static String inFull(String paragraph) {
    int at = paragraph.lastIndexOf(TEXTS);
    return Stream.of(paragraph.substring(at + TEXTS.length()).strip().split(", "))
        .map(LicencesPage::read)
        .collect(joining("\n\n", paragraph.substring(0, at) + "\n", ""));
  }

  private static String read(String name) {
    return new String(Resources.asset("licences/" + name), UTF_8);
  }
}
