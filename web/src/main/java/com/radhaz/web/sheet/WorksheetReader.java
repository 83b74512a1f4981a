package com.radhaz.web.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;

/** Reads the worksheets of one workbook, which share its strings, its formats and its limits. */
final class WorksheetReader {
  /** The digits that a spreadsheet shows. Beyond them, a formula's result is noise. */
  private static final MathContext SHOWN = new MathContext(15);

  /** A cell's value as the file stores it, with the type code of ECMA-376, 18.18.11. */
  record Value(String type, String text) {}

  private final SheetLimits limits = new SheetLimits();
  private final List<String> strings;
  private final List<CellFormat> formats;
  private final Recalculation formulas;

  WorksheetReader(List<String> strings, List<CellFormat> formats, Recalculation formulas) {
    this.strings = strings;
    this.formats = formats;
    this.formulas = formulas;
  }

  Sheet read(String name, InputStream in) throws IOException, XMLStreamException {
    TreeMap<Integer, SheetRow> rows = new TreeMap<>();
    int number = 0;
    try (XmlPart part = new XmlPart(in)) {
      while (part.nextElement()) {
        if (part.is("row")) {
          number =
              part.attribute("r").isEmpty() ? number + 1 : Integer.parseInt(part.attribute("r"));
          limits
              .admit(number, cells(part, name, number))
              .ifPresent(row -> rows.put(row.number(), row));
        } else if (part.is("mergeCell")) {
          fillDown(CellRangeAddress.valueOf(part.attribute("ref")), rows);
        }
      }
    }
    return new Sheet(name, List.copyOf(rows.values()), false);
  }

  private List<SheetCell> cells(XmlPart part, String sheet, int row) throws XMLStreamException {
    List<SheetCell> cells = new ArrayList<>();
    int column = -1;
    for (int own = part.depth(); part.nextWithin(own); ) {
      if (part.is("c")) {
        column =
            part.attribute("r").isEmpty()
                ? column + 1
                : new CellAddress(part.attribute("r")).getColumn();
        SheetCell cell = cell(part, sheet, new CellAddress(row - 1, column));
        if (!cell.blank()) {
          put(cells, column, cell);
        }
      }
    }
    return cells;
  }

  private SheetCell cell(XmlPart part, String sheet, CellAddress address)
      throws XMLStreamException {
    String type = part.attribute("t");
    int style = Integer.parseInt("0" + part.attribute("s"));
    String formula = null;
    String stored = null;
    for (int own = part.depth(); part.nextWithin(own); ) {
      if (part.is("f")) {
        formula = part.text();
      } else if (part.is("v")) {
        stored = part.text();
      } else if (part.is("is")) {
        stored = part.richText();
      }
    }
    Value value = new Value(type, requireNonNullElse(stored, ""));
    if (formula != null
        && (formulas.stale() || stored == null || (stored.isEmpty() && !type.equals("str")))) {
      Optional<Value> result = formulas.valueAt(sheet, address);
      if (result.isEmpty()) {
        return SheetCell.faulty(
            "=" + formula,
            "is a formula whose result was not saved, or is marked as stale. Open the file in a"
                + " spreadsheet and save it again");
      }
      value = result.get();
    }
    return value.text().isEmpty() ? SheetCell.BLANK : show(value, style, formula != null);
  }

  private SheetCell show(Value value, int style, boolean calculated) {
    String text = value.text();
    return switch (value.type()) {
      case "s" -> SheetCell.of(strings.get(Integer.parseInt(text)));
      case "str", "inlineStr" -> SheetCell.of(text);
      case "b" -> SheetCell.of(Boolean.toString(text.equals("1") || text.equals("true")));
      case "e" -> SheetCell.faulty(text, "is a spreadsheet error");
      case "d" ->
          SheetCell.faulty(
              text, "is stored as a date; format the cell as a number or text, and type it again");
      default -> {
        BigDecimal number = BigDecimal.valueOf(Double.parseDouble(text));
        yield (style < formats.size() ? formats.get(style) : CellFormat.GENERAL)
            .show(calculated ? number.round(SHOWN) : number);
      }
    };
  }

  /**
   * A cell merged down over several rows, as a model is beside its frequencies, belongs to each.
   */
  private void fillDown(CellRangeAddress merged, NavigableMap<Integer, SheetRow> rows) {
    SheetRow first = rows.get(merged.getFirstRow() + 1);
    int column = merged.getFirstColumn();
    if (first == null || first.at(column).blank()) {
      return;
    }
    rows.subMap(first.number(), false, merged.getLastRow() + 1, true)
        .replaceAll(
            (number, row) -> {
              List<SheetCell> cells = new ArrayList<>(row.cells());
              put(cells, column, first.at(column));
              limits.spend(Math.max(1, cells.size() - row.cells().size()));
              return new SheetRow(number, cells);
            });
  }

  private static void put(List<SheetCell> cells, int column, SheetCell cell) {
    SheetLimits.requireColumn(column);
    while (cells.size() <= column) {
      cells.add(SheetCell.BLANK);
    }
    cells.set(column, cell);
  }
}
