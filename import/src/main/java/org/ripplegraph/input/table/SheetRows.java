package org.ripplegraph.input.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** The first sheet of an xlsx workbook. */
final class SheetRows implements Rows {
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)yy|dd|h:mm");

  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private long line;
  private int expected;

  SheetRows(byte[] workbook) throws IOException {
    try {
      rows =
          new ReadableWorkbook(new ByteArrayInputStream(workbook), new ReadingOptions(true, true))
              .getFirstSheet()
              .openStream()
              .iterator();
    } catch (RuntimeException e) {
      throw new IOException("not a workbook that can be read", e);
    }
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public void expect(int cells) {
    expected = cells;
  }

  @Override
  public @Nullable List<String> next() throws IOException {
    try {
      if (!rows.hasNext()) {
        return null;
      }
      org.dhatim.fastexcel.reader.Row row = rows.next();
      line = row.getRowNum();
      // A sheet leaves out a row's last empty cells, and cannot shift cells as a stray comma does.
      return IntStream.range(0, expected > 0 ? expected : row.getCellCount())
          .mapToObj(i -> row.getOptionalCell(i).map(SheetRows::text).orElse(""))
          .toList();
    } catch (RuntimeException e) {
      throw new IOException("the sheet cannot be read", e);
    }
  }

  private static String text(Cell cell) {
    if (cell.getType() != CellType.NUMBER) {
      return cell.getText();
    }
    if (DATE_FORMAT.matcher(String.valueOf(cell.getDataFormatString())).find()) {
      return cell.asDate().toString();
    }
    BigDecimal number = cell.asNumber().stripTrailingZeros();
    // A number cell holds 15 digits, so a longer id is shown as the rounded thing it is.
    return number.precision() - number.scale() > 15
        ? String.format(Locale.ROOT, "%.14E", number)
        : number.toPlainString();
  }
}
