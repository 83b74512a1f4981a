package com.radhaz.web.sheet;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV that a spreadsheet opens as it was meant. */
public final class CsvOutput {
  public static final String MEDIA_TYPE = "text/csv;charset=UTF-8";

  /** What a spreadsheet would run, with any apostrophes before it so that those come back too. */
  static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\\t\\r]");

  private final CSVPrinter printer;

  public CsvOutput(OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    // Without the mark, Excel reads UTF-8 as the local code page.
    writer.write('\uFEFF');
    printer = new CSVPrinter(writer, CSVFormat.RFC4180);
  }

  /** A {@link Number} is written as it is; anything else as text that cannot run as a formula. */
  public void row(List<?> cells) throws IOException {
    printer.printRecord(
        cells.stream().map(cell -> cell instanceof Number ? cell : inert(cell.toString())));
  }

  public void flush() throws IOException {
    printer.flush();
  }

  private static String inert(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }
}
