package com.radhaz.persistence.site;

import com.radhaz.persistence.register.Described;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.Stored;
import com.radhaz.persistence.store.Versioned;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.hibernate.annotations.ColumnTransformer;

@Entity
@Table(name = "site")
class SiteRow extends Versioned implements Described<SiteDetails> {
  private String name;

  @SuppressWarnings("UnusedVariable") // Queries sort by it.
  private boolean archived;

  @ColumnTransformer(write = "?::jsonb")
  private String details;

  @ElementCollection
  @CollectionTable(name = "site_study", joinColumns = @JoinColumn(name = "site_id"))
  @Column(name = "study_id")
  private Set<Long> studies = new HashSet<>();

  SiteRow() {}

  static Optional<SiteRow> holding(long studyId) {
    return SiteRow.<SiteRow>find("from SiteRow s where ?1 member of s.studies", studyId)
        .<SiteRow>firstResultOptional();
  }

  @Override
  public void describe(SiteDetails site) {
    name = site.name();
    archived = site.archived();
    details = Json.write(site);
    Set<Long> held = site.archived() ? Set.of() : site.studyIds();
    studies.retainAll(held);
    studies.addAll(held);
  }

  String name() {
    return name;
  }

  @Override
  public Stored<SiteDetails> stored() {
    return with(Json.read(details, SiteDetails.class));
  }
}
