package org.polhode.manual;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.commonmark.node.Code;
import org.commonmark.node.Image;
import org.polhode.io.BadInputException;
import org.polhode.io.Resources;

/** The pages of {@code docs}, which the build puts in the jar beside the assets. */
public record Manual(List<Page> pages) {
  private static final String FOLDER = "/org/polhode/docs/";

  /** The order of reading. Pages that it does not name stand at the star. */
  private static final List<String> ORDER =
      List.of(
          ("tour using teachers sources systems table acrobats driving spacecraft orbits bodies recordings methods * exporting scenarios"
                  + " keys command-line accuracy speed installing doctor architecture licences")
              .split(" ", -1));

  private static final List<String> ABOUT_SYSTEMS =
      List.of(
          "systems.md",
          "table.md",
          "spacecraft.md",
          "linkages.md",
          "orbits.md",
          "acrobats.md",
          "rockets.md",
          "guidance.md",
          "driving.md",
          "flexible.md",
          "chaos.md",
          "turning-frames.md",
          "teachers.md",
          "recordings.md");

  public static Manual read() {
    return new Manual(
        Resources.namesBeside(FOLDER + "using.md").stream()
            .filter(name -> name.endsWith(".md"))
            .sorted(Comparator.comparingInt(Manual::rank).thenComparing(Comparator.naturalOrder()))
            .map(
                name ->
                    Page.parse(
                        name, new String(Resources.bytes(FOLDER + name), StandardCharsets.UTF_8)))
            .toList());
  }

  private static int rank(String file) {
    String name = file.replace(".md", "");
    return ORDER.indexOf(ORDER.contains(name) ? name : "*");
  }

  public Page page(String name) {
    return pages.stream()
        .filter(page -> page.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new BadInputException("The manual has no page " + name + "."));
  }

  public Place start() {
    return new Place(pages.get(0).name(), "");
  }

  /** The section that has a system's name in code nearest to its heading. */
  public Optional<Place> sectionOf(String system) {
    Optional<Place> nearest = Optional.empty();
    int least = Integer.MAX_VALUE;
    for (Page page : ABOUT_SYSTEMS.stream().map(this::page).toList()) {
      for (Page.Section section : page.sections()) {
        int distance =
            page.blocks().stream()
                .skip(section.block())
                .takeWhile(
                    block ->
                        Page.within(block, Code.class)
                            .noneMatch(code -> code.getLiteral().equals(system)))
                .toList()
                .size();
        if (distance < least && section.block() + distance < page.blocks().size()) {
          least = distance;
          nearest = Optional.of(new Place(page.name(), section.anchor()));
        }
      }
    }
    return nearest;
  }

  /** A page's pictures, by the addresses that it gives them. They come only from the jar. */
  public static Map<String, BufferedImage> pictures(Page page) {
    return page.all(Image.class)
        .map(Image::getDestination)
        .distinct()
        .collect(Collectors.toMap(address -> address, Manual::picture));
  }

  private static BufferedImage drawing(String address, byte[] svg) {
    SVGDocument document =
        Optional.ofNullable(
                new SVGLoader()
                    .load(new ByteArrayInputStream(svg), null, LoaderContext.createDefault()))
            .orElseThrow(() -> new BadInputException(address + " is not an SVG drawing."));
    BufferedImage picture =
        new BufferedImage(
            (int) document.size().width, (int) document.size().height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = picture.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    document.render(null, pen);
    pen.dispose();
    return picture;
  }

  private static BufferedImage picture(String address) {
    byte[] bytes = Resources.bytes(URI.create(FOLDER).resolve(address).getPath());
    if (address.endsWith(".svg")) {
      return drawing(address, bytes);
    }
    try {
      return Optional.ofNullable(
              ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))))
          .orElseThrow(() -> new BadInputException(address + " is not a PNG, JPEG or GIF."));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
