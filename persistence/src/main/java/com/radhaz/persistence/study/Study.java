package com.radhaz.persistence.study;

import static java.util.Objects.requireNonNull;

import com.radhaz.persistence.store.RefusedException;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import org.jspecify.annotations.Nullable;

@Entity
class Study extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private @Nullable Long id;

  private long projectId;

  Study() {}

  Study(long projectId) {
    this.projectId = projectId;
  }

  /** Changes to any revision of a study take its lock, and so happen one at a time. */
  static Study load(long id, LockModeType lock) {
    return Study.<Study>findByIdOptional(id, lock)
        .orElseThrow(() -> RefusedException.notFound("study " + id));
  }

  long id() {
    return requireNonNull(id);
  }

  long projectId() {
    return projectId;
  }
}
