package com.radhaz.web.print;

import com.radhaz.persistence.firm.LogoImage;
import com.radhaz.persistence.study.Paper;
import com.radhaz.web.document.Block;
import com.radhaz.web.document.Cell;
import com.radhaz.web.document.Section;
import com.radhaz.web.exhibit.ExhibitDocument;
import com.radhaz.web.figure.Drawing;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.TableWidthType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.NumberingDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** Writes an exhibit as an editable Word file. Its look is in the named styles. */
final class DocxWriter {
  private static final int MARGIN_TWIPS = 1134;
  private static final int FIGURE_POINTS = 430;
  private static final int LOGO_POINTS = 135;

  private final XWPFDocument word;
  private final int pageWidth;
  private final int pageHeight;

  private DocxWriter(XWPFDocument word, Paper paper) {
    this.word = word;
    pageWidth = paper == Paper.A4 ? 11_906 : 12_240;
    pageHeight = paper == Paper.A4 ? 16_838 : 15_840;
  }

  static byte[] exhibit(ExhibitDocument document) {
    try (XWPFDocument word = new XWPFDocument()) {
      DocxWriter writer = new DocxWriter(word, document.content().draft().exhibit().paper());
      writer.setUpPages(document);
      writer.titles(document);
      for (Section section : document.sections()) {
        writer.paragraph("Heading1", section.title()).setPageBreak(section.newPage());
        for (Block block : section.blocks()) {
          writer.block(block);
        }
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      word.write(out);
      return out.toByteArray();
    } catch (IOException | XmlException | InvalidFormatException e) {
      throw new IllegalStateException("The Word file could not be written", e);
    }
  }

  private void setUpPages(ExhibitDocument document) throws IOException, XmlException {
    try (InputStream styles = DocxWriter.class.getResourceAsStream("/word/styles.xml");
        InputStream bullets = DocxWriter.class.getResourceAsStream("/word/numbering.xml")) {
      word.createStyles().setStyles(StylesDocument.Factory.parse(styles).getStyles());
      word.createNumbering().setNumbering(NumberingDocument.Factory.parse(bullets).getNumbering());
    }
    word.getProperties().getCoreProperties().setTitle(document.content().draft().title());
    word.getProperties().getCoreProperties().setCreator(document.content().firm().name());
    if (document.draft()) {
      fill(word.createHeader(HeaderFooterType.DEFAULT).createParagraph(), "Header", "DRAFT");
    }
    XWPFParagraph footer =
        fill(
            word.createFooter(HeaderFooterType.DEFAULT).createParagraph(),
            "Footer",
            document.stamp() + " · Page ");
    footer.getCTP().addNewFldSimple().setInstr("PAGE");
    footer.createRun().setText(" of ");
    footer.getCTP().addNewFldSimple().setInstr("NUMPAGES");
    var section = word.getDocument().getBody().getSectPr();
    var size = section.addNewPgSz();
    size.setW(BigInteger.valueOf(pageWidth));
    size.setH(BigInteger.valueOf(pageHeight));
    var margins = section.addNewPgMar();
    List.<Consumer<Object>>of(
            margins::setTop, margins::setBottom, margins::setLeft, margins::setRight)
        .forEach(side -> side.accept(BigInteger.valueOf(MARGIN_TWIPS)));
    List.<Consumer<Object>>of(margins::setHeader, margins::setFooter)
        .forEach(side -> side.accept(BigInteger.valueOf(MARGIN_TWIPS / 2)));
    margins.setGutter(BigInteger.ZERO);
  }

  private void titles(ExhibitDocument document) throws IOException, InvalidFormatException {
    if (!document.logo().isEmpty()) {
      picture(
          Base64.getDecoder().decode(document.logo()),
          "Logo",
          LOGO_POINTS,
          (double) LogoImage.HEIGHT / LogoImage.WIDTH);
    }
    paragraph("Firm", document.content().firm().name());
    paragraph("Letterhead", document.content().firm().address());
    paragraph("Title", document.heading()).setSpacingBefore(document.hasCover() ? 2600 : 240);
    paragraph("Subtitle", document.content().draft().title());
  }

  private void block(Block block) throws IOException, XmlException, InvalidFormatException {
    if (block instanceof Block.Heading heading) {
      paragraph("Heading2", heading.text());
    } else if (block instanceof Block.Paragraph text) {
      paragraph("Normal", text.text());
    } else if (block instanceof Block.Notice notice) {
      paragraph("Normal", notice.text()).getRuns().get(0).setBold(true);
    } else if (block instanceof Block.Bullets bullets) {
      bullets.items().forEach(item -> paragraph("ListBullet", item));
    } else if (block instanceof Block.Equation equation) {
      WordMath.write(equation, paragraph("Equation", ""));
    } else if (block instanceof Block.Figure figure) {
      picture(
          Painter.png(figure.drawing()),
          figure.caption(),
          FIGURE_POINTS,
          (double) figure.drawing().height() / Drawing.WIDTH);
      paragraph("Caption", figure.caption());
    } else {
      table((Block.Grid) block);
    }
  }

  private void table(Block.Grid grid) {
    List<List<Cell>> rows = new ArrayList<>(grid.rows());
    boolean headed = !grid.headers().isEmpty();
    if (headed) {
      rows.add(0, grid.headers().stream().map(Cell::of).toList());
    }
    int[] weights =
        headed
            ? IntStream.range(0, rows.get(0).size()).map(column -> weight(rows, column)).toArray()
            : new int[] {28, 72};
    int[] widths =
        IntStream.of(weights)
            .map(weight -> (pageWidth - 2 * MARGIN_TWIPS) * weight / IntStream.of(weights).sum())
            .toArray();
    XWPFTable table = word.createTable(rows.size(), widths.length);
    table.setStyleID("Results");
    table.getCTTbl().getTblPr().unsetTblBorders();
    table.setWidth("100%");
    var columns =
        table.getCTTbl().getTblGrid() == null
            ? table.getCTTbl().addNewTblGrid()
            : table.getCTTbl().getTblGrid();
    IntStream.of(widths).forEach(width -> columns.addNewGridCol().setW(BigInteger.valueOf(width)));
    for (int r = 0; r < rows.size(); r++) {
      XWPFTableRow row = table.getRow(r);
      boolean header = headed && r == 0;
      row.setCantSplitRow(true);
      row.setRepeatHeader(header);
      for (int c = 0; c < widths.length; c++) {
        Cell cell = rows.get(r).get(c);
        XWPFTableCell box = row.getCell(c);
        box.setWidthType(TableWidthType.DXA);
        box.setWidth(Integer.toString(widths[c]));
        String style = cell.style().matches(".*(exceeds|fails)") ? "TableAlert" : "TableText";
        fill(box.getParagraphs().get(0), header ? "TableHeading" : style, cell.text())
            .setKeepNext(r < rows.size() - 1);
      }
    }
    paragraph("TableText", "");
  }

  /** A column's share of the width: by its longest text, but enough for a word in capitals. */
  private static int weight(List<List<Cell>> rows, int column) {
    return 4
        + rows.stream()
            .map(row -> row.get(column).text())
            .mapToInt(
                text -> Math.min(45, text.contains(" ") ? text.length() : text.length() * 3 / 2))
            .max()
            .orElseThrow();
  }

  private void picture(byte[] png, String description, int points, double aspect)
      throws IOException, InvalidFormatException {
    paragraph("Picture", "")
        .createRun()
        .addPicture(
            new ByteArrayInputStream(png),
            XWPFDocument.PICTURE_TYPE_PNG,
            description,
            Units.toEMU(points),
            Units.toEMU(points * aspect));
  }

  private XWPFParagraph paragraph(String style, String text) {
    return fill(word.createParagraph(), style, text);
  }

  private static XWPFParagraph fill(XWPFParagraph paragraph, String style, String text) {
    paragraph.setStyle(style);
    XWPFRun run = paragraph.createRun();
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      run.setText(lines.next());
      if (lines.hasNext()) {
        run.addBreak();
      }
    }
    return paragraph;
  }
}
