package com.radhaz.persistence.catalog;

import com.radhaz.core.input.InvalidInputException;
import com.radhaz.persistence.audit.Action;
import com.radhaz.persistence.audit.AuditTrail;
import com.radhaz.persistence.audit.Change;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.store.Register;
import com.radhaz.persistence.store.Slice;
import com.radhaz.persistence.store.Stored;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;

/** The antennas that the firm keeps figures for. */
@ApplicationScoped
@Transactional
public class Catalog implements Register<AntennaDetails> {
  private static final String BY_NAME = " order by archived, lower(manufacturer), lower(model)";

  @Inject AuditTrail trail;

  @Override
  public Stored<AntennaDetails> create(Actor actor, AntennaDetails details) {
    actor.require(Permission.WRITE);
    requireFreeName(details, 0);
    CatalogAntenna antenna = new CatalogAntenna();
    antenna.describe(details);
    antenna.persist();
    trail.append(
        actor.username(),
        Change.of(Action.ANTENNA_CREATED, details.name(), null, antenna.stored()));
    return antenna.stored();
  }

  @Override
  public Stored<AntennaDetails> update(Actor actor, long id, long version, AntennaDetails details) {
    actor.require(Permission.WRITE);
    CatalogAntenna antenna = find(id, LockModeType.PESSIMISTIC_WRITE);
    Stored<AntennaDetails> before = antenna.stored();
    requireFreeName(details, id);
    antenna.advance(version);
    antenna.describe(details);
    trail.append(
        actor.username(),
        Change.of(Action.ANTENNA_UPDATED, details.name(), before, antenna.stored()));
    return antenna.stored();
  }

  @Override
  public Stored<AntennaDetails> get(long id) {
    return find(id, LockModeType.NONE).stored();
  }

  @Override
  public Slice<Stored<AntennaDetails>> list(String text, int page) {
    PanacheQuery<CatalogAntenna> query =
        CatalogAntenna.find(
            "locate(lower(?1), lower(manufacturer || ' ' || model)) > 0" + BY_NAME, text);
    return Slice.of(query, page, CatalogAntenna::stored);
  }

  /** The entries that the editor offers. */
  public List<Stored<AntennaDetails>> active() {
    return CatalogAntenna.<CatalogAntenna>list("archived = false" + BY_NAME).stream()
        .map(CatalogAntenna::stored)
        .toList();
  }

  public boolean has(long id) {
    return CatalogAntenna.count("id", id) > 0;
  }

  private static void requireFreeName(AntennaDetails details, long ownId) {
    if (CatalogAntenna.count(
            "lower(manufacturer) = lower(?1) and lower(model) = lower(?2) and id <> ?3",
            details.manufacturer(),
            details.model(),
            ownId)
        > 0) {
      throw new InvalidInputException(
          AntennaDetails.MODEL.name(), details.name() + " is already in the catalog.");
    }
  }

  private static CatalogAntenna find(long id, LockModeType lock) {
    return CatalogAntenna.<CatalogAntenna>findByIdOptional(id, lock)
        .orElseThrow(() -> RefusedException.notFound("antenna " + id));
  }
}
