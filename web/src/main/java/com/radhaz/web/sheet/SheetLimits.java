package com.radhaz.web.sheet;

import com.radhaz.persistence.store.RefusedException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How much one file may hold. Rows are counted as they are read, so a refusal comes early. */
public final class SheetLimits {
  public static final int MOST_BYTES = 20 * 1024 * 1024;
  public static final int MOST_ROWS = 100_000;
  static final int MOST_COLUMNS = 250;
  static final int MOST_CELLS = 1_500_000;
  static final int MOST_UNPACKED_BYTES = 100 * 1024 * 1024;

  /** A spreadsheet's own limits. */
  static final int LONGEST_TEXT = 32_767;

  static final int LAST_ROW = 1_048_576;

  private int rows;
  private long cells;
  private List<SheetCell> above = List.of();

  /** The row without its blank end; empty if nothing is in it. */
  Optional<SheetRow> admit(int number, List<SheetCell> row) {
    int width = row.size();
    while (width > 0 && row.get(width - 1).blank()) {
      width--;
    }
    if (number > LAST_ROW) {
      throw exceeded(
          "The file has more than the limit of %,d lines, empty ones included.", LAST_ROW);
    }
    if (width == 0) {
      return Optional.empty();
    }
    requireColumn(width - 1);
    // Titles and headings do not count.
    if (++rows > MOST_ROWS + Sheet.TOP) {
      throw exceeded("The file has more than the limit of %,d rows. Split it.", MOST_ROWS);
    }
    spend(width);
    SheetCell[] kept = new SheetCell[width];
    for (int i = 0; i < width; i++) {
      // Long tables repeat the cell above, and sharing it saves most of their memory.
      kept[i] = i < above.size() && above.get(i).equals(row.get(i)) ? above.get(i) : row.get(i);
    }
    above = Arrays.asList(kept);
    return Optional.of(new SheetRow(number, above));
  }

  void spend(long more) {
    cells += more;
    if (cells > MOST_CELLS) {
      throw exceeded("The file has more than the limit of %,d cells. Split it.", MOST_CELLS);
    }
  }

  static void requireColumn(int column) {
    if (column >= MOST_COLUMNS) {
      throw exceeded("The file has more than the limit of %,d columns.", MOST_COLUMNS);
    }
  }

  public static RefusedException exceeded(String message, long limit) {
    return new RefusedException(
        RefusedException.Ground.TOO_LARGE, String.format(Locale.US, message, limit));
  }
}
