package com.radhaz.web.sheet;

import com.radhaz.core.input.InvalidInputException;
import com.radhaz.persistence.store.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.jspecify.annotations.Nullable;

/** Reads a workbook as a stream, so that its size in memory is that of its values. */
final class XlsxInput {
  private static final int MOST_PARTS = 5000;
  private static final int MEGABYTE = 1024 * 1024;

  /** POI reads the package's own small parts whole. */
  private static final int MOST_INDEX_MEGABYTES = 4;

  private record Tab(String name, String relation) {}

  private XlsxInput() {}

  static List<Sheet> read(byte[] file) {
    try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
      long unpacked = unpackedSize(zip);
      XSSFReader workbook = new XSSFReader(OPCPackage.open(new ZipFileZipEntrySource(zip)), true);
      List<Tab> tabs = new ArrayList<>();
      boolean stale = false;
      try (XmlPart part = new XmlPart(workbook.getWorkbookData())) {
        while (part.nextElement()) {
          if (part.is("sheet")
              && Set.of("", "visible").contains(part.attribute("state"))
              && tabs.size() < MOST_PARTS) {
            tabs.add(new Tab(part.attribute("name"), part.attribute("id")));
          }
          // Programs that cannot calculate store no result, or a zero, and set this.
          stale |=
              part.is("calcPr") && Set.of("1", "true").contains(part.attribute("fullCalcOnLoad"));
        }
      }
      try (Recalculation formulas = new Recalculation(file, unpacked, stale)) {
        WorksheetReader reader =
            new WorksheetReader(
                sharedStrings(workbook.getSharedStringsData()),
                CellFormat.all(workbook.getStylesData()),
                formulas);
        List<Sheet> sheets = new ArrayList<>();
        for (Tab tab : tabs) {
          sheets.add(reader.read(tab.name(), workbook.getSheet(tab.relation())));
        }
        return sheets;
      }
    } catch (RefusedException | InvalidInputException refusal) {
      throw refusal;
    } catch (IOException | OpenXML4JException | XMLStreamException | RuntimeException damaged) {
      // POI reports a damaged package with unchecked exceptions of many kinds.
      throw Sheet.unreadable(
          "The file is not an XLSX workbook, or it is damaged. Open it, and save it again as XLSX"
              + " or CSV.");
    }
  }

  /** Unpacks every part into nothing, because the sizes that an archive states can lie. */
  private static long unpackedSize(ZipFile zip) throws IOException {
    List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
    if (parts.size() > MOST_PARTS) {
      throw SheetLimits.exceeded("The workbook has more than the limit of %,d parts.", MOST_PARTS);
    }
    long total = 0;
    long indexes = 0;
    byte[] buffer = new byte[64 * 1024];
    for (ZipArchiveEntry part : parts) {
      String name = part.getName().toLowerCase(Locale.ROOT);
      boolean index =
          name.endsWith(".rels")
              || name.endsWith("[content_types].xml")
              || name.endsWith("core.xml");
      try (InputStream in = zip.getInputStream(part)) {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          total += count;
          indexes += index ? count : 0;
          if (total > SheetLimits.MOST_UNPACKED_BYTES) {
            throw SheetLimits.exceeded(
                "The workbook unpacks to more than the limit of %d MB.",
                SheetLimits.MOST_UNPACKED_BYTES / MEGABYTE);
          }
          if (indexes > (long) MOST_INDEX_MEGABYTES * MEGABYTE) {
            throw SheetLimits.exceeded(
                "The workbook’s links unpack to more than the limit of %d MB. Save it as CSV.",
                MOST_INDEX_MEGABYTES);
          }
        }
      }
    }
    return total;
  }

  private static List<String> sharedStrings(@Nullable InputStream in)
      throws IOException, XMLStreamException {
    List<String> strings = new ArrayList<>();
    if (in == null) {
      return strings;
    }
    SheetLimits limits = new SheetLimits();
    try (XmlPart part = new XmlPart(in)) {
      while (part.nextElement()) {
        if (part.is("si")) {
          limits.spend(1);
          strings.add(part.richText());
        }
      }
    }
    return strings;
  }
}
