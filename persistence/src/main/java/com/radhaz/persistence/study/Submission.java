package com.radhaz.persistence.study;

import static java.util.Objects.requireNonNull;

import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.Sha256;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A revision's content as it was frozen. It stays readable after a return. */
@Entity
@Immutable
class Submission extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private @Nullable Long id;

  @SuppressWarnings("UnusedVariable") // Queries select by it.
  private long revisionId;

  private String content;
  private String sha256;

  Submission() {}

  Submission(Revision revision, StudyContent frozen) {
    revisionId = revision.id();
    content = Json.write(frozen);
    sha256 = Sha256.of(content);
  }

  long id() {
    return requireNonNull(id);
  }

  StudyContent content() {
    return Json.read(content, StudyContent.class);
  }

  String text() {
    return content;
  }

  String sha256() {
    return sha256;
  }

  List<SignOff> signOffs() {
    return Signature.<Signature>list("submissionId = ?1 order by id", id()).stream()
        .map(Signature::signOff)
        .toList();
  }
}
