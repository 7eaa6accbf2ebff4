package org.polhode.toss;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.FormulaError;
import org.polhode.io.format.Format;

/** Writes workbooks whose cells are numbers, texts, errors and the records below. */
final class Workbooks {
  static final String FIRST_SHEET = "xl/worksheets/sheet0.xml";
  private static final String CLOCK = "yyyy\\-mm\\-dd\\ hh:mm:ss.000";

  record Sheet(String name, List<List<Object>> rows) {}

  /** A formula, with the number or text that it last gave. */
  record Formula(Object value) {}

  record Days(double value) {}

  private Workbooks() {}

  static byte[] of(Format format, Sheet... sheets) throws IOException {
    return format == Format.XLS ? xls(sheets) : zip(parts(sheets));
  }

  private static byte[] xls(Sheet... sheets) throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFCellStyle clock = book.createCellStyle();
      clock.setDataFormat(book.createDataFormat().getFormat(CLOCK));
      for (Sheet sheet : sheets) {
        HSSFSheet written = book.createSheet(sheet.name);
        for (int r = 0; r < sheet.rows.size(); r++) {
          HSSFRow row = written.createRow(r);
          for (int c = 0; c < sheet.rows.get(r).size(); c++) {
            set(row.createCell(c), sheet.rows.get(r).get(c), clock);
          }
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }

  private static void set(HSSFCell cell, Object value, HSSFCellStyle clock) {
    if (value instanceof Formula formula) {
      cell.setCellFormula("Z1");
      set(cell, formula.value, clock);
    } else if (value instanceof Days days) {
      cell.setCellValue(days.value);
      cell.setCellStyle(clock);
    } else if (value instanceof Number number) {
      cell.setCellValue(number.doubleValue());
    } else if (value instanceof FormulaError error) {
      cell.setCellErrorValue(error);
    } else if (!value.equals("")) {
      cell.setCellValue(value.toString());
    }
  }

  /** The parts of an .xlsx file, by name. */
  static Map<String, String> parts(Sheet... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    Map<String, Integer> strings = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links =
        new StringBuilder(
            link("s", "sharedStrings", "sharedStrings.xml")
                + link("f", "styles", "/xl/styles.xml"));
    for (int i = 0; i < sheets.length; i++) {
      list.append("<sheet name='" + sheets[i].name + "' sheetId='9' r:id='r" + i + "'/>");
      links.append(link("r" + i, "worksheet", "worksheets/sheet" + i + ".xml"));
      StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
      for (int r = 1; r <= sheets[i].rows.size(); r++) {
        List<Object> row = sheets[i].rows.get(r - 1);
        StringBuilder cells = new StringBuilder();
        for (int c = 0; c < row.size(); c++) {
          if (!row.get(c).equals("")) {
            cells.append(
                "<c r='" + (char) ('A' + c) + r + "'" + cell(row.get(c), strings) + "</c>");
          }
        }
        xml.append(cells.isEmpty() ? "" : "<row r='" + r + "'>" + cells + "</row>");
      }
      parts.put("xl/worksheets/sheet" + i + ".xml", xml + "</sheetData></worksheet>");
    }
    parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + list + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/sharedStrings.xml",
        "<sst><si><t>" + String.join("</t></si><si><t>", strings.keySet()) + "</t></si></sst>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='"
            + CLOCK
            + "'/><numFmt numFmtId='165' formatCode='0.00\\ \\s'/></numFmts>"
            + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
            + "<cellXfs><xf numFmtId='165'/><xf numFmtId='164'/></cellXfs></styleSheet>");
    return parts;
  }

  private static String link(String id, String type, String target) {
    return "<Relationship Id='%s' Type='relationships/%s' Target='%s'/>"
        .formatted(id, type, target);
  }

  private static String cell(Object value, Map<String, Integer> strings) {
    if (value instanceof Formula formula) {
      return (formula.value instanceof String ? " t='str'" : "")
          + "><f>Z1</f><v>"
          + formula.value
          + "</v>";
    }
    if (value instanceof Days days) {
      return " s='1'><v>" + days.value + "</v>";
    }
    if (value instanceof FormulaError error) {
      return " t='e'><v>" + error.getString() + "</v>";
    }
    return value instanceof String text
        ? " t='s'><v>" + strings.computeIfAbsent(text, key -> strings.size()) + "</v>"
        : "><v>" + value + "</v>";
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
