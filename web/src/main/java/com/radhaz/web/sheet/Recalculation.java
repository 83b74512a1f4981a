package com.radhaz.web.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Works out the formulas that a program saved without their results. */
final class Recalculation implements AutoCloseable {
  /** It takes the whole workbook in memory, at some thirty times its unpacked size. */
  private static final long MOST_UNPACKED_BYTES = 4 * 1024 * 1024;

  private static final Duration LONGEST = Duration.ofSeconds(10);

  private final byte[] file;
  private final boolean stale;
  private final Instant deadline = Instant.now().plus(LONGEST);
  private boolean possible;
  private @Nullable XSSFWorkbook workbook;
  private @Nullable FormulaEvaluator evaluator;

  Recalculation(byte[] file, long unpackedBytes, boolean stale) {
    this.file = file;
    this.stale = stale;
    this.possible = unpackedBytes <= MOST_UNPACKED_BYTES;
  }

  /** The workbook says that the results it stores are not to be trusted. */
  boolean stale() {
    return stale;
  }

  /** Empty if the workbook is too large or too slow, or the formula is beyond POI. */
  Optional<WorksheetReader.Value> valueAt(String sheet, CellAddress address) {
    if (!possible || Instant.now().isAfter(deadline)) {
      return Optional.empty();
    }
    try {
      if (workbook == null || evaluator == null) {
        workbook = new XSSFWorkbook(new ByteArrayInputStream(file));
        evaluator = workbook.getCreationHelper().createFormulaEvaluator();
      }
      Cell cell = workbook.getSheet(sheet).getRow(address.getRow()).getCell(address.getColumn());
      return Optional.of(value(evaluator.evaluate(cell)));
    } catch (IOException | RuntimeException | StackOverflowError beyondPoi) {
      possible = evaluator != null;
      return Optional.empty();
    }
  }

  @Override
  public void close() throws IOException {
    if (workbook != null) {
      workbook.close();
    }
  }

  private static WorksheetReader.Value value(CellValue result) {
    return switch (result.getCellType()) {
      case NUMERIC -> new WorksheetReader.Value("n", Double.toString(result.getNumberValue()));
      case BOOLEAN -> new WorksheetReader.Value("b", Boolean.toString(result.getBooleanValue()));
      case ERROR ->
          new WorksheetReader.Value("e", FormulaError.forInt(result.getErrorValue()).getString());
      default -> new WorksheetReader.Value("str", requireNonNullElse(result.getStringValue(), ""));
    };
  }
}
