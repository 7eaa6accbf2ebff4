package org.polhode.toss.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.polhode.io.BadInputException;
import org.polhode.io.format.Archive;

/**
 * Streams the cells of an .xlsx file (ECMA-376, part 1, §18.3). It is built on {@link Archive}
 * since the libraries that read this format cannot be held to a limit of memory.
 */
final class XlsxWorkbook implements Workbook {
  private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d*+)?+(?:[eE][-+]?+\\d++)?+");

  /** How a code such as a carriage return is written in a cell's text. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Archive archive;
  private final Limits limits;
  private final Styles styles;
  private final Map<String, String> partsById = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<String> parts = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private String stringsPart = "";
  private String stylesPart = "";

  /** Hears each element of a part, unless it has itself read past it. */
  private interface Listener {
    void accept(XmlPart element) throws XMLStreamException;
  }

  private XlsxWorkbook(Path file) {
    archive = Archive.open(file, Limits.UNPACKED_MEGABYTES);
    limits = new Limits(file);
    styles = new Styles(limits);
  }

  static Workbook open(Path file) {
    XlsxWorkbook book = new XlsxWorkbook(file);
    try {
      book.readGlobals();
      return book;
    } catch (BadInputException e) {
      book.close();
      throw e;
    }
  }

  private void readGlobals() {
    scan("xl/_rels/workbook.xml.rels", this::readLink);
    scan("xl/workbook.xml", this::readContents);
    if (archive.has(stylesPart)) {
      scan(stylesPart, this::readStyles);
    }
    if (archive.has(stringsPart)) {
      scan(
          stringsPart,
          element -> {
            if (element.name().equals("si")) {
              limits.share(richText(element), strings);
            }
          });
    }
  }

  private void scan(String part, Listener listener) {
    try (InputStream in = archive.read(part)) {
      XmlPart xml = new XmlPart(in, limits);
      while (xml.next()) {
        listener.accept(xml);
      }
    } catch (IOException | XMLStreamException | NumberFormatException e) {
      BadInputException damaged = limits.damaged();
      damaged.initCause(e);
      throw damaged;
    }
  }

  /** A link's target is only ever looked up among the parts of the zip. */
  private void readLink(XmlPart link) {
    String target = link.attribute("Target");
    String part = target.startsWith("/") ? target : "xl/" + target.replaceFirst("^\\./", "");
    String type = link.attribute("Type");
    if (type.endsWith("/worksheet")) {
      String id = link.attribute("Id");
      limits.check(partsById.size() + 1, Limits.SHEETS, "sheets");
      limits.spend(id.length() + part.length());
      partsById.put(id, part);
    } else if (type.endsWith("/sharedStrings")) {
      stringsPart = part;
    } else if (type.endsWith("/styles")) {
      stylesPart = part;
    }
  }

  private void readContents(XmlPart element) {
    if (element.name().equals("workbookPr") && element.attribute("date1904").matches("1|true")) {
      styles.countFrom1904();
    }
    String part = element.name().equals("sheet") ? partsById.remove(element.attribute("id")) : null;
    if (part != null) {
      limits.spend(element.attribute("name").length());
      names.add(element.attribute("name"));
      parts.add(part);
    }
  }

  private void readStyles(XmlPart list) throws XMLStreamException {
    if (!list.name().equals("numFmts") && !list.name().equals("cellXfs")) {
      return;
    }
    for (int depth = list.depth(); list.nextWithin(depth); ) {
      switch (list.name()) {
        case "numFmt" -> styles.addFormat(list.number("numFmtId", 0), list.attribute("formatCode"));
        case "xf" -> styles.addStyle(list.number("numFmtId", 0));
        default -> {}
      }
    }
  }

  /** Joins the runs of a text, less the guide to pronunciation that Japanese Excel adds. */
  private static String richText(XmlPart xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      switch (xml.name()) {
        case "t" -> xml.appendText(text);
        case "rPh" -> xml.appendText(new StringBuilder());
        default -> {}
      }
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  @Override
  public List<String> names() {
    return List.copyOf(names);
  }

  @Override
  public Sheet sheet(int index) {
    Cells cells = new Cells();
    scan(parts.get(index), cells);
    return cells.text.finish();
  }

  @Override
  public void close() {
    archive.close();
  }

  /** A row or a cell that states no place follows the one before it. */
  private final class Cells implements Listener {
    private final SheetText text = new SheetText(limits);
    private int row;
    private int column;

    @Override
    public void accept(XmlPart element) throws XMLStreamException {
      if (element.name().equals("row")) {
        row = element.number("r", row + 1);
        column = 0;
      } else if (element.name().equals("c")) {
        column = columnOf(element.attribute("r"));
        text.put(row - 1, column - 1, valueOf(element));
      }
    }

    /** From 1: "AB7" is in column 28. */
    private int columnOf(String place) {
      int number = 0;
      for (int i = 0; i < Math.min(4, place.length()) && place.charAt(i) >= 'A'; i++) {
        number = 26 * number + Character.toUpperCase(place.charAt(i)) - 'A' + 1;
      }
      return number == 0 ? column + 1 : number;
    }

    private String valueOf(XmlPart cell) throws XMLStreamException {
      String type = cell.attribute("t");
      int style = cell.number("s", 0);
      StringBuilder stored = new StringBuilder();
      String inline = "";
      boolean formula = false;
      for (int depth = cell.depth(); cell.nextWithin(depth); ) {
        switch (cell.name()) {
          case "v" -> cell.appendText(stored);
          case "is" -> inline = richText(cell);
          case "f" -> formula = true;
          default -> {}
        }
      }
      String value = stored.toString().strip();
      if (value.isEmpty()) {
        if (formula && inline.isEmpty() && !type.equals("str")) {
          text.noteUncalculated();
        }
        return inline;
      }
      return switch (type) {
        case "s" -> shared(Integer.parseInt(value));
        case "b" -> String.valueOf(!value.equals("0"));
        case "e" -> SheetText.NO_VALUE;
        case "", "n" -> number(value, style);
        default -> value;
      };
    }

    private String shared(int index) {
      if (index < 0 || index >= strings.size()) {
        throw limits.damaged();
      }
      return strings.get(index);
    }

    /** All but a date is left as it was written, with every digit. */
    private String number(String value, int style) {
      return styles.isDate(style) && NUMBER.matcher(value).matches()
          ? styles.text(Double.parseDouble(value), style)
          : value;
    }
  }
}
