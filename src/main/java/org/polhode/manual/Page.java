package org.polhode.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/**
 * One parsed page.
 *
 * @param blocks its headings, paragraphs and so on. Each row of a table is one, so none is long.
 */
public record Page(String name, List<Node> blocks, List<Section> sections) {
  /** A heading, and its index among the blocks. */
  public record Section(String title, int level, String anchor, int block) {}

  private static final Parser MARKDOWN =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  public static Page parse(String name, String markdown) {
    List<Node> blocks =
        children(MARKDOWN.parse(markdown))
            .flatMap(
                block ->
                    block instanceof TableBlock
                        ? within(block, TableRow.class)
                        : Stream.<Node>of(block))
            .map(Node.class::cast)
            .toList();
    List<Section> sections = new ArrayList<>();
    List<String> slugs = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i) instanceof Heading heading) {
        // As GitHub makes them, so that one link serves both.
        String title = words(heading);
        String slug =
            title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
        long repeats = slugs.stream().filter(slug::equals).count();
        slugs.add(slug);
        sections.add(
            new Section(title, heading.getLevel(), repeats == 0 ? slug : slug + "-" + repeats, i));
      }
    }
    return new Page(name, blocks, List.copyOf(sections));
  }

  public String title() {
    return sections.isEmpty() ? name : sections.get(0).title();
  }

  /** The index of the heading with this anchor, or else 0. */
  public int blockAt(String anchor) {
    return sections.stream()
        .filter(section -> section.anchor().equals(anchor))
        .mapToInt(Section::block)
        .findFirst()
        .orElse(0);
  }

  public <T extends Node> Stream<T> all(Class<T> kind) {
    return blocks.stream().flatMap(block -> within(block, kind));
  }

  public static Stream<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), child -> child != null, Node::getNext);
  }

  /** The nodes of a kind, from this one down, in reading order. */
  public static <T extends Node> Stream<T> within(Node node, Class<T> kind) {
    return Stream.concat(
        Stream.of(node).filter(kind::isInstance).map(kind::cast),
        children(node).flatMap(child -> within(child, kind)));
  }

  /** A node's text, with no markup. */
  public static String words(Node node) {
    StringBuilder words = new StringBuilder();
    for (Node part : within(node, Node.class).toList()) {
      if (part instanceof Text text) {
        words.append(text.getLiteral());
      } else if (part instanceof Code code) {
        words.append(code.getLiteral());
      }
    }
    return words.toString();
  }
}
