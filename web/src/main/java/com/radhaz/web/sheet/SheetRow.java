package com.radhaz.web.sheet;

import java.util.List;

/** A row up to its last filled cell, under the number that a spreadsheet shows for it. */
public record SheetRow(int number, List<SheetCell> cells) {
  public SheetCell at(int column) {
    return column < cells.size() ? cells.get(column) : SheetCell.BLANK;
  }

  public List<String> texts() {
    return cells.stream().map(SheetCell::text).toList();
  }

  public long filled() {
    return cells.stream().filter(cell -> !cell.blank()).count();
  }
}
