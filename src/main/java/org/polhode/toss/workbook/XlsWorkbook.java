package org.polhode.toss.workbook;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;
import org.polhode.io.BadInputException;

/**
 * Streams the records of an .xls file. POI decodes those that hold cells; drawings, macros and
 * links are skipped unread. POI reports damage by unchecked exceptions of many kinds.
 */
final class XlsWorkbook implements Workbook {
  private static final String STREAM = "Workbook";

  private final Path file;
  private final Limits limits;
  private final Styles styles;
  private final List<BoundSheetRecord> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private long scanned;

  /** Hears each record, and may leave some of it unread. */
  private interface Listener {
    void accept(RecordInputStream record);
  }

  private XlsWorkbook(Path file) {
    this.file = file;
    limits = new Limits(file);
    styles = new Styles(limits);
  }

  static Workbook open(Path file) {
    XlsWorkbook book = new XlsWorkbook(file);
    book.scan(0, book::readGlobal);
    return book;
  }

  /** Reads from a start record to its end record, leaving out the charts that are nested there. */
  private void scan(int offset, Listener listener) {
    try (FileChannel channel = FileChannel.open(file);
        POIFSFileSystem container = new POIFSFileSystem(channel, true);
        DocumentInputStream stream = streamIn(container)) {
      stream.skipNBytes(offset);
      int before = stream.available();
      RecordInputStream records = new RecordInputStream(stream);
      int depth = 0;
      do {
        if (!records.hasNextRecord() || (depth == 0 && records.getNextSid() != BOFRecord.sid)) {
          throw limits.damaged();
        }
        records.nextRecord();
        depth += records.getSid() == BOFRecord.sid ? 1 : records.getSid() == EOFRecord.sid ? -1 : 0;
        if (depth == 1) {
          listener.accept(records);
        }
        records.readRemainder();
      } while (depth > 0);
      // Sheets may all point to the same records.
      scanned += before - stream.available();
      limits.check((int) (scanned >> 20), Limits.UNPACKED_MEGABYTES, "MB of sheets");
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      BadInputException damaged = limits.damaged();
      damaged.initCause(e);
      throw damaged;
    }
  }

  private DocumentInputStream streamIn(POIFSFileSystem container) throws IOException {
    if (container.getRoot().hasEntryCaseInsensitive(STREAM)) {
      return container.createDocumentInputStream(STREAM);
    }
    // An .xlsx file with a password is wrapped in the container of an .xls file.
    if (container.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
      throw locked();
    }
    throw limits.refusal(
        container.getRoot().hasEntryCaseInsensitive("Book")
            ? "is a workbook of Excel 95 or older. Save it as .xlsx or CSV, and open that."
            : "is an Office or CAD file with no workbook in it. Export a recording as CSV, or a part as STL or 3MF.");
  }

  private BadInputException locked() {
    return limits.refusal(
        "is a workbook that is locked with a password. Save a copy without one, and open that.");
  }

  private void readGlobal(RecordInputStream record) {
    switch (record.getSid()) {
      case FilePassRecord.sid -> throw locked();
      case BoundSheetRecord.sid -> {
        limits.check(sheets.size() + 1, Limits.SHEETS, "sheets");
        sheets.add(new BoundSheetRecord(record));
      }
      case DateWindow1904Record.sid -> {
        if (new DateWindow1904Record(record).getWindowing() == 1) {
          styles.countFrom1904();
        }
      }
      case FormatRecord.sid -> {
        FormatRecord format = new FormatRecord(record);
        styles.addFormat(format.getIndexCode(), format.getFormatString());
      }
      case ExtendedFormatRecord.sid ->
          styles.addStyle(new ExtendedFormatRecord(record).getFormatIndex());
      case SSTRecord.sid -> readStrings(record);
      default -> {}
    }
  }

  /** Some writers overstate the count. */
  private void readStrings(RecordInputStream record) {
    record.readInt();
    int count = record.readInt();
    while (strings.size() < count
        && (record.remaining() > 0
            || (record.hasNextRecord() && record.getNextSid() == ContinueRecord.sid))) {
      limits.share(new UnicodeString(record).getString(), strings);
    }
  }

  @Override
  public List<String> names() {
    return sheets.stream().map(BoundSheetRecord::getSheetname).toList();
  }

  @Override
  public Sheet sheet(int index) {
    Cells cells = new Cells();
    scan(sheets.get(index).getPositionOfBof(), cells);
    return cells.text.finish();
  }

  /** The file is open only during a scan. */
  @Override
  public void close() {}

  private final class Cells implements Listener {
    private final SheetText text = new SheetText(limits);

    /** A formula's value follows it in a record of its own, if it is text. */
    private @Nullable FormulaRecord awaitingText;

    @Override
    public void accept(RecordInputStream record) {
      switch (record.getSid()) {
        case NumberRecord.sid -> {
          NumberRecord cell = new NumberRecord(record);
          put(cell, cell.getValue());
        }
        case RKRecord.sid -> {
          RKRecord cell = new RKRecord(record);
          put(cell, cell.getRKNumber());
        }
        case MulRKRecord.sid -> {
          MulRKRecord run = new MulRKRecord(record);
          for (int i = 0; i < run.getNumColumns(); i++) {
            text.put(
                run.getRow(),
                run.getFirstColumn() + i,
                styles.text(run.getRKNumberAt(i), run.getXFAt(i)));
          }
        }
        case LabelSSTRecord.sid -> {
          LabelSSTRecord cell = new LabelSSTRecord(record);
          put(cell, strings.get(cell.getSSTIndex()));
        }
        case LabelRecord.sid -> {
          LabelRecord cell = new LabelRecord(record);
          put(cell, cell.getValue());
        }
        case BoolErrRecord.sid -> {
          BoolErrRecord cell = new BoolErrRecord(record);
          put(cell, cell.isError() ? SheetText.NO_VALUE : String.valueOf(cell.getBooleanValue()));
        }
        case FormulaRecord.sid -> putValueOf(new FormulaRecord(record));
        case StringRecord.sid -> {
          if (awaitingText != null) {
            put(awaitingText, new StringRecord(record).getString());
            awaitingText = null;
          }
        }
        default -> {}
      }
    }

    private void putValueOf(FormulaRecord cell) {
      switch (cell.getCachedResultTypeEnum()) {
        case NUMERIC -> put(cell, cell.getValue());
        case BOOLEAN -> put(cell, String.valueOf(cell.getCachedBooleanValue()));
        case STRING -> awaitingText = cell;
        default -> put(cell, SheetText.NO_VALUE);
      }
    }

    private void put(CellValueRecordInterface cell, double value) {
      put(cell, styles.text(value, cell.getXFIndex()));
    }

    private void put(CellValueRecordInterface cell, String value) {
      text.put(cell.getRow(), cell.getColumn(), value);
    }
  }
}
