package com.radhaz.persistence.archive;

import com.radhaz.core.recheck.Standing;
import com.radhaz.persistence.lookup.Filing;
import com.radhaz.persistence.store.FileRef;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.Versioned;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

@Entity
class ArchivedFiling extends Versioned {
  private long projectId;
  private String title;
  private String callSign;
  private String fileNumber;
  private @Nullable LocalDate filedOn;
  private String pdfName;

  @Column(name = "pdf_sha256")
  private String pdfSha256;

  private long pdfBytes;
  private String textNote;

  @ColumnTransformer(write = "?::jsonb")
  private @Nullable String figures;

  @Enumerated(EnumType.STRING)
  private Standing standing;

  private @Nullable Long correctedStudyId;

  ArchivedFiling() {}

  ArchivedFiling(ArchiveDetails details, FileRef pdf, String textNote) {
    pdfName = pdf.name();
    pdfSha256 = pdf.sha256();
    pdfBytes = pdf.bytes();
    this.textNote = textNote;
    describe(details);
  }

  final void describe(ArchiveDetails details) {
    FiledFigures entered = details.figures();
    standing = entered == null ? Standing.UNCHECKED : entered.recheck().standing();
    figures = entered == null ? null : Json.write(entered);
    projectId = details.projectId();
    title = details.title();
    callSign = details.filing().callSign();
    fileNumber = details.filing().fileNumber();
    filedOn = details.filing().filedOn();
  }

  void correctIn(long studyId) {
    correctedStudyId = studyId;
  }

  Archived archived() {
    return new Archived(
        id(),
        version(),
        new ArchiveDetails(
            projectId,
            title,
            new Filing(callSign, fileNumber, filedOn),
            figures == null ? null : Json.read(figures, FiledFigures.class)),
        new FileRef(pdfName, pdfSha256, pdfBytes),
        textNote,
        standing,
        correctedStudyId);
  }
}
