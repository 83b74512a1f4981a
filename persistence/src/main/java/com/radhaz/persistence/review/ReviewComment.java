package com.radhaz.persistence.review;

import static java.util.Objects.requireNonNull;

import com.radhaz.core.input.Checks;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.store.Json;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

@Entity
class ReviewComment extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private @Nullable Long id;

  @SuppressWarnings("UnusedVariable") // Queries select by it.
  private long revisionId;

  private String topic;

  @ColumnTransformer(write = "?::jsonb")
  private String remarks = "[]";

  private @Nullable String resolvedBy;

  ReviewComment() {}

  ReviewComment(long revisionId, String topic) {
    this.revisionId = revisionId;
    this.topic = topic;
  }

  void add(Actor writer, String text) {
    new Checks().required(Remark.TEXT, text).done();
    Remark remark = new Remark(writer.id(), writer.details().displayName(), Instant.now(), text);
    remarks = Json.write(Stream.concat(said().stream(), Stream.of(remark)).toList());
  }

  void resolve(Actor reviewer) {
    resolvedBy = reviewer.details().displayName();
  }

  Comment comment() {
    return new Comment(requireNonNull(id), topic, said(), resolvedBy);
  }

  private List<Remark> said() {
    return List.of(Json.read(remarks, Remark[].class));
  }
}
