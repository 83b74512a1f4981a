package com.radhaz.web.archive;

import com.radhaz.persistence.archive.PdfText;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.text.PDFTextStripper;

/** Reads a PDF's text for the search. Whatever goes wrong in that, the PDF is still archived. */
final class PdfReader extends PDFTextStripper {
  private static final int MOST_PAGES = 100;
  private static final int MOST_CHARACTERS = 200_000;
  private static final Duration LONGEST = Duration.ofSeconds(10);

  private final long deadline = System.nanoTime() + LONGEST.toNanos();

  private PdfReader() {
    setEndPage(MOST_PAGES);
  }

  static PdfText textOf(byte[] file) {
    PdfFiles.require(file, "Archive the PDF that was filed.");
    try (PDDocument pdf = Loader.loadPDF(file)) {
      if (pdf.isEncrypted()) {
        return unsearchable("it is encrypted");
      }
      String text = new PdfReader().getText(pdf).replaceAll("[\\p{Cc}\\p{Cs}]", " ");
      if (text.isBlank()) {
        return unsearchable("it is a scan, with no text");
      }
      if (pdf.getNumberOfPages() > MOST_PAGES || text.length() > MOST_CHARACTERS) {
        return new PdfText(
            text.substring(0, Math.min(text.length(), MOST_CHARACTERS)),
            "This PDF is long, so only its start is searchable.");
      }
      return new PdfText(text, "");
    } catch (InvalidPasswordException locked) {
      return unsearchable("it is encrypted");
    } catch (IOException | RuntimeException | StackOverflowError | LinkageError damaged) {
      return unsearchable("its text could not be read");
    }
  }

  @Override
  protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
    if (System.nanoTime() > deadline) {
      throw new IllegalStateException("Reading takes too long");
    }
    super.processOperator(operator, operands);
  }

  private static PdfText unsearchable(String why) {
    return new PdfText("", "This PDF is not searchable by its text: " + why + ".");
  }
}
