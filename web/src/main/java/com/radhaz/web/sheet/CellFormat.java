package com.radhaz.web.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/**
 * What a number format adds to the meaning of a number.
 *
 * @param suffix text that it shows with the number, as {@code 0.0" ft"} does
 * @param digits the width to which it pads with zeros, as a part number's format does
 * @param mask the format, if it puts text before or among the digits, as a phone number's does
 */
record CellFormat(boolean date, boolean percent, String suffix, int digits, String mask) {
  static final CellFormat GENERAL = new CellFormat(false, false, "", 0, "");

  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[[^]]*]|[_*].");
  private static final Pattern MASK = Pattern.compile("(\"[^\"]+\"|\\\\.|[0#]-)[0#]");
  private static final int MOST_STYLES = 65_536;

  /** The formats of a workbook's cell styles, by index. */
  static List<CellFormat> all(@Nullable InputStream styles) throws IOException, XMLStreamException {
    List<CellFormat> formats = new ArrayList<>();
    if (styles == null) {
      return formats;
    }
    Map<Integer, CellFormat> byId = new HashMap<>();
    try (XmlPart part = new XmlPart(styles)) {
      while (part.nextElement()) {
        boolean codes = part.is("numFmts");
        if (codes || part.is("cellXfs")) {
          for (int list = part.depth();
              part.nextWithin(list) && byId.size() + formats.size() < 2 * MOST_STYLES; ) {
            if (part.is(codes ? "numFmt" : "xf")) {
              int id = Integer.parseInt("0" + part.attribute("numFmtId"));
              if (codes) {
                byId.put(id, of(id, part.attribute("formatCode")));
              } else {
                formats.add(
                    byId.computeIfAbsent(
                        id,
                        key ->
                            of(key, requireNonNullElse(BuiltinFormats.getBuiltinFormat(key), ""))));
              }
            }
          }
        }
      }
    }
    return formats;
  }

  private static CellFormat of(int id, String code) {
    String positive = code.substring(0, Math.min(code.length(), 255)).split(";", -1)[0];
    String suffix =
        LITERAL
            .matcher(positive)
            .results()
            .map(
                literal ->
                    requireNonNullElse(literal.group(1), requireNonNullElse(literal.group(2), "")))
            .collect(Collectors.joining())
            .strip();
    String pattern = LITERAL.matcher(positive).replaceAll("");
    return new CellFormat(
        DateUtil.isADateFormat(id, pattern),
        pattern.contains("%"),
        suffix,
        pattern.matches("0+") ? pattern.length() : 0,
        MASK.matcher(positive).find() && code.length() <= 255 ? code : "");
  }

  SheetCell show(BigDecimal number) {
    String plain =
        (percent ? number.movePointRight(2) : number).stripTrailingZeros().toPlainString();
    if (date) {
      return SheetCell.faulty(
          plain,
          "is stored as a date. Spreadsheets turn entries such as 2.4 or 1-2 into dates; format the"
              + " cell as a number or text, and type it again");
    }
    // Only a whole number, since a format also rounds.
    if (!mask.isEmpty() && !percent && plain.matches("\\d{1,15}")) {
      return SheetCell.of(
          new DataFormatter(Locale.US).formatRawCellContents(number.doubleValue(), -1, mask));
    }
    String padded =
        plain.matches("\\d+") ? "0".repeat(Math.max(0, digits - plain.length())) + plain : plain;
    return new SheetCell(padded + (percent ? "%" : suffix.isEmpty() ? "" : " " + suffix), true, "");
  }
}
