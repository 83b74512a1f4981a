package com.radhaz.persistence.study;

import com.radhaz.persistence.staff.Actor;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@SuppressWarnings("UnusedVariable") // Queries select by submissionId and sort by id.
class Signature extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private @Nullable Long id;

  private long submissionId;

  @Enumerated(EnumType.STRING)
  private SignatureKind kind;

  private long staffId;
  private String name;
  private String title;
  private String license;
  private boolean ownWork;
  private Instant signedAt;

  Signature() {}

  Signature(Submission submission, SignatureKind kind, Actor signer, boolean ownWork) {
    this.submissionId = submission.id();
    this.kind = kind;
    this.staffId = signer.id();
    this.name = signer.details().displayName();
    this.title = signer.details().title();
    this.license = signer.details().license();
    this.ownWork = ownWork;
    this.signedAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
  }

  SignOff signOff() {
    return new SignOff(kind, staffId, name, title, license, ownWork, signedAt);
  }
}
