package com.radhaz.web.print;

import com.radhaz.persistence.store.Sha256;
import com.radhaz.persistence.study.ExhibitFormat;
import com.radhaz.persistence.study.ExhibitRenderer;
import com.radhaz.persistence.study.Snapshot;
import com.radhaz.web.exhibit.ExhibitDocument;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Renders the one document model in either format. */
@ApplicationScoped
public class ExhibitFiles implements ExhibitRenderer {
  @Override
  public byte[] render(ExhibitFormat format, Snapshot snapshot, @Nullable Instant issuedAt) {
    // The PDF library would leave out a logo that it cannot read, and say nothing.
    if (!snapshot.logo().isEmpty()
        && !Sha256.of(Base64.getDecoder().decode(snapshot.logo()))
            .equals(snapshot.content().logoHash())) {
      throw new IllegalStateException("The stored logo does not match its hash");
    }
    ExhibitDocument document = ExhibitDocument.of(snapshot, issuedAt);
    return format == ExhibitFormat.PDF ? PdfWriter.exhibit(document) : DocxWriter.exhibit(document);
  }

  @Override
  public boolean canPrint(int codePoint) {
    return Fonts.canPrint(codePoint);
  }
}
