package com.radhaz.web.exhibit;

import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import com.radhaz.persistence.study.ExhibitRenderer;
import com.radhaz.persistence.study.Snapshot;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Renders an exhibit as a PDF, with the bundled fonts embedded. */
@ApplicationScoped
public class PdfRenderer implements ExhibitRenderer {
  private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/";

  @CheckedTemplate(basePath = "")
  static class Templates {
    private Templates() {}

    static native TemplateInstance exhibit(ExhibitDocument document);
  }

  static {
    XRLog.setLoggingEnabled(false);
  }

  @Override
  public byte[] pdf(Snapshot snapshot, @Nullable Instant issuedAt) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      new PdfRendererBuilder()
          .useFont(() -> font("DejaVuSans.ttf"), "DejaVu Sans", 400, FontStyle.NORMAL, true)
          .useFont(() -> font("DejaVuSans-Bold.ttf"), "DejaVu Sans", 700, FontStyle.NORMAL, true)
          .withProducer("Radhaz")
          .withHtmlContent(Templates.exhibit(ExhibitDocument.of(snapshot, issuedAt)).render(), null)
          .toStream(out)
          .run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static InputStream font(String file) {
    return requireNonNull(PdfRenderer.class.getResourceAsStream(FONTS + file), file);
  }
}
