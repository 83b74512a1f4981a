package com.radhaz.web.sheet;

import com.radhaz.core.input.InvalidInputException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.poi.ss.util.CellReference;

/**
 * The filled rows of a CSV file or a worksheet.
 *
 * @param commaSeparated an unquoted comma in a value would have pushed the rest of its row along
 */
public record Sheet(String name, List<SheetRow> rows, boolean commaSeparated) {
  /** How many rows from the top may hold the headings. */
  public static final int TOP = 50;

  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] OLE2 = HexFormat.of().parseHex("d0cf11e0");

  /**
   * The visible sheets of a file. Its bytes tell its format, whatever it is called.
   *
   * @param headings counts the known headings in a row, which tells a CSV file's separator
   */
  public static List<Sheet> read(byte[] file, ToIntFunction<List<String>> headings) {
    if (startsWith(file, OLE2)) {
      throw unreadable(
          "The file is an old .xls workbook, or has a password. Save it as XLSX or CSV, with no"
              + " password.");
    }
    return startsWith(file, ZIP)
        ? XlsxInput.read(file)
        : List.of(CsvInput.read(TextFile.decode(file), headings));
  }

  /** A column's name in a spreadsheet: A for 0. */
  public static String letter(int column) {
    return CellReference.convertNumToColString(column);
  }

  public static InvalidInputException unreadable(String why) {
    return new InvalidInputException("file", why);
  }

  static boolean startsWith(byte[] file, byte[] mark) {
    return file.length >= mark.length && Arrays.equals(file, 0, mark.length, mark, 0, mark.length);
  }
}
