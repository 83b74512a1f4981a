package com.radhaz.persistence.wording;

import com.radhaz.core.input.InvalidInputException;
import com.radhaz.core.station.Mount;
import com.radhaz.core.station.Site;
import com.radhaz.core.station.StationKind;
import com.radhaz.persistence.audit.Action;
import com.radhaz.persistence.audit.AuditTrail;
import com.radhaz.persistence.audit.Change;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.store.Register;
import com.radhaz.persistence.store.Slice;
import com.radhaz.persistence.store.Stored;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The sets of wording that managers keep. A firm has a handful. */
@ApplicationScoped
@Transactional
public class WordingLibrary implements Register<WordingDetails> {
  // The sets that the schema starts with.
  private static final long FENCED_SITE = 1;
  private static final long ROOFTOP = 2;
  private static final long TRUCK = 3;

  @Inject AuditTrail trail;

  @Override
  public Stored<WordingDetails> create(Actor actor, WordingDetails details) {
    actor.require(Permission.APPROVE);
    WordingSet set = new WordingSet();
    set.describe(details);
    set.persist();
    trail.append(
        actor.username(), Change.of(Action.WORDING_CREATED, details.name(), null, set.stored()));
    return set.stored();
  }

  @Override
  public Stored<WordingDetails> update(Actor actor, long id, long version, WordingDetails details) {
    actor.require(Permission.APPROVE);
    WordingSet set = find(id, LockModeType.PESSIMISTIC_WRITE);
    Stored<WordingDetails> before = set.stored();
    set.advance(version);
    set.describe(details);
    trail.append(
        actor.username(), Change.of(Action.WORDING_UPDATED, details.name(), before, set.stored()));
    return set.stored();
  }

  @Override
  public Stored<WordingDetails> get(long id) {
    return find(id, LockModeType.NONE).stored();
  }

  @Override
  public Slice<Stored<WordingDetails>> list(String text, int page) {
    String wanted = text.toLowerCase(Locale.ROOT);
    return new Slice<>(
        all().stream()
            .filter(
                set -> page == 1 && set.details().name().toLowerCase(Locale.ROOT).contains(wanted))
            .toList(),
        page,
        false);
  }

  public List<Stored<WordingDetails>> all() {
    return WordingSet.<WordingSet>list("order by id").stream().map(WordingSet::stored).toList();
  }

  /** The chosen set, or with none chosen the one that suits the site. */
  public WordingDetails choose(@Nullable Long id, Site site) {
    if (id == null) {
      boolean vehicle = site.mount() == Mount.VEHICLE || site.kind() == StationKind.VEHICLE_MOUNTED;
      return get(vehicle ? TRUCK : site.mount() == Mount.ROOF ? ROOFTOP : FENCED_SITE).details();
    }
    return WordingSet.<WordingSet>findByIdOptional(id)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "exhibit.wordingId", "The library has no wording " + id + "."))
        .stored()
        .details();
  }

  private static WordingSet find(long id, LockModeType lock) {
    return WordingSet.<WordingSet>findByIdOptional(id, lock)
        .orElseThrow(() -> RefusedException.notFound("wording " + id));
  }
}
