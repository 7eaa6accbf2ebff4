package org.polhode.app.view.manual;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.polhode.app.viewmodel.library.ManualViewModel;
import org.polhode.manual.Page;

/** Sets running text: emphasis, code, links and pictures. */
record Prose(
    ManualViewModel model, ManualViewModel.Reading reading, Consumer<javafx.scene.Node> onLink) {
  private static final String DOTTED = ".[\\u0307\\u0308]";
  private static final Pattern AROUND_DOTTED =
      Pattern.compile("(?=" + DOTTED + ")|(?<=" + DOTTED + ")");

  TextFlow flow(Node parent, String styleClass) {
    TextFlow flow = new TextFlow();
    flow.getStyleClass().addAll("prose", styleClass);
    flow.getChildren().addAll(runs(parent, flow));
    return flow;
  }

  private List<javafx.scene.Node> runs(Node parent, TextFlow flow) {
    return Page.children(parent).flatMap(child -> set(child, flow).stream()).toList();
  }

  private List<javafx.scene.Node> set(Node node, TextFlow flow) {
    if (node instanceof org.commonmark.node.Text text) {
      return dotted(text.getLiteral());
    } else if (node instanceof Code code) {
      List<javafx.scene.Node> run = styled(List.of(text(code.getLiteral())), "code");
      model.code(code.getLiteral()).ifPresent(open -> activate(run, open));
      return run;
    } else if (node instanceof Link link) {
      return link(link, runs(link, flow));
    } else if (node instanceof Image image) {
      BufferedImage pixels = Objects.requireNonNull(reading.pictures().get(image.getDestination()));
      return List.of(new Figure(pixels, Page.words(image), flow));
    } else if (node instanceof Emphasis || node instanceof StrongEmphasis) {
      return styled(runs(node, flow), node instanceof Emphasis ? "emphasis" : "strong");
    } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      return List.of(text(node instanceof SoftLineBreak ? " " : "\n"));
    } else if (node instanceof HtmlInline html) {
      return List.of(text(html.getLiteral().matches("<br ?/?>") ? "\n" : html.getLiteral()));
    }
    return runs(node, flow);
  }

  /** An outside link's address is written out, and nothing fetches it. */
  private List<javafx.scene.Node> link(Link link, List<javafx.scene.Node> runs) {
    String address = link.getDestination();
    Optional<Runnable> action = model.link(reading.page(), address);
    action.ifPresent(go -> activate(runs, go));
    if (action.isPresent() || Page.words(link).equals(address)) {
      return runs;
    }
    return Stream.concat(
            runs.stream(), styled(List.of(text(" (" + address + ")")), "address").stream())
        .toList();
  }

  private void activate(List<javafx.scene.Node> runs, Runnable action) {
    for (javafx.scene.Node run : styled(runs, "link")) {
      run.setFocusTraversable(true);
      run.setAccessibleRole(AccessibleRole.HYPERLINK);
      if (run instanceof Text text) {
        run.setAccessibleText(text.getText());
      }
      run.setOnMouseClicked(event -> action.run());
      run.setOnKeyPressed(
          event -> {
            if (event.getCode() == KeyCode.ENTER) {
              event.consume();
              action.run();
            }
          });
      onLink.accept(run);
    }
  }

  private static List<javafx.scene.Node> styled(List<javafx.scene.Node> runs, String styleClass) {
    runs.forEach(run -> run.getStyleClass().add(styleClass));
    return runs;
  }

  /** Text in which a letter may carry a rate's dots. */
  static List<javafx.scene.Node> dotted(String words) {
    return AROUND_DOTTED
        .splitAsStream(words)
        .<javafx.scene.Node>map(part -> part.matches(DOTTED) ? new Dotted(part) : text(part))
        .toList();
  }

  static Text text(String words) {
    Text text = new Text(words);
    text.getStyleClass().add("run");
    return text;
  }
}
