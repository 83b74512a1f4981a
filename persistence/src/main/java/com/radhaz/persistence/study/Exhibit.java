package com.radhaz.persistence.study;

import com.radhaz.persistence.store.Sha256;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.hibernate.annotations.Immutable;

/** The files as they were issued. */
@Entity
@Immutable
@SuppressWarnings(
    "UnusedVariable") // Queries read single columns, so that only a download loads a file.
class Exhibit extends PanacheEntityBase {
  @Id private long revisionId;
  private Instant issuedAt;
  private String sha256;
  private byte[] pdf;
  private byte[] docx;

  Exhibit() {}

  Exhibit(Revision revision, Instant issuedAt, byte[] pdf, byte[] docx) {
    this.revisionId = revision.id();
    this.issuedAt = issuedAt;
    this.sha256 = Sha256.of(pdf);
    this.pdf = pdf;
    this.docx = docx;
  }

  static Optional<Issuance> issuanceOf(Revision revision) {
    return select("issuedAt, sha256", Issuance.class, revision);
  }

  static Optional<byte[]> fileOf(Revision revision, ExhibitFormat format) {
    return select(format.extension(), byte[].class, revision);
  }

  private static <T> Optional<T> select(String columns, Class<T> type, Revision revision) {
    return Panache.getEntityManager()
        .createQuery("select " + columns + " from Exhibit where revisionId = ?1", type)
        .setParameter(1, revision.id())
        .getResultList()
        .stream()
        .findFirst();
  }
}
